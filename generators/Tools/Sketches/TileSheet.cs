using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Sketches;

/// <summary>A sketch that is being drawn. Drawing outside it does nothing, and all that lies outside reads as impassable.</summary>
internal sealed class TileSheet(int width, int height, char fill)
{
    private readonly char[] tiles = [.. Enumerable.Repeat(fill, width * height)];

    public int Width => width;

    public int Height => height;

    public IEnumerable<(int X, int Y)> Positions => Enumerable.Range(0, tiles.Length).Select(tile => (tile % width, tile / width));

    public char this[int x, int y]
    {
        get => Contains(x, y) ? tiles[y * width + x] : Sketch.Impassable;
        set
        {
            if (Contains(x, y))
            {
                tiles[y * width + x] = value;
            }
        }
    }

    public static TileSheet Of(Sketch sketch)
    {
        var sheet = new TileSheet(sketch.Width, sketch.Height, Sketch.Empty);
        sketch.Tiles.CopyTo(sheet.tiles);
        return sheet;
    }

    public bool IsOpen(int x, int y) => this[x, y] != Sketch.Impassable;

    /// <summary>Fills the rectangle between two corners, both included.</summary>
    public void Fill(int x1, int y1, int x2, int y2, char tile)
    {
        for (var y = Math.Min(y1, y2); y <= Math.Max(y1, y2); y++)
        {
            for (var x = Math.Min(x1, x2); x <= Math.Max(x1, x2); x++)
            {
                this[x, y] = tile;
            }
        }
    }

    public Sketch ToSketch() => new(width, new string(tiles));

    private bool Contains(int x, int y) => x >= 0 && x < width && y >= 0 && y < height;
}
