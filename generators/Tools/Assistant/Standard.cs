using Gvglg.Evaluation;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>What a variation is held to: it may have no fault that its parent is free of.</summary>
internal sealed class Standard(AssistJob job, Proven parent)
{
    private const int IdleGames = 30;

    // The checks play about a hundred games, most of them short.
    private const long CheckSteps = 30_000;

    // A variation's win may be shorter than a short parent's, but only down to this share.
    private const double LeastShareOfMoves = 0.75;

    private readonly int shutOff = parent.Board.ShutOff(), roughness = parent.Board.Roughness();
    private readonly bool strands = parent.Board.StrandsSomething();

    private string[] Faults => field ??= FaultsOf(parent);

    /// <summary>How many more blemishes a board has than the parent.</summary>
    public int Noise(Board board) => board.Roughness() - roughness;

    /// <summary>The tests that need no play.</summary>
    public bool LooksRight(Board board) => board.ShutOff() <= shutOff && (strands || !board.StrandsSomething());

    /// <summary>As <see cref="LooksRight"/>, and it has no fewer kinds of thing.</summary>
    public bool LooksAsRich(Board board) => board.Variety() >= parent.Board.Variety() && LooksRight(board);

    /// <summary>A quick part of <see cref="PlaysRight"/>: an idle avatar lives.</summary>
    public bool StartsRight(Proven proven)
    {
        var naive = job.NaivePlayerOf(proven.Board, job.Seed);
        return Faults.Contains("idle")
            || Enumerable.Range(0, IdleGames).All(_ => naive.Idle(LevelEvaluator.LeastIdleTicks) == GameResult.Playing);
    }

    /// <summary>The checks that <c>evaluate</c> makes of whether a level is trivial.</summary>
    public bool PlaysRight(Proven proven) =>
        proven.Moves >= LeastShareOfMoves * Math.Min(parent.Moves, LevelEvaluator.LeastMoves)
        && !FaultsOf(proven).Except(Faults).Any();

    private string[] FaultsOf(Proven proven)
    {
        job.Charge(CheckSteps);
        var settings = new EvaluationSettings { Seed = job.Seed, Logs = [proven.Win], SolverSteps = 0 };
        var report = LevelEvaluator.CheckPlayability(job.Game, proven.Board.ToLevel(), settings, job.Cancellation);
        return [.. report.Checks.Where(check => !check.Passed).Select(check => check.Name)];
    }
}
