using System.Numerics;

namespace Gvglg.Rendering.Drawing;

/// <summary>An sRGB colour with straight alpha, laid out as ImageSharp's <c>Rgba32</c>.</summary>
public readonly record struct Colour(byte R, byte G, byte B, byte A = 255)
{
    public static Colour White => Hex(0xFFFFFF);

    public static Colour Black => Hex(0x000000);

    /// <summary>The near-black of text and outlines.</summary>
    public static Colour Ink => Hex(0x232136);

    /// <summary>The near-white behind charts and sheets.</summary>
    public static Colour Paper => Hex(0xFAF7F0);

    /// <summary>Secondary text and axes on <see cref="Paper"/>.</summary>
    public static Colour Muted => Hex(0x6E6A80);

    /// <summary>Colours for the series of a chart: Okabe and Ito's, which colour-blind readers can tell apart.</summary>
    public static IReadOnlyList<Colour> Series { get; } =
        [Hex(0x0072B2), Hex(0xD55E00), Hex(0x009E73), Hex(0xCC79A7), Hex(0xE69F00), Hex(0x56B4E9), Hex(0x000000), Hex(0xF0E442)];

    public static Colour Hex(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    public Colour WithOpacity(double opacity) => this with { A = (byte)Math.Round(Math.Clamp(opacity, 0, 1) * 255) };

    /// <summary>This colour at 0, the other at 1.</summary>
    public Colour Mix(Colour other, double share)
    {
        var mixed = Vector4.Lerp(new(R, G, B, A), new(other.R, other.G, other.B, other.A), (float)Math.Clamp(share, 0, 1)) + new Vector4(0.5f);
        return new((byte)mixed.X, (byte)mixed.Y, (byte)mixed.Z, (byte)mixed.W);
    }

    public Colour Lighter(double share) => Mix(White with { A = A }, share);

    public Colour Darker(double share) => Mix(Ink with { A = A }, share);

    /// <summary>This colour painted over another, covering that share of the pixel.</summary>
    public Colour Over(Colour below, float coverage = 1)
    {
        var opacity = A / 255f * coverage;
        if (opacity is <= 0 or >= 1)
        {
            return opacity <= 0 ? below : this;
        }

        var total = opacity + (below.A / 255f * (1 - opacity));
        return below.Mix(this, opacity / total).WithOpacity(total);
    }

    /// <summary>How unlike two colours look, from 0 to about 1.</summary>
    public double DistanceTo(Colour other)
    {
        double red = R - other.R, green = G - other.G, blue = B - other.B;
        return Math.Sqrt((3 * red * red) + (4 * green * green) + (2 * blue * blue)) / 765;
    }

    /// <summary>The colour as CSS writes it, without its alpha.</summary>
    public override string ToString() => $"#{R:x2}{G:x2}{B:x2}";
}
