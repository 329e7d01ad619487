using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;

namespace Gvglg.Rendering.Sketches;

/// <summary>Sketches, their analysis and their detailed maps as pictures.</summary>
public static class SketchPicture
{
    private const int MostExplorations = 6;
    private const int SmallestLetteredTile = 9;

    private static readonly Colour Ground = Colour.Hex(0xEFE6D0);
    private static readonly Colour Rock = Colour.Hex(0x3B3650);

    /// <summary>The ground, the rock, and then the colours that letters and reference tiles take in turn.</summary>
    public static IEnumerable<Colour> Palette => [Ground, Rock, .. Colour.Series.Take(MostExplorations)];

    /// <summary>The side of a tile at which a sketch fills about <paramref name="pixels"/>.</summary>
    public static int TileSize(Sketch sketch, int pixels) => Math.Clamp(pixels / Math.Max(sketch.Width, sketch.Height), 2, 32);

    /// <summary>The sketch with its letters on coloured discs. <paramref name="tint"/> may colour passable tiles.</summary>
    public static Canvas Draw(Sketch sketch, int tileSize, Func<int, Colour?>? tint = null)
    {
        var canvas = new Canvas(sketch.Width * tileSize, sketch.Height * tileSize, Rock);
        var seam = tileSize >= 2 * SmallestLetteredTile ? 1 : 0;
        foreach (var (tile, _) in sketch.Tiles.Index().Where(tile => tile.Item != Sketch.Impassable))
        {
            var colour = tint?.Invoke(tile) ?? Ground;
            var (x, y) = (tile % sketch.Width * tileSize, tile / sketch.Width * tileSize);
            canvas.FillRectangle(x, y, tileSize, tileSize, colour.Darker(0.1));
            canvas.FillRectangle(x, y, tileSize - seam, tileSize - seam, colour);
        }

        DrawLetters(canvas, sketch, tileSize, 0.42 * tileSize);
        canvas.DrawRectangle(0.5, 0.5, canvas.Width - 1, canvas.Height - 1, Rock);
        return canvas;
    }

    /// <summary>A detailed map, with shadows under its walls and markers large enough for a block of <paramref name="scale"/> tiles.</summary>
    public static Canvas DrawDetailed(Sketch map, int scale, int tileSize)
    {
        var canvas = new Canvas(map.Width * tileSize, map.Height * tileSize);
        bool IsRock(int x, int y) => x < 0 || y < 0 || x >= map.Width || y >= map.Height || map[x, y] == Sketch.Impassable;
        for (var tile = 0; tile < map.Tiles.Length; tile++)
        {
            var (y, x) = Math.DivRem(tile, map.Width);
            var isRim = !(IsRock(x - 1, y) && IsRock(x + 1, y) && IsRock(x, y - 1) && IsRock(x, y + 1));
            var colour = IsRock(x, y) ? Rock.Lighter(isRim ? 0.22 : 0) : Ground.Darker(IsRock(x, y - 1) ? 0.14 : 0);
            canvas.FillRectangle(x * tileSize, y * tileSize, tileSize, tileSize, colour);
        }

        DrawLetters(canvas, map, tileSize, Math.Min(10, 0.4 * scale * tileSize));
        canvas.DrawRectangle(0.5, 0.5, canvas.Width - 1, canvas.Height - 1, Rock);
        return canvas;
    }

    /// <summary>Each reference tile's safe area in a colour of its own, deeper where it is safer.</summary>
    public static Canvas DrawSafeAreas(Sketch sketch, MapAnalysis analysis, int tileSize) =>
        Draw(sketch, tileSize, tile => analysis.OwnerOf(tile) is { } owner ? Tint(owner, analysis.Safety(tile, owner)) : null);

    /// <summary>The safe areas, then the exploration from each of the first few reference tiles.</summary>
    public static Canvas DrawAnalysis(Sketch sketch, MapAnalysis analysis)
    {
        var tileSize = TileSize(sketch, 256);
        List<Canvas> panels = [DrawSafeAreas(sketch, analysis, tileSize).Captioned("Safe areas")];
        foreach (var (reference, start) in analysis.References.Take(MostExplorations).Index())
        {
            var covered = analysis.ExplorationMap(reference);
            var (x, y) = analysis.Graph.PositionOf(start);
            panels.Add(Draw(sketch, tileSize, tile => covered[tile] > 0 ? Tint(reference, tile == start ? 1 : 0.6 * covered[tile]) : null)
                .Captioned($"Explored from {sketch.Tiles[start]} at {x},{y}: {analysis.Exploration(reference):0.00}"));
        }

        return Collage.Grid(panels, panels.Count <= 3 ? 3 : (panels.Count + 1) / 2).Framed();
    }

    private static Colour Tint(int reference, double strength) => Ground.Mix(Colour.Series[reference % MostExplorations], 0.1 + 0.6 * strength);

    private static void DrawLetters(Canvas canvas, Sketch sketch, int tileSize, double radius)
    {
        var letters = sketch.Letters;
        foreach (var tile in sketch.TilesOf(letters))
        {
            var (x, y) = ((tile % sketch.Width + 0.5) * tileSize, (tile / sketch.Width + 0.5) * tileSize);
            canvas.FillCircle(x, y, radius + 0.8, Colour.White);
            canvas.FillCircle(x, y, radius, Colour.Series[letters.IndexOf(sketch.Tiles[tile], StringComparison.Ordinal) % MostExplorations].Darker(0.1));
            if (2 * radius >= SmallestLetteredTile)
            {
                canvas.DrawText(sketch.Tiles[tile].ToString(), x, y + 0.04 * radius, 1.6 * radius, Colour.White, TextAnchor.Middle);
            }
        }
    }
}
