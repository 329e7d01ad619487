using Gvglg.Evaluation;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>The standard that a variation is held to: it may have no fault that the level it comes from is free of.</summary>
internal sealed class Soundness(Bench bench, Proven model)
{
    /// <summary>How long an idle avatar must live.</summary>
    public const int IdleTicks = 40;

    private const int IdleGames = 30;

    // The checks play about a hundred games, most of them short.
    private const long CheckSteps = 30_000;

    private readonly int shutOff = Looks.ShutOff(model.Board), roughness = Looks.Roughness(model.Board);
    private readonly bool strands = model.Board.ToSite(default).StrandsSomething();

    private string[] Faults => field ??= FaultsOf(model);

    /// <summary>How much more a board reads as noise than the model does.</summary>
    public int Noise(Board board) => Looks.Roughness(board) - roughness;

    /// <summary>The tests that need no play.</summary>
    public bool LooksRight(Board board) => Looks.ShutOff(board) <= shutOff && (strands || !board.ToSite(default).StrandsSomething());

    /// <summary>As <see cref="LooksRight"/>, and it has no fewer kinds of thing.</summary>
    public bool LooksAsRich(Board board) => Looks.Variety(board) >= Looks.Variety(model.Board) && LooksRight(board);

    /// <summary>A quick part of <see cref="PlaysRight"/>: an idle avatar lives.</summary>
    public bool StartsRight(Proven proven)
    {
        var dummy = new Dummy(bench.Start(proven.Board)!, bench.Seed, bench.Cancellation);
        return Faults.Contains("idle") || Enumerable.Range(0, IdleGames).All(_ => dummy.Idle(IdleTicks) == GameResult.Playing);
    }

    /// <summary>The checks that <c>evaluate</c> makes of whether a level is trivial.</summary>
    public bool PlaysRight(Proven proven) => 4 * proven.Moves >= 3 * Math.Min(model.Moves, LevelEvaluator.LeastMoves) && !FaultsOf(proven).Except(Faults).Any();

    private string[] FaultsOf(Proven proven)
    {
        bench.Charge(CheckSteps);
        var settings = new EvaluationSettings { Seed = bench.Seed, Logs = [proven.Win], SolverSteps = 0 };
        var report = LevelEvaluator.CheckPlayability(bench.Game, proven.Board.ToLevel(), settings, bench.Cancellation);
        return [.. report.Checks.Where(check => !check.Passed).Select(check => check.Name)];
    }
}
