using System.Globalization;
using System.Numerics;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Sprites;

/// <summary>Paints one square tile of a look in a pose. Its lengths are in the units of a <see cref="Motif"/>.</summary>
internal sealed class TilePainter
{
    private const float Outline = 1.1f;
    private const float WallFace = 7.5f;

    private static readonly Vector2 Centre = new(Motif.Side / 2);
    private static readonly Vector2 GazeReach = new(1.3f, 1.1f);
    private static readonly Shape Chevron = Shape.Line([new(13.5f, 10.5f), new(19.5f, 16), new(13.5f, 21.5f)], 2.6f);

    private readonly Look look;
    private readonly Pose pose;
    private readonly Canvas canvas;
    private readonly Matrix3x2 toPixels;

    private TilePainter(Look look, Pose pose, int size)
    {
        (this.look, this.pose) = (look, pose);
        canvas = new Canvas(size, size, look.Motif.Kind == MotifKind.Ground ? look.Colour : default);
        toPixels = Matrix3x2.CreateScale(size / Motif.Side);
    }

    public static Canvas Paint(Look look, Pose pose, int size)
    {
        var painter = new TilePainter(look, pose, size);
        if (look.Motif.IsTerrain)
        {
            painter.PaintTerrain();
        }
        else
        {
            painter.PaintFigure();
        }

        painter.PaintSigns();
        return painter.canvas;
    }

    private void PaintFigure()
    {
        var turn = Turn() * Matrix3x2.CreateScale(look.HasHalo ? 0.93f : 1, Centre);
        var gaze = look.Motif.Turning == Turning.None ? pose.Facing * GazeReach : Vector2.Zero;
        var strokes = look.Motif.Strokes
            .Select(stroke => stroke with { Shape = (stroke.Has(Stroke.FollowsGaze) ? stroke.Shape.Move(gaze.X, gaze.Y) : stroke.Shape).Transform(turn) })
            .ToList();
        var silhouette = Shape.Union(strokes.Where(stroke => !stroke.Has(Stroke.NoOutline)).Select(stroke => stroke.Shape));
        if (look.HasHalo)
        {
            Fill(silhouette.Grow(Outline + 1.2f), Colour.White);
        }

        Fill(silhouette.Grow(Outline), Colour.Ink);
        strokes.ForEach(stroke => Fill(stroke.Shape, ArtColours.Paint(stroke.Paint, look.Colour)));
    }

    private Matrix3x2 Turn() => look.Motif.Turning switch
    {
        Turning.Rises when pose.Heading is not null => Matrix3x2.CreateRotation(pose.Angle + (MathF.PI / 2), Centre),

        // Mirrored rather than upside down, when it faces left.
        Turning.Turns => Matrix3x2.CreateScale(1, pose.Facing.X < -0.1f ? -1 : 1, Centre) * Matrix3x2.CreateRotation(pose.Angle, Centre),
        Turning.Flips when pose.Facing.X < -0.1f => Matrix3x2.CreateScale(-1, 1, Centre),
        _ => Matrix3x2.Identity,
    };

    private void PaintTerrain()
    {
        var surface = Shape.Rectangle(-Motif.Side, -Motif.Side, 3 * Motif.Side, 3 * Motif.Side);
        if (look.Motif.Kind != MotifKind.Ground)
        {
            var isWall = look.Motif.Kind == MotifKind.Wall;
            var body = Region(0);
            surface = Region(isWall ? WallFace : 0).Grow(-Outline - 0.2f);
            Fill(body, isWall ? look.Colour.Darker(0.8) : look.Colour.Darker(0.42));
            Fill(body.Grow(-Outline - 0.2f), look.Colour.Darker(0.42));
            Fill(surface, look.Colour);
            Fill(surface.Without(surface.Move(0, 1.6f)), look.Colour.Lighter(isWall ? 0.35 : 0.2));
        }

        foreach (var stroke in look.Motif.Strokes.Where(stroke => stroke.ShowsIn(pose)))
        {
            Fill(stroke.Shape.Within(surface), ArtColours.Paint(stroke.Paint, look.Colour));
        }
    }

    /// <summary>The tile, rounded where it ends and running on out of sight where it is joined.</summary>
    private Shape Region(float bottomMargin)
    {
        float Beyond(Sides side, float otherwise = 0) => pose.Joins.HasFlag(side) ? Motif.Side : otherwise;
        float left = Beyond(Sides.Left), top = Beyond(Sides.Up);
        return Shape.Rectangle(-left, -top, left + Motif.Side + Beyond(Sides.Right), top + Motif.Side + Beyond(Sides.Down, -bottomMargin), 5);
    }

    private void PaintSigns()
    {
        if (look.HasChevron && pose.Heading is not null)
        {
            var chevron = Chevron.Transform(Matrix3x2.CreateRotation(pose.Angle, Centre));
            Fill(chevron.Grow(Outline), Colour.Ink);
            Fill(chevron, Colour.White);
        }

        if (look.Badge > 0)
        {
            var unit = canvas.Width / Motif.Side;
            Fill(Shape.Circle(new(24.5f, 24.5f), 7), Colour.Ink);
            canvas.DrawText(look.Badge.ToString(CultureInfo.InvariantCulture), 24.5 * unit, 24.8 * unit, 12 * unit, Colour.White, TextAnchor.Middle);
        }
    }

    private void Fill(Shape shape, Colour colour) => canvas.Fill(shape.Transform(toPixels), colour);
}
