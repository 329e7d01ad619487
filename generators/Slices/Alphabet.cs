using Gvglg.Evaluation.Patterns;

namespace Gvglg.Generators.Slices;

/// <summary>The slices that levels are spelt with. A genome has a byte for each column.</summary>
internal sealed class Alphabet
{
    /// <summary>The slice of bare ground.</summary>
    public const byte Plain = 0;

    // The columns before the start, and after the goal.
    private const int EndColumns = 1;
    private const int MostFromExamples = 64;

    // Ground, gaps, coins and an enemy; steps; pipes; platforms; two storeys.
    private const string Drawing = """
        ------------------------
        ------------------------
        -----------------------o
        --------------------S?SS
        ------------------------
        ------------------------
        -----------------oE-----
        --o-o----w--PS?S?SSSSS?S
        --------ww-PP-----------
        ---o---wwwPPP-----------
        -----EwwwwPPP--EE-------
        X--XXXXXXXXXXXXXXXX-XXXX
        X--XXXXXXXXXXXXXXXX-XXXX
        """;

    private Alphabet(IEnumerable<IReadOnlyList<Tile>> columns)
    {
        Columns = new PlatformLevel(columns).Columns;
        GroundLevel = new PlatformLevel([Columns[Plain]]).GroundLevel;
        Slices = [.. Columns.Select(column => new Slice(column, GroundLevel))];
    }

    public IReadOnlyList<IReadOnlyList<Tile>> Columns { get; }

    public Slice[] Slices { get; }

    public int GroundLevel { get; }

    public int Count => Slices.Length;

    /// <summary>Our own 24, as far as the game can show them.</summary>
    public static Alphabet Own(Func<Tile, Tile> shown) => new(PlatformLevel.Parse(Drawing).Columns.Select(column => column.Select(shown).ToArray()));

    /// <summary>The most common columns of some levels, or null if none is bare ground.</summary>
    public static Alphabet? Of(IEnumerable<PlatformLevel> examples)
    {
        IReadOnlyList<Tile>[] common =
            [.. examples.SelectMany(level => level.Columns).GroupBy(Key).OrderByDescending(group => group.Count()).Select(group => group.First())];
        return common.FirstOrDefault(IsBareGround) is { } plain
            ? new Alphabet([plain, .. common.Where(column => column != plain).Take(MostFromExamples - 1)])
            : null;
    }

    /// <summary>The same for columns that differ only in how much sky they have on top.</summary>
    public static string Key(IReadOnlyList<Tile> column) => string.Concat(column.Select(tile => (char)tile)).TrimEnd((char)Tile.Sky);

    /// <summary>The level of a genome, with the start and the goal on the plain ground at its ends.</summary>
    public PlatformLevel Spell(byte[] genome) =>
        new(genome.Select((slice, x) => x == EndColumns ? PlainWith(Tile.Start) : x == genome.Length - EndColumns - 1 ? PlainWith(Tile.Goal) : Columns[slice]));

    private static bool IsBareGround(IReadOnlyList<Tile> column) =>
        new Slice(column, 1) is { Floor: > 0, Enemies: 0, IsIsland: false, HasReward: false } slice && slice.Floor + 1 < Math.Min(column.Count, slice.Ceiling);

    private Tile[] PlainWith(Tile tile) => [.. Columns[Plain].Select((own, level) => level == GroundLevel ? tile : own)];
}
