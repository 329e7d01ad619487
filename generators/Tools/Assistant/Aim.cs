using Gvglg.Evaluation;
using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Something that a suggestion can improve.</summary>
/// <param name="Title">What such a suggestion is called.</param>
/// <param name="Gauge">What is measured.</param>
/// <param name="Needed">
/// The least change worth having, from the value before: negative where less is better, and 0 where none is called for.
/// </param>
/// <param name="Edit">Makes an edit that may help.</param>
internal sealed record Aim(string Title, Gauge Gauge, Func<double, double> Needed, Action<Editor> Edit)
{
    // Early deaths are a fault once they are more than a fluke, and then most of them must go.
    private const double RareEarlyLosses = 0.1, EarlyLossesToGo = 0.8;

    // A win's length must change by a share that a player notices. A short win is not made shorter.
    private const double NoticeableLength = 0.2, NoticeableMoves = 4, BriskMoves = 50;

    // Symmetry and the use of the floor are shares, of which the last few points are not worth an edit.
    private const double NearlyAll = 0.9, NoticeableShare = 0.1;

    // Peril is raised until a level is tense and lowered until it is calm, each by more than its measure's noise.
    private const double TensePeril = 0.3, LeastPerilRise = 0.06, CalmPeril = 0.15, LeastPerilFall = 0.08;

    // A puzzle that a careless player wins this seldom can be got wrong already.
    private const double SeldomCareless = 0.3;

    private const double FewestNewPrizes = 2;

    /// <summary>Faults come first.</summary>
    public static IReadOnlyList<Aim> All { get; } =
    [
        new("Safer start", Gauge.EarlyLosses,
            Needed: share => share < RareEarlyLosses ? 0 : -EarlyLossesToGo * share,
            Edit: Calm),
        new("Less luck", Gauge.Luck,
            Needed: share => share < TooLucky ? 0 : -Math.Max(TooLucky, share / 2),
            Edit: editor => editor.Vary()),
        new("Longer", Gauge.Moves,
            Needed: moves => Math.Max(NoticeableMoves, NoticeableLength * moves),
            Edit: Lengthen),
        new("More to think about", Gauge.Careless,
            Needed: share => share < SeldomCareless ? 0 : -share / 2,
            Edit: Deepen),
        new("More variety", Gauge.Variety, Needed: OneMore, Edit: editor => editor.AddNewKind()),
        new("More symmetry", Gauge.Mirrored, Needed: NearerToAll, Edit: editor => editor.Mirror()),
        new("Less padding", Gauge.Toured, Needed: NearerToAll, Edit: editor => editor.Vary()),
        new("More tension", Gauge.Peril,
            Needed: share => share > TensePeril ? 0 : Math.Max(LeastPerilRise, share / 2),
            Edit: Sharpen),
        new("More forgiving", Gauge.Peril,
            Needed: share => share < CalmPeril ? 0 : -Math.Max(LeastPerilFall, share / 3),
            Edit: Calm),
        new("Better flow", Gauge.DeadEnds,
            Needed: ends => -Math.Ceiling(ends / 2),
            Edit: editor => editor.RemoveDeadEnd()),
        new("More prizes", Gauge.Prizes,
            Needed: count => Math.Max(FewestNewPrizes, count / 3),
            Edit: editor => editor.AddMore(Gauge.IsPrize)),
        new("More routes", Gauge.Loops, Needed: OneMore, Edit: editor => editor.CutDoorway()),
        new("Brisker", Gauge.Moves,
            Needed: moves => moves < BriskMoves ? 0 : -NoticeableLength * moves,
            Edit: Shorten),
        new("More that matters", Gauge.Work, Needed: OneMore, Edit: Deepen),
    ];

    private static double TooLucky => LevelEvaluator.MostRandomWins;

    /// <summary>How many times the change that is needed has been made.</summary>
    public double Progress(double before, double after) => (after - before) / Needed(before);

    private static double OneMore(double count) => 1;

    private static double NearerToAll(double share) => share > NearlyAll ? 0 : NoticeableShare;

    private static void Calm(Editor editor) => editor.OneOf(
        editor.MoveStart,
        editor.ShiftGroup,
        () => editor.RemoveGroup(tile => tile.IsDangerous),
        () => editor.Rearrange(tile => tile.IsDangerous));

    private static void Sharpen(Editor editor) => editor.OneOf(
        editor.AddNewKind,
        editor.AddWall,
        () => editor.AddMore(tile => tile.IsDangerous),
        () => editor.Rearrange(tile => tile.IsDangerous));

    private static void Deepen(Editor editor) => editor.OneOf(
        editor.AddNewKind,
        editor.AddWall,
        () => editor.Rearrange(tile => tile.IsCore || tile.IsObstacle));

    private static void Lengthen(Editor editor) => editor.OneOf(
        editor.AddWall,
        editor.RedrawWalls,
        editor.MoveStart,
        () => editor.Rearrange(tile => tile.IsCore),
        () => editor.AddMore(tile => tile.IsTarget));

    private static void Shorten(Editor editor) => editor.OneOf(
        editor.CutDoorway,
        editor.MoveStart,
        () => editor.Rearrange(tile => tile.IsCore),
        () => editor.RemoveGroup(tile => tile.IsTarget));
}
