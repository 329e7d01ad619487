using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>
/// The level's geometry. Cells are numbered row by row, with a ring of empty cells round the level that stands for all that lies outside.
/// Zones are twice as fine: along each axis a block-sized sprite is either on a cell or astride two, so its zone says exactly which cells
/// it touches, and one look-up gives the checks that the tiles there, or the edge, take part in.
/// </summary>
internal readonly struct ZoneMap
{
    private readonly int[] zoneOfX;
    private readonly int[] zoneOfY;
    private readonly ulong[] checks;
    private readonly int zoneStride;

    public ZoneMap(int columns, int rows, int block)
    {
        Block = block;
        Stride = columns + 2;
        PaddedRows = rows + 2;
        Screen = new Box(0, 0, columns * block, rows * block);
        zoneStride = 2 * Stride - 1;
        zoneOfX = Axis(columns, block);
        zoneOfY = Axis(rows, block);
        checks = new ulong[zoneStride * (2 * PaddedRows - 1)];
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
    public int Locate(Box box) => Beyond(zoneOfY, box.Y) * zoneStride + Beyond(zoneOfX, box.X);

    /// <summary>The zone must come from <see cref="Locate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ChecksAt(int zone) => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(checks), zone);

    /// <summary>The columns and rows, counted from the outer ring, that a box of any size touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellRange Covered(Box box) =>
        new(Nearest(zoneOfX, box.X) >> 1, Nearest(zoneOfY, box.Y) >> 1, Nearest(zoneOfX, box.Right - 1) >> 1, Nearest(zoneOfY, box.Bottom - 1) >> 1);

    /// <summary>Notes that a tile in this cell takes part in these checks.</summary>
    public void Mark(int cell, ulong bits)
    {
        var (row, column) = Math.DivRem(cell, Stride);
        for (var zoneRow = 2 * row - 1; zoneRow <= 2 * row + 1; zoneRow++)
        {
            foreach (ref var zone in checks.AsSpan(zoneRow * zoneStride + 2 * column - 1, 3))
            {
                zone |= bits;
            }
        }
    }

    /// <summary>Notes checks in every zone that is not wholly on the screen.</summary>
    public void MarkOutside(ulong bits)
    {
        for (var start = 0; start < checks.Length; start += zoneStride)
        {
            var row = checks.AsSpan(start, zoneStride);
            var isOuterRow = start < 2 * zoneStride || start >= checks.Length - 2 * zoneStride;
            for (var column = 0; column < row.Length; column++)
            {
                row[column] |= isOuterRow || column < 2 || column >= row.Length - 2 ? bits : 0;
            }
        }
    }

    /// <summary>For levels with sprites of other sizes, where a zone rules nothing out.</summary>
    public void MarkEverywhere() => Array.Fill(checks, ulong.MaxValue);

    // Entry i is for pixel i - block. The first and last are the outer ring.
    private static int[] Axis(int cells, int block)
    {
        var zones = new int[(cells + 1) * block + 1];
        for (var cell = 0; cell <= cells; cell++)
        {
            zones[cell * block] = 2 * cell;
            zones.AsSpan(cell * block + 1, block - 1).Fill(2 * cell + 1);
        }

        zones[^1] = 2 * (cells + 1);
        return zones;
    }

    // Either far side will do for a sprite that is wholly outside, which saves a comparison.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Beyond(int[] axis, int pixel) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(axis), Math.Min((uint)(pixel + Block), (uint)axis.Length - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Nearest(int[] axis, int pixel) => Beyond(axis, Math.Max(pixel, -Block));
}

/// <summary>A rectangle of cells, both ends included.</summary>
internal readonly record struct CellRange(int Left, int Top, int Right, int Bottom);
