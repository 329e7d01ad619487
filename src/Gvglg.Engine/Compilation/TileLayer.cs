using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>
/// The sprites of one type that the level placed and that nothing can move or alter, as a bit for each cell.
/// If they can be killed, each state has its own copy of the bits.
/// </summary>
internal sealed class TileLayer
{
    private readonly ulong[] placed;
    private readonly int firstId;

    public TileLayer(int type, int index, int cellCount, List<int> cells, int offset)
    {
        (Type, Index, Offset, Count) = (type, index, offset, cells.Count);
        firstId = -2 - index * cellCount;
        placed = new ulong[cellCount / 64 + 2];
        foreach (var cell in cells)
        {
            placed[cell >> 6] |= 1UL << cell;
        }
    }

    public int Type { get; }
    public int Index { get; }
    public int Count { get; }

    /// <summary>Where the layer's words start in <see cref="State.Tiles"/>; negative if no rule kills these tiles.</summary>
    public int Offset { get; }
    public bool IsMortal => Offset >= 0;
    public int Words => placed.Length;

    public ReadOnlySpan<ulong> Placed => placed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> Board(State state) => IsMortal ? state.Tiles[Offset..] : placed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUnder(State state, in Sprite sprite) =>
        state.World.AllAreBlockSized ? state.Zones.Touches(sprite.Zone, MemoryMarshal.AsBytes(Board(state))) : IsUnder(state, sprite.Box);

    public int IdOf(int cell) => firstId - cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(State state, int cell) => (Word(state, cell >> 6) & (1UL << cell)) != 0;

    public bool SharesCellWith(TileLayer other)
    {
        for (var word = 0; word < placed.Length; word++)
        {
            if ((placed[word] & other.placed[word]) != 0)
            {
                return other != this;
            }
        }

        return false;
    }

    /// <summary>The cells, in reading order, of the tiles that a box overlaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TilesUnder Under(State state, Box box) => new(this, state, state.Zones.Covered(box));

    /// <summary>The first cell after this one that still has a tile, or -1.</summary>
    public int Next(State state, int after)
    {
        var start = after + 1;
        for (var word = start >> 6; word < placed.Length; word++)
        {
            var bits = Word(state, word) & (word == start >> 6 ? ulong.MaxValue << start : ulong.MaxValue);
            if (bits != 0)
            {
                return word * 64 + BitOperations.TrailingZeroCount(bits);
            }
        }

        return -1;
    }

    private bool IsUnder(State state, Box box) => Under(state, box).MoveNext();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Word(State state, int word) => Board(state)[word];
}

internal struct TilesUnder(TileLayer layer, State state, CellRange range)
{
    private int row = range.Top, column = range.Left - 1;

    public readonly int Current => row * state.Zones.Stride + column;

    public readonly TilesUnder GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        do
        {
            if (++column > range.Right)
            {
                column = range.Left;
                if (++row > range.Bottom)
                {
                    return false;
                }
            }
        }
        while (!layer.Has(state, Current));
        return true;
    }
}
