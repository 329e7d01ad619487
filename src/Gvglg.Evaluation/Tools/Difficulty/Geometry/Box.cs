namespace Gvglg.Evaluation.Difficulty;

/// <summary>An obstacle's rectangle, ready for the tests that a search makes by the million.</summary>
internal readonly struct Box
{
    private readonly Point half;
    private readonly Point axis;

    public Box(Obstacle obstacle, double margin)
    {
        var (sin, cos) = double.SinCosPi(obstacle.Angle / 180);
        (Centre, half, axis) = (obstacle.Position, obstacle.Size * 0.5 + new Point(margin, margin), new Point(cos, sin));
        Reach = new Point(ReachAlong(new Point(1, 0)), ReachAlong(new Point(0, 1)));
    }

    public Point Centre { get; }

    /// <summary>Half the size of the upright rectangle round it.</summary>
    public Point Reach { get; }

    private Point Normal => new(-axis.Y, axis.X);

    /// <summary>In the order that has the inside where the cross product is positive.</summary>
    public Point[] Corners()
    {
        Point along = axis * half.X, across = Normal * half.Y;
        return [Centre - along - across, Centre + along - across, Centre + along + across, Centre - along + across];
    }

    /// <summary>Whether a segment, which may be a point, touches it: no axis of either separates them.</summary>
    public bool Meets(Point from, Point to)
    {
        Point middle = (from + to) * 0.5 - Centre, arm = (to - from) * 0.5;
        double along = Math.Abs(axis.Dot(arm)), across = Math.Abs(axis.Cross(arm));
        return Math.Abs(arm.Cross(middle)) <= half.X * across + half.Y * along
            && Math.Abs(axis.Dot(middle)) <= half.X + along
            && Math.Abs(axis.Cross(middle)) <= half.Y + across;
    }

    /// <summary>The shortest move that takes it out of the other; none if they are apart or only touch.</summary>
    public Point WayOutOf(in Box other)
    {
        var offset = Centre - other.Centre;
        if (Math.Abs(offset.X) >= Reach.X + other.Reach.X || Math.Abs(offset.Y) >= Reach.Y + other.Reach.Y)
        {
            return default;
        }

        (var least, Point way) = (double.PositiveInfinity, default);
        foreach (var direction in (ReadOnlySpan<Point>)[axis, Normal, other.axis, other.Normal])
        {
            var depth = ReachAlong(direction) + other.ReachAlong(direction) - Math.Abs(offset.Dot(direction));
            (least, way) = depth < least ? (depth, direction * Math.CopySign(depth, offset.Dot(direction))) : (least, way);
        }

        return least > 0 ? way : default;
    }

    private double ReachAlong(Point direction) => half.X * Math.Abs(axis.Dot(direction)) + half.Y * Math.Abs(axis.Cross(direction));
}
