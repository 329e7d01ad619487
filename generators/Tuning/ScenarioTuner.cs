using System.Globalization;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Search;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tuning;

/// <summary>Moves a scenario's obstacles and sets its agents with CMA-ES, until it has the difficulty that is wanted.</summary>
public static class ScenarioTuner
{
    /// <summary>The share of a target by which a result may miss it.</summary>
    public static double Tolerance => 0.01;

    // The search aims closer than it promises.
    private static readonly double Aim = Tolerance / 10;
    private const double WideStep = 0.2;
    private const double FineStep = 0.02;
    private const int FineShare = 4;
    private const double BlockedPenalty = 1;

    /// <summary>The best scenario found. If cancelled, the best so far.</summary>
    /// <exception cref="InputException">Nothing can be changed, or no layout was found without an overlap or a blocked path.</exception>
    public static TuningResult Tune(Scenario scenario, TuningSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(settings.Target);
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Iterations ?? 1, 1);
        var run = new Run(new ScenarioSpace(scenario), settings, cancellation);
        var iterations = settings.RoundIterations;
        for (var round = 0; round < settings.Rounds && !run.IsWithin(Tolerance); round++)
        {
            // Paths change in jumps, so a wide search finds the layout, and a fine one the value.
            run.Search(run.Space.Start, WideStep, iterations - iterations / FineShare);
            if (iterations >= FineShare && !run.IsWithin(Aim))
            {
                run.Search(run.Best!.Genome, FineStep, iterations / FineShare);
            }
        }

        // Checked again, because a search that is stopped at once has scored nothing.
        var (best, overlap) = run.Space.Decode(run.Best!.Genome);
        var score = run.Space.Scorer.TryScore(best, out var fault, CancellationToken.None);
        if (score is null || overlap > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new InputException(
                $"{scenario.Source}: error: {fault ?? "areas: no layout was found in which the obstacles do not overlap; enlarge the areas"}");
        }

        return new TuningResult(best, score, run.Maximises || run.IsWithin(Tolerance), run.Iterations, run.Evaluations) { HadNoAreas = run.Space.IsImplied };
    }

    private sealed class Run(ScenarioSpace space, TuningSettings settings, CancellationToken cancellation)
    {
        private readonly Random seeds = new(settings.Seed);

        public ScenarioSpace Space => space;

        public bool Maximises => double.IsPositiveInfinity(settings.Target);

        public Candidate<double[]>? Best { get; private set; }

        public int Iterations { get; private set; }

        public long Evaluations { get; private set; }

        public bool IsWithin(double share) => !Maximises && Best?.Score is { IsFeasible: true } score && -score.Fitness <= share * settings.Target;

        public void Search(IReadOnlyList<double> start, double stepSize, int iterations)
        {
            var limits = new SearchSettings
            {
                Seed = seeds.Next(),
                Generations = iterations,
                Threads = settings.Threads,
                Target = Maximises ? null : -Aim * settings.Target,
                Progress = Report,
            };
            var result =
                new CmaEs(start, Evaluate) { Bounds = space.Bounds, StepSize = stepSize, PopulationSize = settings.PopulationSize }.Run(limits, cancellation);
            Best = Best is null || result.Best.Score.IsBetterThan(Best.Score) ? result.Best : Best;
            (Iterations, Evaluations) = (Iterations + result.Generations, Evaluations + result.Evaluations);
        }

        private void Report(SearchProgress progress)
        {
            var leader = Best is null || progress.Best?.IsBetterThan(Best.Score) == true ? progress.Best : Best.Score;
            var best = leader?.Detail as ScoredScenario;
            settings.Progress?.Invoke(
                new TuningProgress(Iterations + progress.Generations, Evaluations + progress.Evaluations, best?.Score.Difficulty) { Best = best });
        }

        // As a violation, the overlap outweighs any difficulty, which is what the paper's d_max is for.
        private Score Evaluate(double[] vector, EvaluationContext context)
        {
            var (variant, overlap) = space.Decode(vector);
            return overlap > 0 ? Score.Infeasible(overlap)
                : space.Scorer.TryScore(variant, out _, context.Cancellation) is not { } score ? Score.Infeasible(BlockedPenalty)
                : new Score(Maximises ? score.Difficulty : -Math.Abs(score.Difficulty - settings.Target)) { Detail = new ScoredScenario(variant, score) };
        }
    }
}

/// <summary>What tuning aims at, and for how long. It ends early at the target.</summary>
/// <param name="Target">The difficulty that is wanted: 0 for the minimum, and infinity for the maximum.</param>
public sealed record TuningSettings(double Target)
{
    private const int UsualIterations = 200;
    private const int RoundsForATarget = 3;

    /// <summary>Decides every random choice.</summary>
    public int Seed { get; init; }

    /// <summary>The most generations of CMA-ES. By default 200, and up to two fresh starts while a target above 0 is missed.</summary>
    public int? Iterations { get; init; }

    /// <summary>The scenarios of each iteration.</summary>
    public int PopulationSize { get; init; } = 20;

    /// <summary>How many scenarios may be scored at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called at most ten times a second, and once at the end.</summary>
    public Action<TuningProgress>? Progress { get; init; }

    internal int Rounds => Iterations is null && Target > 0 && double.IsFinite(Target) ? RoundsForATarget : 1;

    internal int RoundIterations => Iterations ?? UsualIterations;

    /// <summary>Reads a number from 0 up, <c>min</c> or <c>max</c>. Null for anything else.</summary>
    internal static double? ParseTarget(string text) => text switch
    {
        "min" or "minimum" => 0,
        "max" or "maximum" => double.PositiveInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= 0 && double.IsFinite(value)
            ? Math.Abs(value)
            : null,
    };
}

/// <summary>How far tuning has come.</summary>
public readonly record struct TuningProgress
{
    internal TuningProgress(int iterations, long evaluations, double? difficulty) =>
        (Iterations, Evaluations, Difficulty) = (iterations, evaluations, difficulty);

    /// <summary>Generations of CMA-ES so far.</summary>
    public int Iterations { get; }

    /// <summary>Scenarios scored so far.</summary>
    public long Evaluations { get; }

    /// <summary>That of the best scenario so far; null until one has no overlap and no blocked path.</summary>
    public double? Difficulty { get; }

    /// <summary>The best scenario so far.</summary>
    internal ScoredScenario? Best { get; init; }
}

internal sealed record ScoredScenario(Scenario Scenario, ScenarioScore Score);

/// <summary>A tuned scenario, in which no obstacle that could move overlaps another, and the goal and all waypoints can be reached.</summary>
public sealed record TuningResult
{
    internal TuningResult(Scenario scenario, ScenarioScore score, bool isReached, int iterations, long evaluations) =>
        (Scenario, Score, IsReached, Iterations, Evaluations) = (scenario, score, isReached, iterations, evaluations);

    /// <summary>The best that was found.</summary>
    public Scenario Scenario { get; }

    /// <summary>Its difficulty.</summary>
    public ScenarioScore Score { get; }

    /// <summary>Whether it is within <see cref="ScenarioTuner.Tolerance"/> of the target. If not, it is the nearest found.</summary>
    public bool IsReached { get; }

    /// <summary>The generations of CMA-ES that were made.</summary>
    public int Iterations { get; }

    /// <summary>The scenarios that were scored.</summary>
    public long Evaluations { get; }

    /// <summary>The scenario had no areas or bounds. Obstacles could then move anywhere, and each agent's settings from half to twice their values.</summary>
    public bool HadNoAreas { get; internal init; }
}
