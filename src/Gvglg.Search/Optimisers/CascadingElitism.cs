using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>
/// Cascading elitism: μ+λ with one round of selection for each of <see cref="Score.Objectives"/>, the most important first.
/// Each round keeps the best of those that the round before kept, and the last round's survivors refill the population.
/// </summary>
/// <param name="problem">What is searched.</param>
/// <param name="survivors">How many each round keeps, one number for each objective, such as 50, 30, 20.</param>
public sealed class CascadingElitism<TGenome>(Problem<TGenome> problem, params IReadOnlyList<int> survivors) : IOptimiser<TGenome>
{
    /// <summary>The size of the population before the first round.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        if (survivors.Count == 0 || survivors[^1] < 1 || survivors.Zip(survivors.Prepend(PopulationSize)).Any(round => round.First >= round.Second))
        {
            throw new ArgumentException("Each round of cascading elitism must keep fewer than the one before, and the last at least one.");
        }

        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        var elite = Cascade(run.Populate(problem, PopulationSize, problem.Initial));
        run.Record(elite);
        while (run.Continues)
        {
            elite = Cascade([.. run.BreedInOrder(problem, PopulationSize - elite.Count, elite), .. elite]);
            run.Record(elite);
        }

        return run.Finish(elite);
    }

    private List<Candidate<TGenome>> Cascade(List<Candidate<TGenome>> population)
    {
        if (population.Exists(member => member.Score.IsFeasible && Pareto.ObjectivesOf(member.Score).Count != survivors.Count))
        {
            throw new InvalidOperationException($"Cascading elitism has {survivors.Count} rounds, and needs as many objectives in each feasible score.");
        }

        for (var round = 0; round < survivors.Count; round++)
        {
            population = [.. population
                .OrderBy(member => Math.Max(0, member.Score.Violation))
                .ThenByDescending(member => member.Score.IsFeasible ? member.Score.Objectives![round] : 0)
                .Take(survivors[round])];
        }

        return population;
    }
}
