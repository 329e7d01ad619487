using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>
/// A level to help with, and what the help may change and spend. Without <see cref="Time"/>, the same request gets the
/// same answer.
/// </summary>
/// <param name="Game">The game.</param>
/// <param name="Level">The level, which need not be valid.</param>
public sealed record AssistRequest(GameDescription Game, Level Level)
{
    /// <summary>The cells that must stay as they are, each as <c>y * width + x</c>.</summary>
    public IReadOnlySet<int> Locked { get; init; } = new HashSet<int>();

    /// <summary>Decides every edit that is tried and every game that is played.</summary>
    public int Seed { get; init; }

    /// <summary>A win that is known already. It is replayed before it is believed.</summary>
    public ActionLog? Win { get; init; }

    /// <summary>Steps of the forward model. Work that is under way when they run out is finished.</summary>
    public long Steps { get; init; } = 8_000_000;

    /// <summary>Real time, after which the best so far is the answer.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>
    /// Sees the first level that is played, and each that brings a new kind of active sprite, before the solver does.
    /// It may throw.
    /// </summary>
    public Action<Level>? Vet { get; init; }

    /// <summary>Told the share of the budget that is spent.</summary>
    public Action<double>? Progress { get; init; }
}
