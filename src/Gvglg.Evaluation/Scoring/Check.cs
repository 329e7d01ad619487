namespace Gvglg.Evaluation;

/// <summary>One thing that is asked of a level, and how the level stands.</summary>
public sealed record Check
{
    internal Check(string name, double? measured, string finding, string limit) => (Name, Measured, Finding, Limit) = (name, measured, finding, limit);

    /// <summary>A fixed word, such as <c>cover</c>.</summary>
    public string Name { get; }

    /// <summary>The value that is compared with the limit; null when there was nothing to measure, such as the length of a win that nobody found.</summary>
    public double? Measured { get; }

    /// <summary>That value in words.</summary>
    public string Finding { get; }

    /// <summary>What is asked, in words.</summary>
    public string Limit { get; }

    /// <summary>Whether the level meets it.</summary>
    public bool Passed => Closeness >= 1;

    /// <summary>False if there was nothing to judge by: time ran out, or no win is known to have a depth.</summary>
    public bool IsJudged { get; internal init; } = true;

    /// <summary>From 0 to 1, how near the level comes; 1 when it passes.</summary>
    public double Closeness { get; private init; } = 1;

    /// <summary>A sentence on what to change.</summary>
    public string Advice { get; private init; } = "Nothing needs to change.";

    /// <summary>The number of runs that measured it; 1 for what does not depend on play.</summary>
    public int Runs { get; internal init; } = 1;

    /// <summary>The number of those runs in which it passed.</summary>
    public int RunsPassed { get; internal init; } = 1;

    internal static Check OutOfTime(string name, string limit) => new(name, null, "not played in time", limit)
    {
        IsJudged = false,
        Closeness = 0,
        Advice = "Give the report more time.",
        Runs = 0,
        RunsPassed = 0,
    };

    internal Check FailedIf(bool fails, double closeness, string advice) =>
        fails && Passed ? this with { Closeness = Math.Clamp(closeness, 0, 0.999), Advice = advice, RunsPassed = 0 } : this;

    /// <summary>The median of several runs' checks, which passes exactly when most of them do.</summary>
    internal static Check Majority(IReadOnlyList<Check> runs) =>
        runs.OrderByDescending(check => check.Closeness).ElementAt(runs.Count / 2) with { Runs = runs.Count, RunsPassed = runs.Count(check => check.Passed) };
}
