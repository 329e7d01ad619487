using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>Whether a level is known to be winnable.</summary>
public sealed record Proof
{
    /// <summary>A win and where it comes from, or none and why. The log is not replayed.</summary>
    public Proof(ActionLog? log, string reason) => (Log, Reason) = (log, reason);

    /// <summary>The shortest win that is known, or null.</summary>
    public ActionLog? Log { get; }

    /// <summary>Where the win comes from, or why there is none.</summary>
    public string Reason { get; }

    /// <summary>Whether a log replays to a win.</summary>
    public bool IsProven => Log is not null;

    /// <summary>Whether the solver has tried every state of a game without dice, so that there is no win to find.</summary>
    public bool IsImpossible { get; internal init; }

    /// <summary>Whether the game has no win, whatever the level.</summary>
    internal bool IsBeyondTheGame { get; init; }
}

/// <summary>The head of a report: whether a level can be won, and whether winning takes anything.</summary>
public sealed record Playability
{
    private readonly Check avatars;

    internal Playability(Check avatars, Proof proof, IReadOnlyList<Check> checks, IReadOnlyList<string> leftOut) =>
        (this.avatars, Proof, Checks, LeftOut) = (avatars, proof, checks, leftOut);

    /// <summary>The shortest win known.</summary>
    public Proof Proof { get; }

    /// <summary><c>idle</c>, <c>luck</c> and <c>depth</c>: doing nothing neither dies early nor wins, random play seldom wins, and no win is short.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The work that <see cref="EvaluationSettings.TimeLimit"/> left no time for, in words.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>Whether the level is proven and all three checks pass.</summary>
    public bool IsNonTrivial => Proof.IsProven && Checks.All(check => check.Passed);

    /// <summary>How high the level stands.</summary>
    public Rung Rung => Rung.Of(avatars.Passed, Proof.IsProven, IsNonTrivial);

    /// <summary>A sentence on why it stands there.</summary>
    public string Summary
    {
        get
        {
            string[] faults =
                [.. Checks.Where(check => check.IsJudged && !check.Passed).Select(check => check.Finding)];
            return !avatars.Passed ? $"The level has {avatars.Finding}, and needs {avatars.Limit}."
                : !Proof.IsProven && Proof.IsImpossible ? "The level cannot be won."
                : !Proof.IsProven ? "No win was found, though one may exist."
                : faults.Length > 0 ? $"The level can be won, but {Words.List(faults, "and")}."
                : !IsNonTrivial ? "The level can be won. Time ran out before it was checked for being trivial."
                : "The level can be won, and not by waiting, by luck or in a few moves.";
        }
    }

    internal Playability Without(string work) => new(avatars, Proof, Checks, [.. LeftOut, work]);
}
