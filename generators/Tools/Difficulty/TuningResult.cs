using Gvglg.Evaluation.Difficulty;

namespace Gvglg.Generators.Tuning;

/// <summary>How far tuning has come.</summary>
public readonly record struct TuningProgress
{
    internal TuningProgress(int iterations, long evaluations, ScoredScenario? best) =>
        (Iterations, Evaluations, Scenario, Score) = (iterations, evaluations, best?.Scenario, best?.Score);

    /// <summary>Generations of CMA-ES so far.</summary>
    public int Iterations { get; }

    /// <summary>Scenarios scored so far.</summary>
    public long Evaluations { get; }

    /// <summary>That of the best scenario so far; null until one has no overlap and no blocked path.</summary>
    public double? Difficulty => Score?.Difficulty;

    /// <summary>The best scenario so far.</summary>
    public Scenario? Scenario { get; }

    /// <summary>Its score.</summary>
    public ScenarioScore? Score { get; }
}

/// <summary>A tuned scenario, in which no obstacle that could move overlaps another, and the goal and all waypoints can be reached.</summary>
public sealed record TuningResult
{
    internal TuningResult(Scenario scenario, ScenarioScore score, bool isReached, int iterations, long evaluations) =>
        (Scenario, Score, IsReached, Iterations, Evaluations) = (scenario, score, isReached, iterations, evaluations);

    /// <summary>The best that was found.</summary>
    public Scenario Scenario { get; }

    /// <summary>Its difficulty.</summary>
    public ScenarioScore Score { get; }

    /// <summary>Whether it is within <see cref="ScenarioTuner.Tolerance"/> of the target. If not, it is the nearest found.</summary>
    public bool IsReached { get; }

    /// <summary>The generations of CMA-ES that were made.</summary>
    public int Iterations { get; }

    /// <summary>The scenarios that were scored.</summary>
    public long Evaluations { get; }

    /// <summary>The scenario had no areas or bounds. Obstacles could then move anywhere, and each agent's settings from half to twice their values.</summary>
    public bool HadNoAreas { get; internal init; }
}
