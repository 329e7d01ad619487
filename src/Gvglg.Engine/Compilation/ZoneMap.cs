using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gvglg.Engine;

/// <summary>
/// The level's geometry. Cells are numbered row by row, with a ring of empty cells round the level that stands for all that lies outside.
/// A zone is a cell and two bits: whether a block-sized sprite whose corner is in it reaches into the next column, and into the next row.
/// So a zone says exactly which cells the sprite touches, and one look-up gives the checks that the tiles there, or the edge, take part in.
/// </summary>
internal readonly struct ZoneMap
{
    private const int ReachesRight = 1, ReachesDown = 2;

    // A pixel's share of the zone number, for x from -block up and then for y.
    private readonly int[] shares;
    private readonly ulong[] checks;
    private readonly Vector128<int> ring, lastPixels, axisStarts;

    public ZoneMap(int columns, int rows, int block)
    {
        Block = block;
        Stride = columns + 2;
        PaddedRows = rows + 2;
        Screen = new Box(0, 0, columns * block, rows * block);
        var (lastX, lastY) = ((columns + 1) * block, (rows + 1) * block);
        shares = new int[lastX + lastY + 2];
        FillAxis(shares.AsSpan(0, lastX + 1), block, 4, ReachesRight);
        FillAxis(shares.AsSpan(lastX + 1), block, 4 * Stride, ReachesDown);
        ring = Vector128.Create(block);
        lastPixels = Vector128.Create(lastX, lastY, lastX, lastY);
        axisStarts = Vector128.Create(0, lastX + 1, 0, lastX + 1);
        checks = new ulong[4 * CellCount];
    }

    public int Block { get; }
    public int Stride { get; }
    public int PaddedRows { get; }
    public Box Screen { get; }
    public int CellCount => Stride * PaddedRows;

    public int CellAt(int column, int row) => (row + 1) * Stride + column + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box BoxOf(int cell)
    {
        var (row, column) = Math.DivRem((uint)cell, (uint)Stride);
        return new Box(((int)column - 1) * Block, ((int)row - 1) * Block, Block, Block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Locate(Box box)
    {
        // Unsigned, so all that is wholly outside goes to the far side, which is as good as the near one. This keeps the look-ups in range.
        var pixels = Vector128.Min((box.Edges + ring).AsUInt32(), lastPixels.AsUInt32()) + axisStarts.AsUInt32();
        ref var share = ref MemoryMarshal.GetArrayDataReference(shares);
        return Unsafe.Add(ref share, pixels.ToScalar()) + Unsafe.Add(ref share, pixels.GetElement(1));
    }

    /// <summary>The zone must come from <see cref="Locate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ChecksAt(int zone) => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(checks), (uint)zone);

    /// <summary>Whether a block-sized sprite in this zone touches a cell whose bit is set. The board needs a spare word at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(int zone, ReadOnlySpan<byte> board)
    {
        var top = zone >> 2;
        var bottom = top + ((zone >> 1) & 1) * Stride;
        var pairs = (MemoryMarshal.Read<ushort>(board[(top >> 3)..]) >> (top & 7)) | (MemoryMarshal.Read<ushort>(board[(bottom >> 3)..]) >> (bottom & 7));
        return (pairs & (2 * (zone & ReachesRight) + 1)) != 0;
    }

    /// <summary>The columns and rows, counted from the outer ring, that a box of any size touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRange Covered(Box box)
    {
        var corners = (box.Edges ^ Vector128.Create(0, 0, -1, -1)) + ring;
        var pixels = Vector128.Min(Vector128.Max(corners, Vector128<int>.Zero), lastPixels);
        // Exact in single precision for any level up to a million pixels across.
        var cells = Vector128.ConvertToInt32Native((Vector128.ConvertToSingle(pixels) + Vector128.Create(0.5f)) / Vector128.ConvertToSingle(ring));
        return new CellRange(cells.ToScalar(), cells.GetElement(1), cells.GetElement(2), cells.GetElement(3));
    }

    /// <summary>Notes that a tile in this cell takes part in these checks.</summary>
    public void Mark(int cell, ulong bits)
    {
        var (left, above) = (4 * (cell - 1), 4 * (cell - Stride));
        ReadOnlySpan<int> zones =
        [
            4 * cell, 4 * cell + ReachesRight, 4 * cell + ReachesDown, 4 * cell + ReachesRight + ReachesDown,
            left + ReachesRight, left + ReachesRight + ReachesDown, above + ReachesDown, above + ReachesRight + ReachesDown,
            above - 4 + ReachesRight + ReachesDown,
        ];
        foreach (var zone in zones)
        {
            checks[zone] |= bits;
        }
    }

    /// <summary>Notes checks in every zone that is not wholly on the screen.</summary>
    public void MarkOutside(ulong bits)
    {
        for (var zone = 0; bits != 0 && zone < checks.Length; zone++)
        {
            var (row, column) = Math.DivRem(zone >> 2, Stride);
            var isInside = row > 0 && column > 0 && column + (zone & 1) < Stride - 1 && row + ((zone >> 1) & 1) < PaddedRows - 1;
            checks[zone] |= isInside ? 0 : bits;
        }
    }

    /// <summary>For levels with sprites of other sizes, where a zone rules nothing out.</summary>
    public void MarkEverywhere() => Array.Fill(checks, ulong.MaxValue);

    private static void FillAxis(Span<int> axis, int block, int perCell, int reaches)
    {
        for (var (pixel, share) = (0, 0); pixel < axis.Length; pixel += block, share += perCell)
        {
            axis[pixel] = share;
            axis[(pixel + 1)..Math.Min(pixel + block, axis.Length)].Fill(share + reaches);
        }
    }
}

/// <summary>A rectangle of cells, both ends included.</summary>
internal readonly record struct CellRange(int Left, int Top, int Right, int Bottom);
