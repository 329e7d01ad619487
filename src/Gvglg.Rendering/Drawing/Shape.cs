using System.Numerics;

namespace Gvglg.Rendering.Drawing;

/// <summary>
/// A region of the plane, known by the signed distance to its edge (negative inside). Distances give anti-aliasing,
/// outlines and unions for nothing. <see cref="Min"/> and <see cref="Max"/> bound the region.
/// </summary>
internal sealed record Shape(Vector2 Min, Vector2 Max, Func<Vector2, float> Distance)
{
    public static Shape Empty { get; } = new(Vector2.Zero, Vector2.Zero, _ => float.MaxValue);

    public static Shape Circle(Vector2 centre, float radius) =>
        new(centre - new Vector2(radius), centre + new Vector2(radius), point => Vector2.Distance(point, centre) - radius);

    public static Shape Rectangle(float x, float y, float width, float height, float cornerRadius = 0)
    {
        var half = new Vector2(width, height) / 2;
        var centre = new Vector2(x, y) + half;
        var radius = Math.Min(cornerRadius, Math.Min(half.X, half.Y));
        return new(centre - half, centre + half, point =>
        {
            var beyond = Vector2.Abs(point - centre) - half + new Vector2(radius);
            return Vector2.Max(beyond, Vector2.Zero).Length() + Math.Min(Math.Max(beyond.X, beyond.Y), 0) - radius;
        });
    }

    /// <summary>The inside of a ring of corners, by the even-odd rule.</summary>
    public static Shape Polygon(IReadOnlyList<Vector2> corners)
    {
        if (corners.Count < 3)
        {
            return Empty;
        }

        Vector2[] ring = [.. corners, corners[0]];
        return Around(ring, point => Encloses(ring, point) ? -DistanceToLine(ring, point) : DistanceToLine(ring, point));
    }

    /// <summary>A line through the points, with round ends and joins.</summary>
    public static Shape Line(IReadOnlyList<Vector2> points, float thickness)
    {
        if (points.Count == 0)
        {
            return Empty;
        }

        Vector2[] line = [.. points, points[^1]];
        return Around(line, point => DistanceToLine(line, point)).Grow(thickness / 2);
    }

    public static Shape Union(IEnumerable<Shape> shapes) => shapes.DefaultIfEmpty(Empty).Aggregate((all, next) => all.With(next));

    public Shape With(Shape other) => new(Vector2.Min(Min, other.Min), Vector2.Max(Max, other.Max), point =>
    {
        // The other shape is no nearer than its bounds, which are cheap to measure.
        var distance = Distance(point);
        var toBounds = Vector2.Max(Vector2.Max(other.Min - point, point - other.Max), Vector2.Zero).Length();
        return toBounds > Math.Max(distance, 0) ? distance : Math.Min(distance, other.Distance(point));
    });

    public Shape Without(Shape other) => new(Min, Max, point => Math.Max(Distance(point), -other.Distance(point)));

    public Shape Within(Shape other) => new(Min, Max, point => Math.Max(Distance(point), other.Distance(point)));

    public Shape Grow(float margin) => new(Min - new Vector2(margin), Max + new Vector2(margin), point => Distance(point) - margin);

    /// <summary>A line along the edge.</summary>
    public Shape Edge(float thickness) => new Shape(Min, Max, point => Math.Abs(Distance(point))).Grow(thickness / 2);

    public Shape Move(float x, float y) => Transform(Matrix3x2.CreateTranslation(x, y));

    /// <summary>The shape moved, turned, mirrored or scaled. Distances survive only if both axes scale alike.</summary>
    public Shape Transform(Matrix3x2 matrix)
    {
        if (!Matrix3x2.Invert(matrix, out var inverse))
        {
            return Empty;
        }

        var scale = MathF.Sqrt(Math.Abs(matrix.GetDeterminant()));
        Vector2[] corners = [Min, Max, new(Min.X, Max.Y), new(Max.X, Min.Y)];
        return Around([.. corners.Select(corner => Vector2.Transform(corner, matrix))], point => Distance(Vector2.Transform(point, inverse)) * scale);
    }

    private static Shape Around(Vector2[] points, Func<Vector2, float> distance) =>
        new(points.Aggregate(Vector2.Min), points.Aggregate(Vector2.Max), distance);

    private static float DistanceToLine(Vector2[] line, Vector2 point)
    {
        var nearest = float.MaxValue;
        for (var i = 1; i < line.Length; i++)
        {
            Vector2 along = line[i] - line[i - 1], toPoint = point - line[i - 1];
            var share = Math.Clamp(Vector2.Dot(toPoint, along) / Math.Max(along.LengthSquared(), 1e-12f), 0, 1);
            var distance = (toPoint - (along * share)).LengthSquared();
            nearest = distance < nearest ? distance : nearest;
        }

        return MathF.Sqrt(nearest);
    }

    private static bool Encloses(Vector2[] ring, Vector2 point)
    {
        var inside = false;
        for (var i = 1; i < ring.Length; i++)
        {
            Vector2 from = ring[i - 1], to = ring[i];
            inside ^= (from.Y > point.Y) != (to.Y > point.Y) && point.X < from.X + ((point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X));
        }

        return inside;
    }
}
