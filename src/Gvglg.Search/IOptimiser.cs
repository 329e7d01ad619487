namespace Gvglg.Search;

/// <summary>A search for good genomes. An optimiser holds only its parameters, so it can be run many times, also at once.</summary>
public interface IOptimiser<TGenome>
{
    /// <summary>
    /// Searches until a limit in <paramref name="settings"/> is reached or <paramref name="cancellation"/> is signalled, and returns the best found either way.
    /// The same seed and counted budget give the same result on any number of threads.
    /// </summary>
    SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default);
}
