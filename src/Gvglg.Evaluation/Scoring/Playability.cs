using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>Whether a level is known to be winnable.</summary>
public sealed record Proof
{
    internal Proof(ActionLog? log, string reason) => (Log, Reason) = (log, reason);

    /// <summary>The shortest win that is known, or null.</summary>
    public ActionLog? Log { get; }

    /// <summary>Where the win comes from, or why there is none.</summary>
    public string Reason { get; }

    /// <summary>Whether a log replays to a win.</summary>
    public bool IsProven => Log is not null;

    /// <summary>Whether the solver has tried every state of a game without dice, so that there is no win to find.</summary>
    internal bool IsImpossible { get; init; }
}

/// <summary>The head of a report: whether a level can be won, and whether winning takes anything.</summary>
public sealed record Playability
{
    internal Playability(Proof proof, IReadOnlyList<Check> checks) => (Proof, Checks) = (proof, checks);

    /// <summary>The shortest win known.</summary>
    public Proof Proof { get; }

    /// <summary><c>idle</c>, <c>luck</c> and <c>depth</c>: doing nothing neither dies early nor wins, random play seldom wins, and no win is short.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>Whether all three checks pass.</summary>
    public bool IsNonTrivial => Checks.All(check => check.Passed);
}
