using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>What the solver can say of a level.</summary>
public enum SolverVerdict
{
    /// <summary>The budget ran out first.</summary>
    Unknown,

    /// <summary>It found a win.</summary>
    Win,

    /// <summary>It saw every state, and under this seed none wins (within <see cref="SolverLimits.MaxMoves"/>).</summary>
    NoneExists,
}

/// <summary>The solver's answer.</summary>
public sealed record Solution
{
    internal Solution(SolverVerdict verdict, ActionLog? log, IReadOnlyList<GameAction> moves, bool isShortest, long steps, long stepsToWin) =>
        (Verdict, Log, Moves, IsShortest, Steps, StepsToWin) = (verdict, log, moves, isShortest, steps, stepsToWin);

    /// <summary>Whether there is a win.</summary>
    public SolverVerdict Verdict { get; }

    /// <summary>The win, which has been replayed; otherwise null.</summary>
    public ActionLog? Log { get; }

    /// <summary>The moves of the win; otherwise none.</summary>
    public IReadOnlyList<GameAction> Moves { get; }

    /// <summary>Whether it is proven that no win is shorter.</summary>
    public bool IsShortest { get; }

    /// <summary>The steps of the forward model that the search took, shortening included.</summary>
    public long Steps { get; }

    /// <summary>The steps until the first win was found: a measure of how hard the level is.</summary>
    public long StepsToWin { get; }
}

/// <summary>What the solver may spend. Without <see cref="Time"/> or cancellation, the same input gives the same answer.</summary>
public sealed record SolverLimits
{
    /// <summary>Steps of the forward model. With neither this nor <see cref="Time"/>, two million.</summary>
    public long? Steps { get; init; }

    /// <summary>Real time.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>About the most memory that the search holds, in bytes.</summary>
    public long MemoryBytes { get; init; } = 256 << 20;

    /// <summary>Only wins of at most this many moves count.</summary>
    public int? MaxMoves { get; init; }

    /// <summary>Whether to look for a shorter win after the first. That costs a few times as much as the first did.</summary>
    public bool Shorten { get; init; } = true;
}
