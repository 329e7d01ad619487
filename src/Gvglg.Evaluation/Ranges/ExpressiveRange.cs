using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Ranges;

/// <summary>One call of a generator: its level, or why it gave none.</summary>
internal sealed record Attempt(int Seed, LevelSample? Sample, string? Failure);

/// <summary>Samples what a generator makes.</summary>
internal static class ExpressiveRange
{
    /// <summary>
    /// Makes and checks <paramref name="count"/> levels under seeds that count up, one on each thread. Cancelling returns those that were finished.
    /// </summary>
    public static IReadOnlyList<Attempt> Sample(
        Type generator,
        GameDescription game,
        GenerationRequest request,
        int count,
        EvaluationSettings check,
        Action<int> progress,
        CancellationToken cancellation)
    {
        var attempts = new Attempt?[count];
        var done = 0;
        Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = request.Threads }, index =>
        {
            attempts[index] = cancellation.IsCancellationRequested
                ? null
                : Try(generator, game, request with { Seed = unchecked(request.Seed + index), Threads = 1 }, check, cancellation);
            progress(Interlocked.Increment(ref done));
        });
        return [.. attempts.OfType<Attempt>()];
    }

    private static Attempt? Try(Type generator, GameDescription game, GenerationRequest request, EvaluationSettings check, CancellationToken cancellation)
    {
        try
        {
            var made = GeneratorRunner.Run(generator, game, request, cancellation);
            cancellation.ThrowIfCancellationRequested();
            var settings = check with { Seed = request.Seed, Logs = made.Win is null ? [] : [made.Win], Threads = 1 };
            return new Attempt(
                request.Seed, new LevelSample(game, made.Level, LevelEvaluator.CheckPlayability(game, made.Level, settings, cancellation)), null);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            return null;
        }
        catch (InputException fault) when (fault is GeneratorException or InvalidLevelException)
        {
            return cancellation.IsCancellationRequested ? null : new Attempt(request.Seed, null, fault.Message);
        }
    }
}
