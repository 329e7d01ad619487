using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>The answer to a request for one edit.</summary>
public sealed record Advice
{
    internal Advice(string message, Proposal? proposal = null) => (Message, Proposal) = (message, proposal);

    /// <summary>The answer in a sentence or two.</summary>
    public string Message { get; }

    /// <summary>The edit; null if none is needed, or none was found.</summary>
    public Proposal? Proposal { get; }

    /// <summary>Whether an edit is needed, but the game, the locks or the budget allowed none.</summary>
    public bool IsRefused { get; private init; }

    internal static Advice NotFound(string message) => new(message) { IsRefused = true };
}

/// <summary>A changed level, and the proof that it can be won.</summary>
public sealed record Proposal
{
    internal Proposal(Proven proven, string title, Gain gain)
    {
        (Level, Win, Changes) = (proven.Board.ToLevel(), proven.Win, proven.Board.Changes);
        (Title, Edit, Gain) = (title, Wording.Edit(proven.Board), gain);
    }

    /// <summary>The level.</summary>
    public Level Level { get; }

    /// <summary>Moves that win it.</summary>
    public ActionLog Win { get; }

    /// <summary>The cells that differ from the level that it was made from, each as <c>y * width + x</c>.</summary>
    public IReadOnlyList<int> Changes { get; }

    /// <summary>What it is for, in a few words.</summary>
    public string Title { get; }

    /// <summary>What was changed, in a sentence.</summary>
    public string Edit { get; }

    /// <summary>What was measured before and after.</summary>
    public Gain Gain { get; }
}

/// <summary>A measure of two levels, for a person to read as "34 → 53 moves to win".</summary>
/// <param name="Measure">What is measured, in words that follow the value.</param>
/// <param name="Before">The value of the level that was given.</param>
/// <param name="After">The value of the one that is proposed.</param>
public sealed record Gain(string Measure, string Before, string After)
{
    /// <summary>Whether the values are the lengths of wins, which a longer search may shorten.</summary>
    public bool CountsMoves => Measure.StartsWith(Wording.MovesToWin, StringComparison.Ordinal);
}
