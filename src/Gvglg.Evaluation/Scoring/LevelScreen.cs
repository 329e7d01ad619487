using Gvglg.Sdk;
using static MoreLinq.Extensions.TakeUntilExtension;

namespace Gvglg.Evaluation;

/// <summary>
/// The paper's seven constraints for use inside a search. They are checked in stages from cheap to dear (layout, <c>donothing</c>, <c>onestep</c>,
/// rehearsals, whole runs), and the first stage that fails ends the evaluation. Thread-safe.
/// </summary>
public sealed class LevelScreen(GameDescription game)
{
    private const int StagesBeforeRuns = 4;
    private const int RehearsalsThatMayFail = 2;

    // A tree search looks only one move less far ahead on a tenth of its budget, so it plays much the same game.
    private static readonly Budget RehearsalBudget = Budget.Steps(200);

    /// <summary>
    /// How many runs of the protocol a level must pass in a row. One that fails costs no more for this; one that passes is less likely to be lucky.
    /// </summary>
    public int Runs { get; init; } = 1;

    /// <summary>
    /// Quick games of <c>humanlike</c> at 200 steps a move, played before any run. A level that fails <c>win</c> or <c>length</c> in three gets no run.
    /// </summary>
    public int Rehearsals { get; init; }

    /// <summary>What a player may spend on a move in a run.</summary>
    public Budget Budget { get; init; }

    /// <summary>The moves after which <c>humanlike</c> is taken not to win. By default it plays to the game's end.</summary>
    public int MaxMoves { get; init; } = int.MaxValue;

    /// <summary>Plays a level until its verdict is known.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Screening Judge(Level level, int seed, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Runs, 1);
        Playtest PlaytestOf(int run, Budget budget) =>
            new(game, level, SplitMix.Derive(seed, run), budget, cancellation);
        List<Stage> stages = [.. StagesOf(level, PlaytestOf).TakeUntil(stage => stage.Failed is not null)];
        var stageCount = StagesBeforeRuns + Runs;
        return new Screening(
            (stageCount - stages.Sum(stage => stage.Closeness)) / stageCount,
            stages.Skip(StagesBeforeRuns).Count(stage => stage.Failed is null),
            stages[^1].Failed,
            stages[^1].Failed is null ? stages[^1].Fitness : 0,
            stages.Select(stage => stage.Win).LastOrDefault(win => win is not null));
    }

    private static Check IdleStart(IEnumerable<Play> idle) => PlayConstraints.Idle("death", [.. idle.TakeUntil(play => play.Lost || play.Won)], int.MaxValue);

    private static Check GreedyStart(Playtest playtest) =>
        PlayConstraints.Length(playtest.OneStep(PlayConstraints.LeastSolutionLength - 1).TakeUntil(play => play.Won));

    private IEnumerable<Stage> StagesOf(Level level, Func<int, Budget, Playtest> playtestOf)
    {
        yield return Stage.Of([.. LayoutConstraints.Measure(game, level)]);

        Playtest[] runs = [.. Enumerable.Range(0, Runs).Select(run => playtestOf(run, Budget))];
        yield return Stage.Of(IdleStart(runs.SelectMany(run => run.DoNothing(PlayConstraints.LeastIdleSurvival))));
        yield return Stage.Of(GreedyStart(runs[0]));
        yield return Rehearse(Enumerable.Range(Runs, Rehearsals).Select(run => playtestOf(run, RehearsalBudget)));
        foreach (var run in runs)
        {
            yield return run != runs[0] && GreedyStart(run) is { Passed: false } length
                ? Stage.Of(length) with { Closeness = 0 }
                : PlayRun(run, isLast: run == runs[^1]);
        }
    }

    private Stage Rehearse(IEnumerable<Playtest> playtests)
    {
        var failures = 0;
        List<Stage> games = [.. playtests.Select(playtest => Stage.Of(playtest.Humanlike(MaxMoves)))
            .TakeUntil(one => one.Failed is not null && ++failures > RehearsalsThatMayFail)];
        var win = games.Select(one => one.Win).LastOrDefault(log => log is not null);
        return failures > RehearsalsThatMayFail ? new Stage(games.Sum(one => one.Closeness) / Rehearsals, games[^1].Failed, win) : new Stage(1, null, win);
    }

    private Stage PlayRun(Playtest playtest, bool isLast)
    {
        var humanlike = playtest.Humanlike(MaxMoves);
        var stage = Stage.Of(humanlike);
        if (stage.Failed is not null || !isLast)
        {
            return stage;
        }

        // The simple players' full-length games decide the fitness but seldom a constraint, so only the last run has them.
        var whole = ProtocolRun.Finish(game, playtest, humanlike);
        return Stage.Of(whole.Death) with { Win = stage.Win, Fitness = whole.Fitness.Value };
    }

    private sealed record Stage(double Closeness, Check? Failed, ActionLog? Win = null, double Fitness = 0)
    {
        public static Stage Of(params Check[] checks) =>
            new(checks.Average(check => check.Closeness), checks.FirstOrDefault(check => !check.Passed));

        public static Stage Of(Play humanlike) =>
            humanlike.Won ? Of(PlayConstraints.Length([humanlike])) with { Win = humanlike.Log } : Of(PlayConstraints.Win(humanlike));
    }
}
