using Gvglg.Evaluation.Maps;
using Gvglg.Search;
using MathNet.Numerics.Statistics;

namespace Gvglg.Generators.Mazes;

/// <summary>What the lab found out about one representation.</summary>
/// <param name="Name">Which.</param>
/// <param name="Genes">The length of its genome.</param>
/// <param name="Best">The best maze of all runs.</param>
/// <param name="FinalFitness">The best of each run, 0 if it found nothing feasible.</param>
/// <param name="Convergence">The mean of the runs' best fitness, by evaluations.</param>
/// <param name="Mutations">
/// What the smallest mutation of a feasible genome did: the share of tiles that changed, and by how much the fitness
/// did, which is 0 for an infeasible maze.
/// </param>
/// <param name="Range">The wall share and corridor share of random genomes.</param>
/// <param name="FeasibleShare">The share of random genomes that are feasible.</param>
public sealed record RepresentationReport(
    string Name,
    int Genes,
    Sketch Best,
    IReadOnlyList<double> FinalFitness,
    IReadOnlyList<(double Evaluations, double Fitness)> Convergence,
    IReadOnlyList<(double TilesChanged, double FitnessChange)> Mutations,
    IReadOnlyList<(double Walls, double Corridors)> Range,
    double FeasibleShare)
{
    /// <summary>Over the mutations. The less it is, the more local is the representation.</summary>
    public double MeanTilesChanged => Mutations.Select(effect => effect.TilesChanged).DefaultIfEmpty().Average();

    /// <summary>Over the mutations.</summary>
    public double MedianFitnessChange => Mutations.Select(effect => effect.FitnessChange).DefaultIfEmpty().Median();
}

/// <summary>
/// The lab exercise of Togelius and Shaker's chapter: evolve a dungeon with μ+λ under each representation,
/// and compare.
/// </summary>
/// <param name="Objective">What is evolved for.</param>
/// <param name="Runs">The runs of each representation.</param>
/// <param name="Settings">The budget of each run, and the seed of all.</param>
public sealed record MazeLab(MazeObjective Objective, int Runs, SearchSettings Settings)
{
    private const int LeastSide = 5;
    private const int Samples = 1000;
    private const int CurvePoints = 100;
    private const int Mu = 10;

    /// <summary>Told, while it evolves, the name of the representation.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>
    /// Reports on each of the five representations, or if it is cancelled on the runs that had begun.
    /// </summary>
    /// <param name="side">The side of the maze: an odd number, 5 at least.</param>
    /// <param name="cancellation">Ends the work early.</param>
    public IReadOnlyList<RepresentationReport> Compare(int side, CancellationToken cancellation = default) =>
        side < LeastSide || int.IsEvenInteger(side)
            ? throw new ArgumentOutOfRangeException(nameof(side), side, $"It must be odd, and {LeastSide} at least.")
            : [.. MazeRepresentation.All(side)
                .TakeWhile((_, index) => index == 0 || !cancellation.IsCancellationRequested)
                .Select(representation => Study(representation, cancellation))];

    private RepresentationReport Study(MazeRepresentation representation, CancellationToken cancellation)
    {
        var watched = Progress is null ? Settings : Settings with { Progress = _ => Progress(representation.Name) };
        var problem = representation.Problem(Objective);
        var seeds = new Random(Settings.Seed);
        var strategy = new MuPlusLambda<int[]>(problem) { Mu = Mu, Lambda = Mu };
        List<SearchResult<int[]>> runs = [];
        do
        {
            runs.Add(strategy.Run(watched with { Seed = seeds.Next() }, cancellation));
        }
        while (runs.Count < Runs && !cancellation.IsCancellationRequested);

        var best = runs.Select(run => run.Best).Aggregate((a, b) => b.Score.IsBetterThan(a.Score) ? b : a);
        var sample = new RandomSearch<int[]>(problem) { PopulationSize = Samples }
            .Run(new SearchSettings { Seed = Settings.Seed, Generations = 1, Threads = Settings.Threads }, cancellation)
            .Population;
        List<Candidate<int[]>> parents =
            [.. runs.SelectMany(run => run.Population).Where(member => member.Score.IsFeasible)];
        return new RepresentationReport(
            representation.Name,
            representation.GeneCount,
            representation.Express(best.Genome),
            [.. runs.Select(run => run.Best.Score.Fitness)],
            [.. Convergence(runs)],
            [.. Enumerable.Range(0, parents.Count == 0 ? 0 : Samples)
                .Select(i => Mutate(representation, parents[i % parents.Count], seeds))],
            [.. sample.Select(member => representation.Express(member.Genome))
                .Select(maze => (Maze.WallShare(maze), maze.ToGraph().CorridorShare()))],
            (double)sample.Count(member => member.Score.IsFeasible) / Math.Max(1, sample.Count));
    }

    private static IEnumerable<(double, double)> Convergence(List<SearchResult<int[]>> runs)
    {
        var longest = runs.Max(run => run.Evaluations);
        return Enumerable.Range(0, CurvePoints + 1)
            .Select(point => (double)longest * point / CurvePoints)
            .Select(evaluations => (evaluations, runs.Average(run =>
                run.History.LastOrDefault(step => step.Evaluations <= evaluations).Score.Fitness)));
    }

    private (double, double) Mutate(MazeRepresentation representation, Candidate<int[]> parent, Random random)
    {
        var child = representation.Express(representation.MutateOnce(parent.Genome, random));
        var tilesChanged = Maze.Difference(representation.Express(parent.Genome), child);
        return (tilesChanged, Math.Abs(Objective.Evaluate(child).Fitness - parent.Score.Fitness));
    }
}
