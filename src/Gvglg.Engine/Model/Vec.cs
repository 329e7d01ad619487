using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Gvglg.Engine;

/// <summary>A direction or velocity. Y grows downwards.</summary>
internal readonly record struct Vec(double X, double Y)
{
    public bool IsZero => X == 0 && Y == 0;
    public double Length => Math.Sqrt(X * X + Y * Y);

    private static ReadOnlySpan<double> Units => [0, -1, -1, 0, 0, 1, 1, 0, 0, 0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec Of(Heading heading) => new(Units[(int)heading * 2], Units[(int)heading * 2 + 1]);

    public static Vec Of((int X, int Y) direction) => new(direction.X, direction.Y);

    public static Vec AtAngle(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    public static Vec operator -(Vec value) => new(-value.X, -value.Y);

    public static Vec operator +(Vec left, Vec right) => new(left.X + right.X, left.Y + right.Y);

    public static Vec operator -(Vec left, Vec right) => new(left.X - right.X, left.Y - right.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(Vec other) => Vector128.Create(X, Y) == Vector128.Create(other.X, other.Y);

    /// <summary>The same direction at length one; zero stays zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec Unit()
    {
        // Most directions lie along an axis, which spares a root and two divisions.
        var square = X * X + Y * Y;
        if (square == 1)
        {
            return this;
        }

        var length = Math.Sqrt(square);
        return length == 0 ? default : new(X / length, Y / length);
    }
}

/// <summary>The four grid directions, in the order in which dice pick among them.</summary>
internal enum Heading : byte { Up, Left, Down, Right, None }
