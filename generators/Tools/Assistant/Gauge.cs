using Gvglg.Evaluation;
using Gvglg.Evaluation.Depth;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>A measure of a level that suggestions try to move.</summary>
/// <param name="Words">What is measured, in words that follow the value.</param>
/// <param name="Of">Measures it. Each call has new dice.</param>
internal sealed record Gauge(string Words, Func<AssistJob, Proven, double> Of)
{
    // These put the standard error of a share under 8 points for games, and under 3 for stumbles.
    private const int Games = 40, StumbleCount = 400;

    // Enough to list the states of a small puzzle.
    private const long DepthWork = 60_000;

    public static Gauge EarlyLosses { get; } =
        OfGames("of idle games are lost early", naive => naive.Idle(LevelEvaluator.LeastIdleTicks) == GameResult.Loss);

    public static Gauge Luck { get; } =
        OfGames("of random games are won", naive => naive.PlayRandomly() == GameResult.Win);

    public static Gauge Peril { get; } = new("of stumbles lose", PerilOf) { IsShare = true };

    public static Gauge Moves { get; } = new(Wording.MovesToWin, (_, proven) => proven.Moves) { NeedsShortWin = true };

    public static Gauge Toured { get; } =
        new("of the floor is used", (job, proven) =>
            1 - LevelProbe.PaddingOf(job.Game, proven.Board.ToLevel(), job.Trail(proven)))
        {
            IsShare = true,
            NeedsShortWin = true,
        };

    public static Gauge Work { get; } =
        OfDepth("kinds of thing do work", study => study.Kinds.Count(kind => study.WithoutKind(kind).DoesWork));

    public static Gauge Careless { get; } =
        OfDepth("of careless games are won", study => study.CarelessWins(Games) ?? 0) with { IsShare = true };

    public static Gauge Mirrored { get; } = OfLooks("mirrored", board => board.MirroredShare()) with { IsShare = true };

    public static Gauge Variety { get; } = OfLooks("kinds of thing", board => board.Variety());

    public static Gauge DeadEnds { get; } = OfLooks("dead ends", board => board.DeadEnds().Length);

    public static Gauge Loops { get; } = OfLooks("loops", board => board.Loops());

    public static Gauge Prizes { get; } = OfLooks("to collect", board => board.CellsOf(IsPrize).Length);

    /// <summary>The measure, if it needs no win.</summary>
    public Func<Board, double>? OfBoard { get; private init; }

    public bool NeedsShortWin { get; private init; }

    private bool IsShare { get; init; }

    public static bool IsPrize(Tile tile) => tile is { Role: Role.Loot, IsFiller: false, Touch: Touch.Takes };

    public string Show(double value) => IsShare ? Wording.Percent(value) : $"{value:0}";

    private static Gauge OfLooks(string words, Func<Board, double> of) =>
        new(words, (_, proven) => of(proven.Board)) { OfBoard = of };

    private static Gauge OfDepth(string words, Func<WinStudy, double> of) => new(words, (job, proven) =>
    {
        const int StepsToASolverStep = 6;
        var probe = new LevelProbe(job.Game) { Cancellation = job.Stop };
        var settings = new ProbeSettings
        {
            Seed = proven.Win.Seed,
            KnownWin = [.. proven.Win.Moves.Select(move => move.First)],
            Work = DepthWork,
            Shortens = false,
        };
        var value = probe.Study(proven.Board.ToLevel(), settings) is { } study ? of(study) : 0;
        job.Charge(probe.Work / StepsToASolverStep);
        return value;
    });

    private static Gauge OfGames(string words, Func<NaivePlayer, bool> play) =>
        new(words, (job, proven) => ShareOfGames(job, proven, play)) { IsShare = true };

    private static double ShareOfGames(AssistJob job, Proven proven, Func<NaivePlayer, bool> play)
    {
        var (naive, count) = (job.NaivePlayerOf(proven.Board, job.Random.Next()), 0);
        for (var game = 0; game < Games; game++)
        {
            count += play(naive) ? 1 : 0;

            // A tick without a search round it costs about half of a solver's step.
            job.Charge(naive.End.GameTick / 2);
        }

        return (double)count / Games;
    }

    private static double PerilOf(AssistJob job, Proven proven)
    {
        job.Charge(StumbleCount * Stumbles.Ticks);
        var start = job.Game.TestLevel(proven.Board.ToLevel(), proven.Win.Seed);
        var moves = proven.Win.Moves.Select(move => move.First).ToList();
        return new Stumbles(start, moves, StumbleCount, job.Random.Next()).Peril;
    }
}
