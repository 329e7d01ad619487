using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>
/// What the designer may spend. A counted budget goes by evaluations alone, so that the clock can end the search but
/// never changes its course.
/// </summary>
internal sealed class DesignBudget(GeneratorContext context, ElapsedCpuTimer timer, CancellationToken stop)
{
    public long Evaluations { get; set; }

    public long? EvaluationsLeft => context.Evaluations - Evaluations;

    /// <summary>The share that is spent, from 0 to 1.</summary>
    public double Spent => context.Evaluations is { } all
        ? (double)Evaluations / all
        : timer.Elapsed / (timer.Elapsed + timer.Remaining);

    public bool IsOver => stop.IsCancellationRequested || EvaluationsLeft <= 0;

    public CancellationToken Stop => stop;

    public ParallelOptions Threads { get; } = new() { MaxDegreeOfParallelism = context.Threads };

    /// <summary>
    /// How many jobs a round has: a counted one must not depend on the machine, a timed one fills it.
    /// </summary>
    public int Workers(int least) => context.Evaluations is null ? Math.Max(least, context.Threads) : least;

    /// <summary>Counts so many evaluations, or as many as are left, and returns how many.</summary>
    public int Take(int wanted)
    {
        var taken = (int)Math.Min(wanted, EvaluationsLeft ?? wanted);
        Evaluations += taken;
        return taken;
    }

    /// <param name="moves">The win of the best level so far, if there is one.</param>
    public void Report(int? moves) =>
        context.ReportProgress(Evaluations, moves is null ? "none proven yet" : $"proven, in {moves} moves");
}
