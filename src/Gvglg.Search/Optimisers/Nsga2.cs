using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>NSGA-II: finds the Pareto front of <see cref="Score.Objectives"/>, ranking by non-dominated layer and then by distance from neighbours.</summary>
public sealed class Nsga2<TGenome>(Problem<TGenome> problem) : IOptimiser<TGenome>
{
    /// <summary>The survivors, and the children, of each generation.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(PopulationSize, 2);
        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        var population = Survivors(run.Populate(problem, PopulationSize, problem.Initial));
        run.Record(population);
        while (run.Continues)
        {
            var children = run.Breed(problem, PopulationSize, (_, random) => (Duel(population, random), Duel(population, random)));
            run.Record(children);
            population = Survivors([.. children, .. population]);
        }

        return run.Finish(Pareto.Front(population));
    }

    private static TGenome Duel(List<Candidate<TGenome>> ranked, Random random) =>
        ranked[Math.Min(random.Next(ranked.Count), random.Next(ranked.Count))].Genome;

    private List<Candidate<TGenome>> Survivors(List<Candidate<TGenome>> candidates) =>
        [.. Fronts.Of(candidates).SelectMany(LoneliestFirst).Take(PopulationSize)];

    private static IEnumerable<Candidate<TGenome>> LoneliestFirst(List<Candidate<TGenome>> front)
    {
        if (!front[0].Score.IsFeasible)
        {
            return front;
        }

        var room = new double[front.Count];
        for (var objective = 0; objective < front[0].Score.Objectives!.Count; objective++)
        {
            double[] values = [.. front.Select(member => member.Score.Objectives![objective])];
            int[] rising = [.. Enumerable.Range(0, front.Count).OrderBy(i => values[i])];
            var span = values[rising[^1]] - values[rising[0]];
            room[rising[0]] = room[rising[^1]] = double.PositiveInfinity;
            for (var i = 1; i < rising.Length - 1 && span > 0; i++)
            {
                room[rising[i]] += (values[rising[i + 1]] - values[rising[i - 1]]) / span;
            }
        }

        return Enumerable.Range(0, front.Count).OrderByDescending(i => room[i]).Select(i => front[i]);
    }
}
