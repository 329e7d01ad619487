using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Sprites;

/// <summary>One drawing of the art files, on a square of <see cref="Side"/> units.</summary>
/// <param name="Name">What it shows.</param>
/// <param name="Keywords">The words of an <c>img</c> that call for it, its name among them.</param>
/// <param name="Kind">How it sits on a tile.</param>
/// <param name="Colour">Its body's colour when nothing asks for another.</param>
/// <param name="Turning">How it shows which way it faces.</param>
/// <param name="Strokes">Back to front.</param>
internal sealed record Motif(string Name, IReadOnlyList<string> Keywords, MotifKind Kind, Colour Colour, Turning Turning, IReadOnlyList<Stroke> Strokes)
{
    public const float Side = 32;

    public bool IsTerrain => Kind != MotifKind.Figure;

    public bool ShowsFacing => Turning != Turning.None || Strokes.Any(stroke => stroke.Has(Stroke.FollowsGaze));
}

internal enum MotifKind
{
    /// <summary>Stands on a tile, with an outline.</summary>
    Figure,

    /// <summary>Fills its tile quietly, under everything else.</summary>
    Ground,

    /// <summary>Runs together with its neighbours into one flat region.</summary>
    Patch,

    /// <summary>Runs together with its neighbours, and shows a front face.</summary>
    Wall,
}

internal enum Turning
{
    None,

    /// <summary>Drawn facing right, and mirrored to face left.</summary>
    Flips,

    /// <summary>Drawn facing right, and rotated.</summary>
    Turns,

    /// <summary>Drawn facing up, and rotated.</summary>
    Rises,
}

/// <summary>A shape in one paint. <paramref name="Marks"/> are the signs that stood before the paint's name.</summary>
internal sealed record Stroke(string Marks, string Paint, Shape Shape)
{
    public const char Mirrored = '~';
    public const char FollowsGaze = '@';
    public const char NoOutline = '+';

    public bool Has(char mark) => Marks.Contains(mark, StringComparison.Ordinal);

    /// <summary>A digit ties a stroke to one variant of the tile, and <c>^</c>, <c>&lt;</c> or <c>&gt;</c> to a side that is not joined.</summary>
    public bool ShowsIn(Pose pose) => Marks.All(mark => mark switch
    {
        '^' => !pose.Joins.HasFlag(Sides.Up),
        '<' => !pose.Joins.HasFlag(Sides.Left),
        '>' => !pose.Joins.HasFlag(Sides.Right),
        _ => !char.IsAsciiDigit(mark) || mark - '0' == pose.Variant,
    });
}
