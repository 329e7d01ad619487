using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>Something that a suggestion can improve.</summary>
/// <param name="Title">What such a suggestion is called.</param>
/// <param name="Measure">What is measured, in words that follow the value.</param>
/// <param name="Of">Measures it. Each call has new dice.</param>
/// <param name="Needed">The least change worth having, from the value before: negative where less is better, and 0 where none is called for.</param>
/// <param name="Show">The value in words.</param>
/// <param name="Edit">Makes an edit that may help.</param>
internal sealed record Aim(
    string Title, string Measure, Func<Bench, Proven, double> Of, Func<double, double> Needed, Func<double, string> Show, Action<Variations> Edit)
{
    private const int SightRange = 2, Slips = 400, SlipTicks = 12, Games = 40;

    /// <summary>Faults come first.</summary>
    public static IReadOnlyList<Aim> All { get; } =
    [
        new("Safer start", "of idle games are lost early", EarlyLosses, share => share < 0.1 ? 0 : -0.8 * share, Wording.Percent, Calm),
        new("Less luck", "of random games are won", Luck, share => share < 0.2 ? 0 : -Math.Max(0.2, share / 2), Wording.Percent, edits => edits.Any()),
        new("Longer", Wording.MovesToWin, (_, proven) => proven.Moves, moves => Math.Max(4, 0.2 * moves), Whole, edits =>
            edits.OneOf(edits.Build, edits.Rebuild, edits.MoveStart, () => edits.Rearrange(tile => tile.IsCore), () => edits.More(tile => tile.IsTarget)))
        { NeedsShortWin = true },
        OfLooks("More variety", "kinds of thing", board => Looks.Variety(board), _ => 1, Whole, edits => edits.Introduce()),
        OfLooks("More symmetry", "mirrored", Looks.Balance, share => share > 0.9 ? 0 : 0.1, Wording.Percent, edits => edits.Mirror()),
        new("Less padding", "of the floor is used", Toured, share => share > 0.9 ? 0 : 0.1, Wording.Percent, edits => edits.Any()) { NeedsShortWin = true },
        new("More tension", "of stumbles lose", Peril, share => share > 0.3 ? 0 : Math.Max(0.06, share / 2), Wording.Percent, edits =>
            edits.OneOf(edits.Introduce, edits.Build, () => edits.More(tile => tile.IsDangerous), () => edits.Rearrange(tile => tile.IsDangerous))),
        new("More forgiving", "of stumbles lose", Peril, share => share < 0.15 ? 0 : -Math.Max(0.08, share / 3), Wording.Percent, Calm),
        OfLooks("Better flow", "dead ends", board => Looks.DeadEnds(board).Length, ends => -Math.Ceiling(ends / 2), Whole, edits => edits.Loop()),
        OfLooks("More prizes", "to collect", board => board.CellsOf(IsPrize).Length, count => Math.Max(2, count / 3), Whole, edits => edits.More(IsPrize)),
        OfLooks("More routes", "loops", board => Looks.Islands(board), _ => 1, Whole, edits => edits.Breach()),
        new("Brisker", Wording.MovesToWin, (_, proven) => proven.Moves, moves => moves < 50 ? 0 : -0.2 * moves, Whole, edits =>
            edits.OneOf(edits.Breach, edits.MoveStart, () => edits.Rearrange(tile => tile.IsCore), () => edits.Fewer(tile => tile.IsTarget)))
        { NeedsShortWin = true },
    ];

    /// <summary>The measure, if it needs no win.</summary>
    public Func<Board, double>? OfBoard { get; private init; }

    public bool NeedsShortWin { get; private init; }

    private static Aim OfLooks(
        string title, string measure, Func<Board, double> of, Func<double, double> needed, Func<double, string> show, Action<Variations> edit) =>
        new(title, measure, (_, proven) => of(proven.Board), needed, show, edit) { OfBoard = of };

    private static string Whole(double count) => $"{count:0}";

    private static bool IsPrize(Tile tile) => tile is { Role: Role.Loot, IsFiller: false, Touch: Touch.Takes };

    private static void Calm(Variations edits) =>
        edits.OneOf(edits.MoveStart, edits.Shift, () => edits.Fewer(tile => tile.IsDangerous), () => edits.Rearrange(tile => tile.IsDangerous));

    private static double EarlyLosses(Bench bench, Proven proven) => ShareOfGames(bench, proven, dummy => dummy.Idle(Soundness.IdleTicks) == GameResult.Loss);

    private static double Luck(Bench bench, Proven proven) => ShareOfGames(bench, proven, dummy => dummy.Flail() == GameResult.Win);

    private static double ShareOfGames(Bench bench, Proven proven, Func<Dummy, bool> play)
    {
        var (dummy, count) = (new Dummy(bench.Start(proven.Board)!, bench.Random.Next(), bench.Cancellation), 0);
        for (var game = 0; game < Games; game++)
        {
            count += play(dummy) ? 1 : 0;
            bench.Charge(dummy.End.GameTick / 2);
        }

        return (double)count / Games;
    }

    private static double Toured(Bench bench, Proven proven)
    {
        var site = proven.Board.ToSite(Symmetry.None);
        var near = site.Walk(bench.Trail(proven)).Distances.ToArray().Count(distance => distance <= SightRange);
        return (double)near / Math.Max(1, site.Grid.Cells.Count(cell => !site.IsShut(cell)));
    }

    /// <summary>How often a few random moves from a point of the win lose the game.</summary>
    private static double Peril(Bench bench, Proven proven)
    {
        var state = bench.Start(proven.Board)!;
        var (dummy, slips, falls) = (new Dummy(state, bench.Random.Next(), bench.Cancellation), 0, 0);
        state.Restart(proven.Win.Seed);
        foreach (var move in proven.Win.Moves)
        {
            for (; slips * proven.Moves < Slips * (state.GameTick + 1); slips++)
            {
                falls += dummy.Slip(state, SlipTicks) == GameResult.Loss ? 1 : 0;
            }

            state.Advance(move.First, move.Second);
        }

        bench.Charge(Slips * SlipTicks);
        return (double)falls / Slips;
    }
}
