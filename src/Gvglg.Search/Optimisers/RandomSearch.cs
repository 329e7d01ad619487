using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>The baseline: creates genomes independently and keeps the best.</summary>
public sealed class RandomSearch<TGenome>(Problem<TGenome> problem) : IOptimiser<TGenome>
{
    /// <summary>The genomes of one generation, and how many of the best are returned as the population.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(PopulationSize, 1);
        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        var kept = run.Populate(problem, PopulationSize, problem.Initial);
        run.Record(kept);
        while (run.Continues)
        {
            var fresh = run.Populate(problem, PopulationSize, []);
            run.Record(fresh);
            kept = kept.Concat(fresh).Ranked()[..PopulationSize];
        }

        return run.Finish(kept);
    }
}
