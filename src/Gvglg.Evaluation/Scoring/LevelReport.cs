using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation;

/// <summary>How a level is evaluated. With budgets in steps, the same settings give the same report on any machine.</summary>
public sealed record EvaluationSettings
{
    /// <summary>Decides every game that is played.</summary>
    public int Seed { get; init; }

    /// <summary>How often the paper's protocol is played. The majority decides each constraint.</summary>
    public int Runs { get; init; } = 1;

    /// <summary>What a player may spend on a move.</summary>
    public Budget Budget { get; init; }

    /// <summary>The steps of the forward model that the solver may spend on finding a win, or a shorter one. 0 leaves the solver out.</summary>
    public long SolverSteps { get; init; } = 2_000_000;

    /// <summary>Logs that are said to win the level. Each is replayed.</summary>
    public IReadOnlyList<ActionLog> Logs { get; init; } = [];

    /// <summary>The sprites of the map measures' reference tiles, or null for those of <see cref="LevelMap.Measure"/>.</summary>
    public IReadOnlyList<string>? References { get; init; }

    /// <summary>The sprites of their target tiles, likewise.</summary>
    public IReadOnlyList<string>? Targets { get; init; }

    /// <summary>Whether to fill in <see cref="PlayerReport.Trace"/>.</summary>
    public bool KeepTraces { get; init; }

    /// <summary>How many runs may be played at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}

/// <summary>Whether a level is known to be winnable.</summary>
/// <param name="Log">The shortest win that is known, or null.</param>
/// <param name="Reason">Where the win comes from, or why there is none.</param>
public sealed record Proof(ActionLog? Log, string Reason)
{
    /// <summary>Whether a log replays to a win.</summary>
    public bool IsProven => Log is not null;
}

/// <summary>The head of a report: whether a level can be won, and whether winning takes anything.</summary>
/// <param name="Proof">The shortest win known.</param>
/// <param name="Checks">
/// <c>idle</c>, <c>luck</c> and <c>depth</c>: doing nothing neither dies early nor wins, random play seldom wins, and no win is short.
/// </param>
public sealed record Playability(Proof Proof, IReadOnlyList<Check> Checks)
{
    /// <summary>Whether all three checks pass.</summary>
    public bool IsNonTrivial => Checks.All(check => check.Passed);
}

/// <summary>All that is said of a level.</summary>
/// <param name="Proof">The shortest win known.</param>
/// <param name="NonTrivial">The checks of <see cref="Playability"/>.</param>
/// <param name="Constraints">The paper's seven: <c>avatar</c>, <c>sprites</c>, <c>goals</c>, <c>cover</c>, <c>length</c>, <c>win</c> and <c>death</c>.</param>
/// <param name="FitnessTerms">The terms of the paper's fitness, averaged over the runs.</param>
/// <param name="Players">How each player did, over all runs.</param>
public sealed record LevelReport(
    Proof Proof, IReadOnlyList<Check> NonTrivial, IReadOnlyList<Check> Constraints, Fitness FitnessTerms, IReadOnlyList<PlayerReport> Players)
{
    /// <summary>The six map measures.</summary>
    public required MapReport Map { get; init; }

    /// <summary>The danger along the shortest win; null without one.</summary>
    public LevelDifficulty? Difficulty { get; init; }

    /// <summary>Why a limit of the engine stopped one of the games, which then counts as lost; otherwise null.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether all checks of <see cref="NonTrivial"/> pass.</summary>
    public bool IsNonTrivial => NonTrivial.All(check => check.Passed);

    /// <summary>Whether all seven constraints pass.</summary>
    public bool Feasible => Constraints.All(check => check.Passed);

    /// <summary>The paper's fitness, from 0 to 1. It is measured for an infeasible level too.</summary>
    public double Fitness => FitnessTerms.Value;
}
