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
                new TuningProgress(Iterations + progress.Generations, Evaluations + progress.Evaluations, best));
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

internal sealed record ScoredScenario(Scenario Scenario, ScenarioScore Score);
