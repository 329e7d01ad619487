namespace Gvglg.Search.Running;

/// <summary>Draws parents from a ranked population by the weights of a <see cref="Selection"/>.</summary>
internal sealed class Wheel<TGenome>
{
    private readonly IReadOnlyList<Candidate<TGenome>> ranked;
    private readonly double[] cumulative;

    public Wheel(IReadOnlyList<Candidate<TGenome>> ranked, Selection selection)
    {
        this.ranked = ranked;
        cumulative = ranked.Count == 0
            ? []
            : [.. selection([.. ranked.Select(member => member.Score.IsFeasible ? member.Score.Fitness : -member.Score.Violation)])];
        if (cumulative.Length != ranked.Count || cumulative.Any(weight => weight < 0))
        {
            throw new InvalidOperationException("A selection must give each member one weight that is not negative.");
        }

        for (var i = 1; i < cumulative.Length; i++)
        {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public TGenome Spin(Random random)
    {
        var total = cumulative[^1];
        if (total <= 0 || !double.IsFinite(total))
        {
            return ranked[random.Next(ranked.Count)].Genome;
        }

        var found = Array.BinarySearch(cumulative, random.NextDouble() * total);
        return ranked[Math.Min(found < 0 ? ~found : found, ranked.Count - 1)].Genome;
    }
}
