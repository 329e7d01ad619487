using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>
/// The μ+λ evolution strategy: of μ+λ genomes the best μ survive, and λ children of theirs replace the rest.
/// If the problem has crossover, survivors mate with their neighbour in rank.
/// </summary>
public sealed class MuPlusLambda<TGenome>(Problem<TGenome> problem) : IOptimiser<TGenome>
{
    /// <summary>The survivors of each generation.</summary>
    public int Mu { get; init; } = 50;

    /// <summary>The children of each generation.</summary>
    public int Lambda { get; init; } = 50;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Mu, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(Lambda, 1);
        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        var population = run.Populate(problem, Mu + Lambda, problem.Initial);
        run.Record(population);
        while (run.Continues)
        {
            var survivors = population.Ranked()[..Mu];
            var children = run.BreedInOrder(problem, Lambda, survivors);
            run.Record(children);

            // Children come first and so win ties, which lets the search drift across a plateau.
            population = [.. children, .. survivors];
        }

        return run.Finish(population);
    }
}
