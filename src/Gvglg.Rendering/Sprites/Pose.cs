using System.Numerics;

namespace Gvglg.Rendering.Sprites;

/// <summary>All that makes two tiles of one sprite differ. The default faces nowhere and stands alone.</summary>
/// <param name="Heading">Sixteenths of a turn, clockwise from the right.</param>
/// <param name="Joins">The sides on which the same sprite continues.</param>
/// <param name="Variant">0 is plain; 1 and 2 add a tuft, a ripple or a crack.</param>
public readonly record struct Pose(int? Heading = null, Sides Joins = Sides.None, int Variant = 0)
{
    private const int Headings = 16;

    public float Angle => MathF.Tau * (Heading ?? 0) / Headings;

    public Vector2 Facing => Heading is null ? Vector2.Zero : new(MathF.Cos(Angle), MathF.Sin(Angle));

    /// <summary>Null for VGDL's <c>NONE</c> and <c>NIL</c>.</summary>
    public static int? HeadingOf(double x, double y) => (x, y) is (0, 0) or (-1, -1) || double.IsNaN(x + y)
        ? null
        : ((int)Math.Round(Math.Atan2(y, x) / Math.Tau * Headings) + Headings) % Headings;

    /// <summary>The variant for a tile: mostly plain, and with no pattern that the eye picks up.</summary>
    public static int VariantAt(int column, int row)
    {
        var mixed = unchecked((uint)((column * 374761393) + (row * 668265263)));
        var variant = (int)((unchecked((mixed ^ (mixed >> 13)) * 1274126177) >> 16) % 6);
        return variant <= 2 ? variant : 0;
    }
}

/// <summary>The values are those in the names of GVGAI's autotiling files.</summary>
[Flags]
public enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Up = 4,
    Down = 8,
}
