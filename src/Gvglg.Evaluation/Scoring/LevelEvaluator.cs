using Gvglg.Controllers;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>Says how good a level is. Every method is thread-safe, and throws <see cref="OperationCanceledException"/> when it is cancelled.</summary>
public static class LevelEvaluator
{
    /// <summary>The fewest moves in which a non-trivial level may be won.</summary>
    public static int LeastMoves => 25;

    /// <summary>The largest share of its games that <c>random</c> may win on a non-trivial level.</summary>
    public static double MostRandomWins => 0.2;

    /// <summary>Measures everything, whatever fails.</summary>
    public static LevelReport Evaluate(GameDescription game, Level level, EvaluationSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Runs, 1);
        Playtest PlaytestOf(int run) => new(game, level, Playtest.Derive(settings.Seed, run), settings.Budget, cancellation);
        Playtest head = new(game, level, settings.Seed, settings.Budget, cancellation);

        var runs = new ProtocolRun[settings.Runs];
        HeadPlays? headPlays = null;
        Parallel.Invoke(
            new ParallelOptions { MaxDegreeOfParallelism = settings.Threads, CancellationToken = cancellation },
            [
                () => headPlays = PlayHead(game, level, head, settings, cancellation),
                .. Enumerable.Range(0, runs.Length).Select(run => (Action)(() => runs[run] = PlayRun(game, PlaytestOf(run), settings))),
            ]);

        List<Play> plays = [.. runs.SelectMany(run => run.Plays)];
        var playability = Judge(headPlays!, plays);
        Check Majority(Func<ProtocolRun, Check> constraint) => Check.Majority([.. runs.Select(constraint)]);
        return new LevelReport(
            playability.Proof,
            playability.Checks,
            [.. LayoutConstraints.Measure(game, level), Majority(run => run.Length), Majority(run => run.Win), Majority(run => run.Death)],
            new FitnessTerms(runs.Average(run => run.Fitness.ScoreDifference), runs.Average(run => run.Fitness.UniqueRules)),
            [.. plays.Concat(headPlays!.Random).GroupBy(play => play.Player)
                .Select(player => Summarise(player.Key, [.. player], settings.KeepTraces ? head : null))])
        {
            Map = new LevelMap(game, level).Measure(settings.References, settings.Targets),
            Difficulty = playability.Proof.Log is { } win ? LevelDifficulty.Along(game, level, win) : null,
            Fault = plays.Concat(headPlays.Idle).Concat(headPlays.Random).Select(play => play.Fault).FirstOrDefault(fault => fault is not null),
        };
    }

    /// <summary>Measures only whether the level is proven and non-trivial. With a log and no solver steps, that takes milliseconds.</summary>
    public static Playability CheckPlayability(GameDescription game, Level level, EvaluationSettings settings, CancellationToken cancellation = default) =>
        Judge(PlayHead(game, level, new Playtest(game, level, settings.Seed, settings.Budget, cancellation), settings, cancellation), []);

    internal static PlayerReport Summarise(string player, IReadOnlyList<Play> plays, Playtest? tracer = null) => new(
        player,
        plays.Count,
        plays.Count(play => play.Won),
        plays.Max(play => play.Score),
        plays.Average(play => play.Score),
        plays.Where(play => play.Won).Min(play => (int?)play.Moves),
        tracer?.Trace(plays));

    private static ProtocolRun PlayRun(GameDescription game, Playtest playtest, EvaluationSettings settings)
    {
        var run = ProtocolRun.PlayAll(game, playtest);
        foreach (var player in run.Plays.GroupBy(play => play.Player))
        {
            settings.Played?.Invoke(Summarise(player.Key, [.. player]));
        }

        return run;
    }

    private static HeadPlays PlayHead(GameDescription game, Level level, Playtest playtest, EvaluationSettings settings, CancellationToken cancellation)
    {
        List<Play> wins = [.. settings.Logs.Select(log => WinningLogs.Confirm(game, level, log)).OfType<ActionLog>().Select(log => Play.WinOf("the log", log))];
        var whyNone = settings.Logs.Count > 0 ? "the log does not replay to a win" : "no player won";
        var isImpossible = false;
        if (settings.SolverSteps > 0)
        {
            var seed = wins.Count > 0 ? wins[0].Log.Seed : settings.Seed;
            var start = game.TestLevel(level, seed);
            var solution = new Solver().Solve(start, seed, new SolverLimits { Steps = settings.SolverSteps }, cancellation);
            cancellation.ThrowIfCancellationRequested();
            wins.AddRange(solution.Log is { } log ? [Play.WinOf("the solver", log)] : []);
            isImpossible = solution.Verdict == SolverVerdict.NoneExists && !start.IsStochastic && game.PlayerCount == 1;
            whyNone += solution.Verdict == SolverVerdict.NoneExists
                ? $", and the solver tried every state{(start.IsStochastic ? $" under seed {seed}" : "")}: none wins"
                : $", and the solver found none in {settings.SolverSteps:N0} steps";
        }

        var none = new Proof(null, whyNone) { IsImpossible = isImpossible };
        settings.Solved?.Invoke(ShortestOf(wins, none));
        return new HeadPlays(wins, none, [.. playtest.DoNothing(int.MaxValue)], [.. playtest.Random()]);
    }

    private static Playability Judge(HeadPlays head, List<Play> others)
    {
        List<Play> all = [.. head.Wins, .. others, .. head.Idle, .. head.Random];
        var proof = ShortestOf(all, head.None);
        var randomWins = head.Random.Count(play => play.Won);
        var share = (double)randomWins / head.Random.Count;
        var luck = new Check("luck", share, $"random won {randomWins} of {head.Random.Count}", $"at most {Words.Percent(MostRandomWins)}")
            .FailedIf(share > MostRandomWins, (1 - share) / (1 - MostRandomWins), "Make the win harder to stumble on: further off, or behind a danger.");
        return new Playability(proof, [PlayConstraints.Idle("idle", head.Idle, int.MaxValue), luck, PlayConstraints.Length("depth", all, LeastMoves)]);
    }

    private static Proof ShortestOf(List<Play> plays, Proof none) => plays.Where(play => play.Won).MinBy(play => play.Moves) is { } shortest
        ? new Proof(shortest.Log, $"{shortest.Player} wins in {Words.Count(shortest.Moves, "move")} under seed {shortest.Log.Seed}")
        : none;

    /// <summary>The games behind the head of a report.</summary>
    private sealed record HeadPlays(List<Play> Wins, Proof None, List<Play> Idle, List<Play> Random);
}
