using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>
/// SMS-EMOA: finds the Pareto front of <see cref="Score.Objectives"/> by dropping, for each child, the member of the worst non-dominated layer that
/// adds least to its hypervolume. That costs much more with each objective: beyond three, prefer <see cref="Nsga2{TGenome}"/>.
/// </summary>
public sealed class SmsEmoa<TGenome>(Problem<TGenome> problem) : IOptimiser<TGenome>
{
    /// <summary>The size of the population.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <summary>The children of each generation, which are evaluated at once. With 1 it is the steady-state original.</summary>
    public int BatchSize { get; init; } = 10;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(PopulationSize, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(BatchSize, 1);
        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        var population = run.Populate(problem, PopulationSize, problem.Initial);
        run.Record(population);
        while (run.Continues)
        {
            var children = run.BreedAtRandom(problem, BatchSize, population);
            run.Record(children);
            var fronts = Fronts.Of([.. children, .. population]);
            for (var excess = children.Count; excess > 0 && !run.IsStopped; excess--)
            {
                fronts[^1].RemoveAt(LeastContributor(fronts[^1]));
                fronts.RemoveAll(front => front.Count == 0);
            }

            population = [.. fronts.SelectMany(front => front)];
        }

        return run.Finish(Pareto.Front(population));
    }

    private static int LeastContributor(List<Candidate<TGenome>> front)
    {
        if (front.Count == 1 || !front[0].Score.IsFeasible)
        {
            return front.Count - 1;
        }

        // The reference point lies one span below the front on each axis, which favours its ends whatever the objectives' scales.
        double[][] points = [.. front.Select(member => member.Score.Objectives!.ToArray())];
        for (var axis = 0; axis < points[0].Length; axis++)
        {
            double lowest = points.Min(point => point[axis]), span = points.Max(point => point[axis]) - lowest;
            foreach (var point in points)
            {
                point[axis] = 1 + (span > 0 ? (point[axis] - lowest) / span : 0);
            }
        }

        return Enumerable.Range(0, points.Length).Reverse().MinBy(i => points[i].Length == 2 ? ExclusiveArea(points, i) : Pareto.ExclusiveVolume(points, i));
    }

    /// <summary>A layer is sorted by its first objective, falling; so the second rises, and only a point's two neighbours bound its area.</summary>
    private static double ExclusiveArea(double[][] points, int i) =>
        (points[i][0] - (i + 1 < points.Length ? points[i + 1][0] : 0)) * (points[i][1] - (i > 0 ? points[i - 1][1] : 0));
}
