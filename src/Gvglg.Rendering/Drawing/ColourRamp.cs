namespace Gvglg.Rendering.Drawing;

/// <summary>Colours for the numbers from 0 to 1.</summary>
public sealed class ColourRamp(params Colour[] stops)
{
    /// <summary>The height that <see cref="DrawLegend"/> takes.</summary>
    public const int LegendHeight = 46;

    /// <summary>Pale yellow to deep red: how often, how dangerous.</summary>
    public static ColourRamp Heat { get; } = Of(0xFFF3B0, 0xFDC14F, 0xF5803A, 0xD93A3F, 0x8A1545);

    /// <summary>The colour at a share of the way; shares outside 0 to 1 take the nearest end.</summary>
    public Colour At(double share)
    {
        var position = (double.IsNaN(share) ? 0 : Math.Clamp(share, 0, 1)) * (stops.Length - 1);
        var stop = Math.Min((int)position, stops.Length - 2);
        return stops[stop].Mix(stops[stop + 1], position - stop);
    }

    /// <summary>The ramp as a CSS background, from left to right.</summary>
    public string ToCss() => $"linear-gradient(90deg, {string.Join(", ", stops)})";

    /// <summary>Draws a title, the ramp as a bar beneath it, and what the bar's ends mean.</summary>
    public void DrawLegend(Canvas canvas, int x, int y, int width, string title, string low, string high)
    {
        canvas.DrawText(title, x, y + 7, 13, Colour.Ink);
        for (var column = 0; column < width; column++)
        {
            canvas.FillRectangle(x + column, y + 18, 1, 11, At(column / (width - 1.0)));
        }

        canvas.DrawText(low, x, y + 39, 12, Colour.Muted);
        canvas.DrawText(high, x + width, y + 39, 12, Colour.Muted, TextAnchor.End);
    }

    private static ColourRamp Of(params int[] stops) => new([.. stops.Select(Colour.Hex)]);
}
