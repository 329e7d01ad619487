using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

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

    /// <summary>Told, on any thread, what the logs and the solver prove, long before the report is ready.</summary>
    internal Action<Proof>? Solved { get; init; }

    /// <summary>Told, on any thread, how a player did in a run, without a trace.</summary>
    internal Action<PlayerReport>? Played { get; init; }
}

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
