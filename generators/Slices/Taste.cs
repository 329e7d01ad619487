using Gvglg.Evaluation.Patterns;

namespace Gvglg.Generators.Slices;

/// <summary>What patterns are worth and what neighbouring slices cost, in bits: either by rarity, or after a user's levels.</summary>
internal sealed class Taste
{
    private const int SampleColumns = 50_000;

    // What beginnings and endings count beside a whole pattern, and how many of them count.
    private const double PartShare = 0.3;
    private const double MostParts = 2;

    // What a pattern is worth beside the one before it of the same kind.
    private const double Fading = 0.35;

    private const double Shunned = 40;
    private const double Jumble = 8;
    private const double Seam = 0.7;
    private const double Upkeep = 0.5;
    private const double EnemyUpkeep = 1.2;
    private const double SurpriseShare = 0.15;

    private readonly double[] worth;
    private readonly double[]? wanted;

    private Taste(double[] worth, double[]? wanted, double[,] seams, double[,] clutter) =>
        (this.worth, this.wanted, Seams, Clutter) = (worth, wanted, seams, clutter);

    /// <summary>What it costs to put the second slice after the first.</summary>
    public double[,] Seams { get; }

    /// <summary>What that costs on top once the level is tidied.</summary>
    public double[,] Clutter { get; }

    /// <summary>Whether a wall or platform that is part of no pattern is a fault.</summary>
    public bool MindsStrays => worth.Any(value => value > 0);

    /// <summary>Whether a gap of one column is dull. Examples speak for themselves.</summary>
    public bool MindsNarrowGaps => MindsStrays && wanted is null;

    /// <param name="weights">For each family. With 0 it is shunned.</param>
    /// <param name="isReversed">Whether all patterns are shunned.</param>
    public static Taste ByRarity(Alphabet alphabet, double[] weights, bool isReversed) => new(
        Worths(alphabet, weights, isReversed),
        null,
        Table(alphabet, (a, b) => isReversed ? 0 : SeamOf(alphabet.Slices[a], alphabet.Slices[b], alphabet.GroundLevel)),
        Table(alphabet, (_, b) => isReversed || b == Alphabet.Plain || alphabet.Slices[b].IsPipe ? 0 : alphabet.Slices[b].Enemies != 0 ? EnemyUpkeep : Upkeep));

    /// <summary>Wants each pattern as often as the examples have it, and slices in the orders that they show.</summary>
    public static Taste After(IReadOnlyList<PlatformLevel> examples, Alphabet alphabet, int width, double[] weights, bool isReversed)
    {
        var wanted = new double[PatternTable.Count];
        var scale = (double)width / examples.Sum(level => level.Width);
        foreach (var match in examples.SelectMany(level => level.FindPatterns()))
        {
            wanted[(int)match.Pattern] += scale * weights[(int)match.Pattern.Family()];
        }

        var letters = alphabet.Columns.Index().ToDictionary(column => Alphabet.Key(column.Item), column => column.Index);
        var pairs = new int[alphabet.Count, alphabet.Count];
        var totals = new int[alphabet.Count];
        foreach (var spelt in examples.Select(level => level.Columns.Select(column => letters.GetValueOrDefault(Alphabet.Key(column), -1)).ToArray()))
        {
            foreach (var (a, b) in spelt.Zip(spelt.Skip(1)).Where(pair => pair is ( >= 0, >= 0)))
            {
                pairs[a, b]++;
                totals[a]++;
            }
        }

        return new Taste(
            Worths(alphabet, [.. weights.Select(_ => 1.0)], isReversed),
            isReversed ? null : wanted,
            Table(alphabet, (a, b) => pairs[a, b] > 0 ? 0 : Seam + SeamOf(alphabet.Slices[a], alphabet.Slices[b], alphabet.GroundLevel)),
            Table(alphabet, (a, b) => (b == Alphabet.Plain ? 0 : Upkeep) + SurpriseShare * Math.Log2((totals[a] + 1) / (pairs[a, b] + 1.0 / alphabet.Count))));
    }

    /// <summary>The worth of so many of a pattern, and of its beginnings and endings. Each further one adds less, which makes for variety.</summary>
    public double WorthOf(int pattern, int count, double parts) =>
        wanted is not null
            ? worth[pattern] * (PartShare * Math.Min(Math.Sqrt(parts), Math.Clamp(wanted[pattern] - count, 0, 1)) - Math.Abs(count - wanted[pattern]))
        : worth[pattern] < 0 ? worth[pattern] * (count + PartShare * parts)
        : worth[pattern] * (1 - Math.Pow(Fading, count + PartShare * Math.Min(MostParts, parts))) / (1 - Fading);

    // The surprise of meeting the pattern at a column of a random string.
    private static double[] Worths(Alphabet alphabet, double[] weights, bool isReversed)
    {
        var (finder, random, counts) = (new PatternFinder(), new Random(0), new int[PatternTable.Count]);
        finder.Find(random.GetItems(alphabet.Slices, SampleColumns), alphabet.GroundLevel);
        foreach (var match in finder.Matches)
        {
            counts[(int)match.Pattern]++;
        }

        return
        [
            .. counts.Select((count, pattern) => weights[(int)((Pattern)pattern).Family()] is var weight and > 0
                ? (isReversed ? -weight : weight) * Math.Log2(SampleColumns / (count + 1.0))
                : -Shunned),
        ];
    }

    private static double SeamOf(in Slice a, in Slice b, int groundLevel)
    {
        var (isWall, isNextWall) = (a.Floor > groundLevel, b.Floor > groundLevel);
        return (isWall && b.Platforms != 0) || (isNextWall && a.Platforms != 0) ? Jumble
            : isWall && isNextWall && (a.IsPipe != b.IsPipe || Math.Abs(a.Floor - b.Floor) > (a.IsPipe ? 0 : 1)) ? Jumble
            : a.Platforms != b.Platforms ? Seam
            : 0;
    }

    private static double[,] Table(Alphabet alphabet, Func<int, int, double> costOf)
    {
        var table = new double[alphabet.Count, alphabet.Count];
        for (var pair = 0; pair < table.Length; pair++)
        {
            var (a, b) = Math.DivRem(pair, alphabet.Count);
            table[a, b] = costOf(a, b);
        }

        return table;
    }
}
