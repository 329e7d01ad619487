using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>A level to help with, and what the help may change and spend. Without <see cref="Time"/>, the same request gets the same answer.</summary>
internal sealed record AssistRequest(GameDescription Game, Level Level)
{
    /// <summary>The cells that must stay as they are, each as <c>y * width + x</c>.</summary>
    public IReadOnlySet<int> Locked { get; init; } = new HashSet<int>();

    public int Seed { get; init; }

    /// <summary>A win that is known already. It is replayed before it is believed.</summary>
    public ActionLog? Win { get; init; }

    /// <summary>Steps of the forward model. Work that is under way when they run out is finished.</summary>
    public long Steps { get; init; } = 8_000_000;

    /// <summary>Real time, after which the best so far is the answer.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>Sees the first level that is played, and each that brings a new kind of active sprite, before the solver does. It may throw.</summary>
    public Action<Level>? Vet { get; init; }

    /// <summary>Told the share of the budget that is spent.</summary>
    public Action<double>? Progress { get; init; }
}

/// <summary>A changed level, and the proof that it can be won.</summary>
/// <param name="Level">The level.</param>
/// <param name="Win">Moves that win it.</param>
/// <param name="Changes">The cells that differ from the level that it was made from.</param>
/// <param name="Title">What it is for, in a few words.</param>
/// <param name="Edit">What was changed, in a sentence.</param>
/// <param name="Gain">What was measured before and after.</param>
internal sealed record Proposal(Level Level, ActionLog Win, IReadOnlyList<int> Changes, string Title, string Edit, Gain Gain)
{
    public static Proposal Of(Proven proven, string title, Gain gain) =>
        new(proven.Board.ToLevel(), proven.Win, proven.Board.Changes, title, Wording.Edit(proven.Board), gain);
}

/// <summary>A measure of two levels, for a person to read as "34 → 53 moves to win".</summary>
internal sealed record Gain(string Measure, string Before, string After);

internal enum Outcome
{
    Changed,

    /// <summary>The level is as it was asked to be.</summary>
    AlreadySo,

    /// <summary>The game, the locks or the budget did not allow it.</summary>
    NotFound,
}

/// <summary>The answer to a request for one edit. <paramref name="Message"/> says it in a sentence or two.</summary>
internal sealed record Advice(Outcome Outcome, string Message, Proposal? Proposal = null);
