namespace Gvglg.Evaluation.Difficulty;

/// <summary>A place, offset or size in a scenario's plane. Pictures show x to the right and y downwards.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Downwards.</param>
public readonly record struct Point(double X, double Y)
{
    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>The sum of each coordinate.</summary>
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>The offset from <paramref name="b"/> to <paramref name="a"/>.</summary>
    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>Both coordinates scaled.</summary>
    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The point as a scenario file writes it.</summary>
    public override string ToString() => FormattableString.Invariant($"[{X}, {Y}]");

    internal double Dot(Point other) => X * other.X + Y * other.Y;

    internal double Cross(Point other) => X * other.Y - Y * other.X;
}
