using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>How a level is evaluated. With budgets in steps and time enough, a report is the same anywhere.</summary>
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

    /// <summary>
    /// The real time for all play, of which the solver gets at most half; null for no limit. A report names what it
    /// left out for want of time.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// The work for <see cref="LevelReport.Depth"/>, in steps of the forward model. 0 leaves that out.
    /// </summary>
    public long DepthWork { get; init; }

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
    public Action<Proof>? Solved { get; init; }

    /// <summary>Told, on any thread, how a player did in a run, without a trace.</summary>
    public Action<PlayerReport>? Played { get; init; }

    /// <summary>
    /// These settings with the <see cref="DepthWork"/> of a report, which is less for a small budget.
    /// </summary>
    public EvaluationSettings WithDepth()
    {
        const double UsualWork = 4_000_000, LeastShare = 0.1;
        var share = (double?)Budget.MaxSteps / Budget.Default.MaxSteps ?? 1;
        return this with { DepthWork = (long)(UsualWork * Math.Clamp(share, LeastShare, 1)) };
    }
}
