namespace Gvglg.Search;

/// <summary>Gives each member of a population a weight, in proportion to which it is drawn as a parent.</summary>
/// <param name="merits">Best first: the fitness of feasible members, or the negated violation of infeasible ones.</param>
public delegate IEnumerable<double> Selection(IReadOnlyList<double> merits);

/// <summary>The usual ways to select parents.</summary>
public static class Selections
{
    /// <summary>In proportion to merit. If any merit is negative, as <see cref="WindowedRoulette"/>.</summary>
    public static Selection Roulette { get; } = merits => merits[^1] < 0 ? AboveWorst(merits) : merits;

    /// <summary>In proportion to merit above the population's worst, which keeps up the pressure when all merits are alike.</summary>
    public static Selection WindowedRoulette { get; } = AboveWorst;

    /// <summary>In proportion to rank: of n members the best weighs n and the worst 1.</summary>
    public static Selection Rank { get; } = merits => merits.Select((_, rank) => (double)(merits.Count - rank));

    /// <summary>The best of <paramref name="size"/> members drawn at random.</summary>
    public static Selection Tournament(int size)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 1);
        return merits => merits.Select((_, rank) => Math.Pow(1 - (double)rank / merits.Count, size) - Math.Pow(1 - (rank + 1.0) / merits.Count, size));
    }

    private static IEnumerable<double> AboveWorst(IReadOnlyList<double> merits)
    {
        var worst = merits.LastOrDefault(double.IsFinite);
        return merits.Select(merit => Math.Max(0, merit - worst));
    }
}
