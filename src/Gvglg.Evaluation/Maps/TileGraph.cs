using System.Runtime.CompilerServices;

namespace Gvglg.Evaluation.Maps;

/// <summary>Which tiles of a map can be stood on, and the moves between them. A tile's number is <c>y * Width + x</c>. Immutable.</summary>
public sealed class TileGraph
{
    /// <summary>The most locks in a graph. Each doubles the states of a search.</summary>
    public static int MaxLocks => 8;

    private readonly bool[] passable;
    private readonly int[] firstMove;
    private readonly int[] moves;

    private TileGraph(int width, int height, bool[] passable, int[] firstMove, int[] moves)
    {
        Width = width;
        Height = height;
        this.passable = passable;
        this.firstMove = firstMove;
        this.moves = moves;
        PassableCount = passable.AsSpan().Count(true);
    }

    /// <summary>Columns.</summary>
    public int Width { get; }

    /// <summary>Rows.</summary>
    public int Height { get; }

    /// <summary>All tiles, passable or not.</summary>
    public int TileCount => passable.Length;

    /// <summary>The tiles that can be stood on.</summary>
    public int PassableCount { get; }

    /// <summary>Whether every move is known to be reversible.</summary>
    internal bool IsUndirected { get; private init; }

    internal int LockCount { get; private init; }

    /// <summary>For each tile, a bit for each lock whose key lies there. Empty without locks.</summary>
    internal byte[] Keys { get; private init; } = [];

    /// <summary>For each tile, a bit for each lock that bars it. Empty without locks.</summary>
    internal byte[] Doors { get; private init; } = [];

    /// <summary>An undirected grid, with a move from each passable tile to its passable neighbours up, left, right and down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TileGraph Grid(int width, int height, ReadOnlySpan<bool> passable)
    {
        CheckSize(width, height, passable.Length);
        var firstMove = new int[passable.Length + 1];
        var moves = GC.AllocateUninitializedArray<int>(4 * passable.Count(true));
        var count = 0;
        for (int y = 0, tile = 0; y < height; y++)
        {
            for (var x = 0; x < width; firstMove[++tile] = count, x++)
            {
                if (passable[tile])
                {
                    Add(y > 0 && passable[tile - width], tile - width);
                    Add(x > 0 && passable[tile - 1], tile - 1);
                    Add(x + 1 < width && passable[tile + 1], tile + 1);
                    Add(y + 1 < height && passable[tile + width], tile + width);
                }
            }
        }

        return new TileGraph(width, height, passable.ToArray(), firstMove, moves) { IsUndirected = true };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Add(bool isOpen, int neighbour)
        {
            moves[count] = neighbour;
            count += isOpen ? 1 : 0;
        }
    }

    /// <summary>An undirected grid whose passable tiles are given by column and row.</summary>
    public static TileGraph Grid(int width, int height, Func<int, int, bool> isPassable) =>
        Grid(width, height, [.. Enumerable.Range(0, width * height).Select(tile => isPassable(tile % width, tile / width))]);

    /// <summary>
    /// The same tiles and locks with other moves, which need not be mutual or between neighbours: ledges, jumps, portals.
    /// <paramref name="movesFrom"/> is asked for each passable tile, and moves to impassable tiles are left out.
    /// </summary>
    public TileGraph WithMoves(Func<int, IEnumerable<int>> movesFrom)
    {
        var starts = new int[TileCount + 1];
        List<int> all = [];
        for (var tile = 0; tile < TileCount; starts[++tile] = all.Count)
        {
            if (passable[tile])
            {
                all.AddRange(movesFrom(tile).Where(IsPassable));
            }
        }

        return new TileGraph(Width, Height, passable, starts, [.. all]) { LockCount = LockCount, Keys = Keys, Doors = Doors };
    }

    /// <summary>
    /// The same graph, in which <paramref name="ledges"/> cannot be entered or left against the direction (<paramref name="dx"/>, <paramref name="dy"/>).
    /// With (0, 1) they can be dropped from but not climbed.
    /// </summary>
    public TileGraph WithLedges(IEnumerable<int> ledges, int dx, int dy)
    {
        HashSet<int> oneWay = [.. ledges];
        return WithMoves(from => MovesFrom(from).ToArray().Where(to =>
            (to % Width - from % Width) * dx + (to / Width - from / Width) * dy >= 0 || !(oneWay.Contains(from) || oneWay.Contains(to))));
    }

    /// <summary>
    /// The same graph, in which <paramref name="doors"/> can be entered only after a visit to one of <paramref name="keys"/>. Keys are
    /// not used up.
    /// </summary>
    public TileGraph WithLock(IEnumerable<int> keys, IEnumerable<int> doors) =>
        LockCount < MaxLocks
            ? new TileGraph(Width, Height, passable, firstMove, moves) { LockCount = LockCount + 1, Keys = Marked(Keys, keys), Doors = Marked(Doors, doors) }
            : throw new InvalidOperationException($"A graph can have at most {MaxLocks} locks.");

    /// <summary>The number of the tile in column <paramref name="x"/> of row <paramref name="y"/>.</summary>
    public int TileAt(int x, int y) => y * Width + x;

    /// <summary>The column and row of a tile.</summary>
    public (int X, int Y) PositionOf(int tile) => (tile % Width, tile / Width);

    /// <summary>Whether a tile can be stood on.</summary>
    public bool IsPassable(int tile) => passable[tile];

    /// <summary>The tiles one move away, locked or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> MovesFrom(int tile) => moves.AsSpan(firstMove[tile], firstMove[tile + 1] - firstMove[tile]);

    /// <summary>Finds the shortest paths from the nearest of <paramref name="starts"/> to every tile.</summary>
    public BreadthFirstSearch Search(params ReadOnlySpan<int> starts) => new BreadthFirstSearch().Run(this, starts);

    private static void CheckSize(int width, int height, int tiles)
    {
        if (width < 0 || height < 0 || (long)width * height != tiles)
        {
            throw new ArgumentException($"A grid of {width} by {height} cannot have {tiles} tiles.");
        }
    }

    private byte[] Marked(byte[] earlier, IEnumerable<int> tiles)
    {
        var marks = LockCount == 0 ? new byte[TileCount] : [.. earlier];
        foreach (var tile in tiles)
        {
            marks[tile] |= (byte)(1 << LockCount);
        }

        return marks;
    }
}
