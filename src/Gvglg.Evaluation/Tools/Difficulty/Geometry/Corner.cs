namespace Gvglg.Evaluation.Difficulty;

/// <summary>
/// A node of the visibility graph: a point where a path may bend, with the directions of the outline on both sides. An end of a path has none.
/// </summary>
internal readonly record struct Corner(Point At, Point Before = default, Point After = default)
{
    private const double Tolerance = 1e-6;

    /// <summary>The convex corners of an outline whose inside is where the cross product is positive. A side shorter than the grain has no direction.</summary>
    public static IEnumerable<Corner> Of(Point[] ring, double grain)
    {
        for (var i = 0; i < ring.Length; i++)
        {
            var corner = new Corner(ring[i], Direction(ring[(i + ring.Length - 1) % ring.Length] - ring[i]), Direction(ring[(i + 1) % ring.Length] - ring[i]));
            if (corner.After.Cross(corner.Before) > 0 || corner.Before == default || corner.After == default)
            {
                yield return corner;
            }
        }

        Point Direction(Point side) => side.Length < grain ? default : side * (1 / side.Length);
    }

    /// <summary>Whether the line between the two only grazes the obstacles at both. No other line is part of a shortest path.</summary>
    public bool IsTangentWith(in Corner other)
    {
        var line = other.At - At;
        var least = -Tolerance * line.Dot(line);
        return line.Cross(Before) * line.Cross(After) >= least && line.Cross(other.Before) * line.Cross(other.After) >= least;
    }
}
