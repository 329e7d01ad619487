using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Plots;

/// <summary>Puts pictures together.</summary>
public static class Collage
{
    private const int Gap = 10;
    private const int CaptionHeight = 20;

    /// <summary>The pictures in rows of <paramref name="columns"/>, each row as high and each column as wide as it needs.</summary>
    public static Canvas Grid(IReadOnlyList<Canvas> pictures, int columns)
    {
        Canvas[][] rows = [.. pictures.Chunk(columns)];
        int[] widths =
            [.. Enumerable.Range(0, Math.Min(columns, pictures.Count)).Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Width ?? 0) + Gap)];
        int[] heights = [.. rows.Select(row => row.Max(picture => picture.Height) + Gap)];
        var canvas = new Canvas(Math.Max(1, widths.Sum() - Gap), Math.Max(1, heights.Sum() - Gap), Colour.Paper);
        for (var i = 0; i < pictures.Count; i++)
        {
            canvas.DrawImage(pictures[i], widths[..(i % columns)].Sum(), heights[..(i / columns)].Sum());
        }

        return canvas;
    }

    public static Canvas Row(params IReadOnlyList<Canvas> pictures) => Grid(pictures, Math.Max(1, pictures.Count));

    public static Canvas Column(params IReadOnlyList<Canvas> pictures) => Grid(pictures, 1);

    /// <summary>The picture under a line of text, widened if the text needs it.</summary>
    public static Canvas Captioned(this Canvas picture, string caption, double size = 12)
    {
        var canvas = new Canvas(Math.Max(picture.Width, (int)Font.Measure(caption, size) + 1), picture.Height + CaptionHeight, Colour.Paper);
        canvas.DrawText(caption, 0, CaptionHeight / 2.0 - 1, size, Colour.Ink);
        canvas.DrawImage(picture, 0, CaptionHeight);
        return canvas;
    }

    /// <summary>The picture with a margin.</summary>
    public static Canvas Framed(this Canvas picture)
    {
        var canvas = new Canvas(picture.Width + 2 * Gap, picture.Height + 2 * Gap, Colour.Paper);
        canvas.DrawImage(picture, Gap, Gap);
        return canvas;
    }
}
