namespace Gvglg.Generators.Designing;

/// <summary>A direction or an offset on the grid. The default is none.</summary>
internal readonly record struct Step(int X, int Y)
{
    public static readonly Step Up = new(0, -1), Left = new(-1, 0), Down = new(0, 1), Right = new(1, 0);
    public static readonly Step[] Sides = [Up, Left, Down, Right];
    public static readonly Step[] Around = [.. Sides, new(-1, -1), new(1, -1), new(-1, 1), new(1, 1)];

    public bool IsNone => X == 0 && Y == 0;

    /// <summary>The positive direction at a right angle to this one.</summary>
    public Step Across => X == 0 ? Right : Down;

    public static Step operator -(Step step) => new(-step.X, -step.Y);

    public static Step operator *(Step step, int times) => new(step.X * times, step.Y * times);

    /// <summary>The side that an offset points to most.</summary>
    public static Step Towards(int x, int y) => Math.Abs(x) >= Math.Abs(y) ? new(Math.Sign(x), 0) : new(0, Math.Sign(y));
}
