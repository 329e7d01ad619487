namespace Gvglg.Evaluation.Patterns;

/// <summary>What patterns need to know of one column. A level counts tiles from the bottom, and is that of the tile in which one stands.</summary>
public readonly record struct Slice
{
    /// <summary>The <see cref="Ceiling"/> of a column that is open to the sky.</summary>
    public const byte Open = byte.MaxValue;

    // Two jumps above the floor. What hangs higher is the level's lid.
    private const int HighestPlatform = 9;
    private const int HighestRoof = 4;

    /// <summary>Sums up a column that is listed from the bottom up.</summary>
    public Slice(IReadOnlyList<Tile> column, int groundLevel)
    {
        ulong solid = Mask(column, Tiles.IsSolid), tops = (solid << 1) & ~solid;
        int lowest = (int)ulong.TrailingZeroCount(solid), floor = (int)ulong.TrailingZeroCount(tops);
        IsIsland = solid != 0 && lowest > 0 && column[lowest] == Tile.Ground && floor < column.Count;
        Floor = (byte)((lowest == 0 || IsIsland) && !(floor < column.Count && column[floor] == Tile.Pit) ? floor : 0);
        IsPipe = Floor > 0 && column[Floor - 1] == Tile.Pipe;
        var hanging = Floor == 0 && lowest == 0 ? solid >> floor << floor : solid >> Floor << Floor;
        Ceiling = hanging == 0 ? Open : (byte)ulong.TrailingZeroCount(hanging);
        var highest = Math.Min(column.Count - 1, Math.Max(Floor, groundLevel) + HighestPlatform);
        Platforms = (hanging << 1) & ~hanging & ((2UL << highest) - 1);
        Enemies = Mask(column, tile => tile == Tile.Enemy);
        HasReward = column.Any(tile => tile is Tile.Coin or Tile.Question);
        HasRoofedEnemy = hanging != 0 && (Enemies & ((1UL << Ceiling) - 1)) >> Math.Max(0, Ceiling - HighestRoof) != 0;
    }

    /// <summary>A bit for each level at which one can stand on something that hangs.</summary>
    public ulong Platforms { get; }

    /// <summary>A bit for each level with an enemy.</summary>
    public ulong Enemies { get; }

    /// <summary>The level of the floor; 0 in a gap.</summary>
    public byte Floor { get; }

    /// <summary>The level of the lowest solid above the floor, or <see cref="Open"/>.</summary>
    public byte Ceiling { get; }

    /// <summary>Whether the floor is the top of a pipe.</summary>
    public bool IsPipe { get; }

    /// <summary>Whether the floor has nothing under it.</summary>
    public bool IsIsland { get; }

    /// <summary>Whether it has a coin or a question block.</summary>
    public bool HasReward { get; }

    internal bool HasRoofedEnemy { get; }

    private static ulong Mask(IReadOnlyList<Tile> column, Func<Tile, bool> holds) =>
        column.Index().Aggregate(0UL, (mask, tile) => holds(tile.Item) ? mask | (1UL << tile.Index) : mask);
}
