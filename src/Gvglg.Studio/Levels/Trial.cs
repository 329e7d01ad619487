using Gvglg.Controllers;
using Gvglg.Evaluation;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Sdk;
using Gvglg.Site.Playing;

namespace Gvglg.Studio.Levels;

/// <summary>
/// Has a level played, and reports each verdict as it is reached: whether it can be won, then what <c>evaluate --seed 0</c> says,
/// then a game by each controller that has no part in that.
/// </summary>
internal sealed class Trial(GameKit kit, Trial.Request request, Job job)
{
    private const int Seed = 0;

    private readonly GameDescription game = kit.Description;
    private readonly Level level = request.Level.Read(kit).RequireAvatars();
    private Proof? shown;

    /// <summary>The shorter of a known win and the one that a trial's solver will find.</summary>
    public static ActionLog Shortest(GameDescription game, Level level, ActionLog known, CancellationToken cancellation)
    {
        var limits = new SolverLimits { Steps = new EvaluationSettings().SolverSteps };
        var found = new Solver().Solve(game.TestLevel(level, Seed), Seed, limits, cancellation).Log;
        return found?.Moves.Count < known.Moves.Count ? found : known;
    }

    public object Run()
    {
        if (DryRun.Require(game, level, job.Cancellation) is { } fault)
        {
            job.Report(new { Fault = fault });
        }

        // Most edits leave the last win standing, which takes a millisecond to see.
        var earlier = request.Win is [_, ..] log ? WinningLogs.Confirm(game, level, ActionLog.Parse(log)) : null;
        if (earlier is not null)
        {
            Show(new Proof(earlier, $"the last win still wins, in {Words.Count(earlier.Moves.Count, "move")}"));
        }

        var report = Evaluate();
        Show(report.Proof);
        job.Report(new { Report = Summarise(report), report.Fault, Players = report.Players.Select(RowOf).ToList() });
        ShowLadder(report.Playability);
        foreach (var name in BundledControllers.Names.Except(report.Players.Select(player => player.Name)))
        {
            var (row, played) = LevelEvaluator.PlayOnce(game, level, name, new() { Seed = Seed }, job.Cancellation);
            job.Report(new { Players = new[] { RowOf(row) } });
            if (row.Wins > 0 && shown is { IsProven: false })
            {
                var moves = Words.Count(played.Moves.Count, "move");
                Show(new Proof(played, $"{name} wins in {moves} under seed {played.Seed}"));
                ShowLadder(report.Playability);
            }
        }

        // Last, since it takes the longest.
        var depth = LevelEvaluator.MeasureDepth(game, level, shown?.Log, Settings, job.Cancellation);
        job.Report(new { Depth = depth?.Lines ?? [] });
        return new { IsDone = true };
    }

    private static EvaluationSettings Settings => new EvaluationSettings().WithDepth();

    private static object RowOf(PlayerReport player) => new { player.Name, player.Plays, player.Wins, player.MeanScore, player.ShortestWin };

    private static object Summarise(LevelReport report) => new
    {
        report.Constraints,
        report.NonTrivialChecks,
        report.IsFeasible,
        report.Fitness,
        Deaths = report.Players.Select(player => player.Trace!.Deaths).Aggregate((sum, deaths) => [.. sum.Zip(deaths, (one, other) => one + other)]),
    };

    private LevelReport Evaluate() => LevelEvaluator.Evaluate(
        game,
        level,
        new EvaluationSettings
        {
            Seed = Seed,
            KeepTraces = true,
            Threads = job.Threads,
            Solved = Show,
            Played = player => job.Report(new { Players = new[] { RowOf(player) } }),
        },
        job.Cancellation);

    /// <summary>A win that the report did not know of proves the level too.</summary>
    private void ShowLadder(Playability found)
    {
        var reached = Rung.Of(found.Rung.Reaches(Rung.Valid), shown!.IsProven, found.IsNonTrivial);
        var rungs = Rung.Ladder.Select(rung => new { rung.Name, IsReached = reached.Reaches(rung) });
        job.Report(new { Ladder = rungs.ToList() });
    }

    /// <summary>Reports a proof, unless a win is known and this is none or a longer one.</summary>
    private void Show(Proof proof)
    {
        if (proof == shown || (shown?.Log is { } best && (proof.Log is null || proof.Log.Moves.Count > best.Moves.Count)))
        {
            return;
        }

        shown = proof;
        var path = proof.Log is { } win ? HeatPath.Of(LevelDifficulty.Along(game, level, win)) : null;
        var (log, moves) = (proof.Log?.ToString(), proof.Log?.Moves.Count);
        job.Report(new { Proof = new { Win = log, Moves = moves, proof.Reason, proof.IsImpossible, Path = path } });
    }

    /// <param name="Win">An action log that won an earlier form of the level.</param>
    internal sealed record Request(GameText Game, LevelData Level, string? Win = null);
}
