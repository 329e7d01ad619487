namespace Gvglg.Evaluation.Depth;

/// <summary>What a part of a level or of its game is to the win, from least to most.</summary>
public enum Bearing
{
    /// <summary>Nothing changes without it.</summary>
    Decoration,

    /// <summary>The win is the same without it, but it gives points.</summary>
    Rewards,

    /// <summary>The win is the same without it, but a player who strays can lose by it.</summary>
    Endangers,

    /// <summary>Without it there is still a win, but a longer or a shorter one.</summary>
    Shapes,

    /// <summary>There is no win without it, or none without getting through it.</summary>
    Needed,
}

/// <summary>What became of the win when something was taken away, or made a wall.</summary>
/// <param name="Name">The sprite, or the rule in VGDL.</param>
/// <param name="Bearing">What it is to the win.</param>
/// <param name="IsProven">
/// False if this rests on a search that gave up, or on wins that may not be the shortest.
/// </param>
/// <param name="ActsAsWall">Whether a wall in its place would leave the win as it is.</param>
public sealed record Finding(string Name, Bearing Bearing, bool IsProven, bool ActsAsWall = false)
{
    /// <summary>Whether at least the change of the win is proven, though perhaps not that there is no other.</summary>
    public bool IsChangeProven { get; internal init; } = IsProven;

    /// <summary>Whether it matters to the win in a way that neither floor nor wall would.</summary>
    public bool DoesWork => Bearing >= Bearing.Shapes && !ActsAsWall;
}
