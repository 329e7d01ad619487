using Gvglg.Evaluation.Maps;
using Gvglg.Search;
using MathNet.Numerics.Statistics;

namespace Gvglg.Generators.Mazes;

/// <summary>What the smallest mutation did.</summary>
/// <param name="TilesChanged">The share of the maze's tiles.</param>
/// <param name="ParentFitness">Before.</param>
/// <param name="ChildFitness">After; 0 if the maze became infeasible.</param>
internal readonly record struct MutationEffect(double TilesChanged, double ParentFitness, double ChildFitness)
{
    public double FitnessChange => Math.Abs(ChildFitness - ParentFitness);
}

/// <summary>What the lab found out about one representation.</summary>
/// <param name="Representation">Which.</param>
/// <param name="Best">The best maze of all runs.</param>
/// <param name="FinalFitness">The best of each run, 0 if it found nothing feasible.</param>
/// <param name="Convergence">The mean of the runs' best fitness, by evaluations.</param>
/// <param name="Mutations">The effects of mutating feasible genomes.</param>
/// <param name="Range">The wall share and corridor share of random genomes.</param>
/// <param name="FeasibleShare">The share of random genomes that are feasible.</param>
internal sealed record RepresentationReport(
    MazeRepresentation Representation,
    Sketch Best,
    IReadOnlyList<double> FinalFitness,
    IReadOnlyList<(double Evaluations, double Fitness)> Convergence,
    IReadOnlyList<MutationEffect> Mutations,
    IReadOnlyList<(double Walls, double Corridors)> Range,
    double FeasibleShare)
{
    public double MeanTilesChanged => Mutations.Select(effect => effect.TilesChanged).DefaultIfEmpty().Average();

    public double MedianFitnessChange => Mutations.Select(effect => effect.FitnessChange).DefaultIfEmpty().Median();
}

/// <summary>The lab exercise of Togelius and Shaker's chapter: evolve a dungeon with μ+λ under each representation, and compare.</summary>
internal sealed record MazeLab(MazeObjective Objective, int Runs, SearchSettings Settings)
{
    private const int Samples = 1000;
    private const int CurvePoints = 100;
    private const int Mu = 10;

    /// <summary>If cancelled, reports on the runs that had begun.</summary>
    public RepresentationReport Study(MazeRepresentation representation, CancellationToken cancellation)
    {
        var problem = representation.Problem(Objective);
        var seeds = new Random(Settings.Seed);
        var strategy = new MuPlusLambda<int[]>(problem) { Mu = Mu, Lambda = Mu };
        List<SearchResult<int[]>> runs = [];
        do
        {
            runs.Add(strategy.Run(Settings with { Seed = seeds.Next() }, cancellation));
        }
        while (runs.Count < Runs && !cancellation.IsCancellationRequested);

        var best = runs.Select(run => run.Best).Aggregate((a, b) => b.Score.IsBetterThan(a.Score) ? b : a);
        var sample = new RandomSearch<int[]>(problem) { PopulationSize = Samples }
            .Run(new SearchSettings { Seed = Settings.Seed, Generations = 1, Threads = Settings.Threads }, cancellation).Population;
        List<Candidate<int[]>> parents = [.. runs.SelectMany(run => run.Population).Where(member => member.Score.IsFeasible)];
        return new RepresentationReport(
            representation,
            representation.Express(best.Genome),
            [.. runs.Select(run => run.Best.Score.Fitness)],
            [.. Convergence(runs)],
            [.. Enumerable.Range(0, parents.Count == 0 ? 0 : Samples).Select(i => Mutate(representation, parents[i % parents.Count], seeds))],
            [.. sample.Select(member => representation.Express(member.Genome)).Select(maze => (Maze.WallShare(maze), maze.ToGraph().CorridorShare()))],
            (double)sample.Count(member => member.Score.IsFeasible) / Math.Max(1, sample.Count));
    }

    private static IEnumerable<(double, double)> Convergence(List<SearchResult<int[]>> runs)
    {
        var longest = runs.Max(run => run.Evaluations);
        return Enumerable.Range(0, CurvePoints + 1)
            .Select(point => (double)longest * point / CurvePoints)
            .Select(evaluations => (evaluations, runs.Average(run => run.History.LastOrDefault(step => step.Evaluations <= evaluations).Score.Fitness)));
    }

    private MutationEffect Mutate(MazeRepresentation representation, Candidate<int[]> parent, Random random)
    {
        var child = representation.Express(representation.MutateOnce(parent.Genome, random));
        return new MutationEffect(Maze.Difference(representation.Express(parent.Genome), child), parent.Score.Fitness, Objective.Evaluate(child).Fitness);
    }
}
