using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>What <see cref="LevelScreen"/> found.</summary>
public sealed record Screening
{
    internal Screening(double violation, int runsPassed, Check? failed, double fitness, ActionLog? win) =>
        (Violation, RunsPassed, Failed, Fitness, Win) = (violation, runsPassed, failed, fitness, win);

    /// <summary>From 0, if every stage passed, to 1. It falls with each stage that passed, and with how near the failed one came.</summary>
    public double Violation { get; }

    /// <summary>The runs in which all seven constraints held.</summary>
    public int RunsPassed { get; }

    /// <summary>The constraint that ended the evaluation, if one did.</summary>
    public Check? Failed { get; }

    /// <summary>The paper's fitness if every run passed, else 0.</summary>
    public double Fitness { get; }

    /// <summary>A game that <c>humanlike</c> won, if there was one.</summary>
    public ActionLog? Win { get; }
}
