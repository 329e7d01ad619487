using Gvglg.Evaluation.Patterns;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;

namespace Gvglg.Rendering.Patterns;

/// <summary>A platform level in strips, with a named bar under each pattern.</summary>
public static class PatternPicture
{
    private const int StripColumns = 104;
    private const int TileSize = 11;
    private const int LaneHeight = 19;
    private const double TextSize = 11;

    private static readonly Colour Sky = Colour.Hex(0xD5EBF7);

    public static Canvas Draw(PlatformLevel level, IReadOnlyList<PatternMatch> matches)
    {
        int strips = (level.Width + StripColumns - 1) / StripColumns, width = (level.Width + strips - 1) / strips;
        return Collage.Column(
            [.. Enumerable.Range(0, strips).Select(strip => DrawStrip(level, matches, strip * width, Math.Min(level.Width, (strip + 1) * width)))]).Framed();
    }

    private static Canvas DrawStrip(PlatformLevel level, IReadOnlyList<PatternMatch> matches, int from, int to)
    {
        int width = Math.Max((to - from) * TileSize, (int)Font.Measure(Pattern.EnemyStairValley.Name(), TextSize) + 2), top = level.Height * TileSize;
        var lanes =
            PatternLanes.Pack(matches, from, to, match => (LabelLeft(match) / TileSize, (LabelLeft(match) + LabelWidth(match) + 4) / TileSize));
        var canvas = new Canvas(width, top + lanes.Count * LaneHeight + 2, Colour.Paper);
        canvas.FillRectangle(0, 0, (to - from) * TileSize, top, Sky);
        for (var x = from; x < to; x++)
        {
            foreach (var (height, tile) in level.Columns[x].Index())
            {
                DrawTile(canvas, tile, (x - from) * TileSize, top - (height + 1) * TileSize);
            }
        }

        foreach (var (lane, members) in lanes.Index())
        {
            foreach (var match in members)
            {
                var (colour, y) = (Colour.Series[(int)match.Pattern.Family()], top + 3 + lane * LaneHeight);
                canvas.FillRectangle((match.Start - from) * TileSize + 1, y, (match.End - match.Start) * TileSize - 2, 3, colour);
                canvas.DrawText(match.Pattern.Name(), LabelLeft(match), y + 9, TextSize, colour.Darker(0.3));
            }
        }

        return canvas;

        double LabelWidth(PatternMatch match) => Font.Measure(match.Pattern.Name(), TextSize);

        double LabelLeft(PatternMatch match) => Math.Clamp((match.Start - from) * TileSize, 0, width - LabelWidth(match));
    }

    private static void DrawTile(Canvas canvas, Tile tile, int x, int y)
    {
        var colour = Colour.Hex(tile switch
        {
            Tile.Ground => 0x8A6240,
            Tile.Block => 0x85849A,
            Tile.Brick => 0xC4643F,
            Tile.Question or Tile.Coin => 0xEDB428,
            Tile.Pipe => 0x3C9A52,
            Tile.Enemy => 0x8E2F9E,
            Tile.Pit => 0xF5803A,
            _ => 0xD93A3F,
        });
        if (tile.IsSolid() || tile == Tile.Pit)
        {
            canvas.FillRectangle(x, y, TileSize, TileSize, tile is Tile.Pipe or Tile.Pit ? colour : colour.Darker(0.2));
            canvas.FillRectangle(x, y, TileSize - 1, TileSize - 1, colour);
        }
        else if (tile != Tile.Sky)
        {
            canvas.FillCircle(x + TileSize / 2.0, y + TileSize / 2.0, TileSize * (tile == Tile.Coin ? 0.3 : 0.48), colour);
        }
    }
}
