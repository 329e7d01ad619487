using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;

namespace Gvglg.Evaluation;

/// <summary>All that is said of a level.</summary>
public sealed record LevelReport
{
    internal LevelReport(
        Proof proof, IReadOnlyList<Check> nonTrivialChecks, IReadOnlyList<Check> constraints, FitnessTerms fitnessTerms,
        IReadOnlyList<PlayerReport> players) =>
        (Proof, NonTrivialChecks, Constraints, FitnessTerms, Players) = (proof, nonTrivialChecks, constraints, fitnessTerms, players);

    /// <summary>The shortest win known.</summary>
    public Proof Proof { get; }

    /// <summary>The checks of <see cref="Playability"/>.</summary>
    public IReadOnlyList<Check> NonTrivialChecks { get; }

    /// <summary>The paper's seven: <c>avatar</c>, <c>sprites</c>, <c>goals</c>, <c>cover</c>, <c>length</c>, <c>win</c> and <c>death</c>.</summary>
    public IReadOnlyList<Check> Constraints { get; }

    /// <summary>The terms of the paper's fitness, averaged over the runs.</summary>
    public FitnessTerms FitnessTerms { get; }

    /// <summary>How each player did, over all runs.</summary>
    public IReadOnlyList<PlayerReport> Players { get; }

    /// <summary>The six map measures.</summary>
    public MapReport Map { get; internal init; } = null!;

    /// <summary>The danger along the shortest win; null without one.</summary>
    public LevelDifficulty? Difficulty { get; internal init; }

    /// <summary>Why a limit of the engine stopped one of the games, which then counts as lost; otherwise null.</summary>
    public string? Fault { get; internal init; }

    /// <summary>Whether all checks of <see cref="NonTrivialChecks"/> pass.</summary>
    public bool IsNonTrivial => NonTrivialChecks.All(check => check.Passed);

    /// <summary>Whether all seven constraints pass.</summary>
    public bool IsFeasible => Constraints.All(check => check.Passed);

    /// <summary>The paper's fitness, from 0 to 1. It is measured for an infeasible level too.</summary>
    public double Fitness => FitnessTerms.Value;
}
