using Gvglg.Evaluation;
using Gvglg.Evaluation.Depth;
using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>
/// Measures boards on one thread, the cheapest measure first. What is not measured yet is taken at its best, so a
/// board is dropped as soon as it cannot reach the merit that is asked of it.
/// </summary>
internal sealed class Measurer(Cast cast, Brief brief, Freedom freedom, int seed)
{
    // The search of one level. A puzzle that needs more would be too large to refine, and to hold in one's head.
    private static readonly Ramp PuzzleWork = new(From: 30_000, Rise: 60_000);
    private const long LeastPuzzleWork = 20_000, GrowthOfAPuzzle = 3;
    private const long ActionWork = 90_000;

    // Editing a board and looking at it, in steps of the forward model.
    private const long BoardCost = 600;

    private const int CarelessGames = 32, RandomGames = 12, IdleGames = 4;

    // An audit plays hundreds of idle openings. A few that last this many times as long foretell a rare early death.
    private const int IdleMargin = 2;

    // Random keys are no threat to a level that a careless player seldom wins.
    private const double CarelessEnoughForLuck = 0.1, MostLuck = 0.1;

    // The careless player's chances in a puzzle too large to play them out.
    private const double UnknownCareless = 0.3;

    private readonly LevelProbe probe = new(cast.Catalogue.Game);
    private long boards;

    public long Work => probe.Work + (BoardCost * boards);

    public CancellationToken Cancellation { set => probe.Cancellation = value; }

    /// <param name="board">The board, which must not be changed afterwards.</param>
    /// <param name="knownWin">Moves that won a board like it.</param>
    /// <param name="isSmall">Whether to give up on a puzzle with too many states to list.</param>
    /// <param name="merit">What counts.</param>
    /// <param name="leastMerit">Null is returned for a board that has less, as for one without a win.</param>
    /// <param name="parent">The level that the board is a revision of, if any.</param>
    public Candidate? Measure(
        Board board, IReadOnlyList<GameAction> knownWin, bool isSmall, Merit merit, double leastMerit,
        Candidate? parent = null)
    {
        boards++;
        var settings = new ProbeSettings
        {
            Seed = seed,
            Work = isSmall ? WorkForAPuzzle(parent, merit) : ActionWork,
            KnownWin = isSmall ? [] : knownWin,
            SolvesLargePuzzles = !isSmall,
            Shortens = false,
        };
        if (board.Avatars.Length != probe.Game.PlayerCount
            || probe.Study(board.ToLevel(), settings) is not { Moves.Count: > 1, Route.LeavesLevel: false } study)
        {
            return null;
        }

        Candidate? level = null;
        foreach (var better in Stages(board, study, HasSameGround(board, parent) ? parent : null))
        {
            level = better;
            if (merit.Of(level) < leastMerit)
            {
                return null;
            }
        }


        return level;
    }

    // A revision that has many times the states of its parent has only gained slack.
    private static long WorkForAPuzzle(Candidate? parent, Merit merit) => Math.Clamp(
        GrowthOfAPuzzle * (parent?.Effort ?? (LeastPuzzleWork / 2)),
        LeastPuzzleWork,
        (long)PuzzleWork.At(Math.Clamp(merit.Pressure, 0, 1)));

    /// <summary>What a kind of tile is worth, as a share of one that does work.</summary>
    private static double CreditFor(Finding finding, WinStudy study) => (finding, study.IsPuzzle) switch
    {
        ({ DoesWork: true, IsChangeProven: true }, _) => finding.Bearing == Bearing.Needed ? 1 : 0.85,

        // In a game of action nothing is ever proven. In a puzzle the solver gives up far too easily.
        ({ DoesWork: true, Bearing: Bearing.Needed }, false) => 1,
        ({ DoesWork: true }, var isPuzzle) => isPuzzle ? 0.25 : 0.4,
        ({ Bearing: >= Bearing.Shapes }, _) => 0.2,

        // In a puzzle a danger that a wall could stand in for asks nothing new of the player.
        ({ Bearing: Bearing.Endangers }, false) => 0.8,
        ({ Bearing: Bearing.Rewards }, false) => 0.4,
        _ => 0,
    };

    /// <summary>The level with ever more of its hopes replaced by measures.</summary>
    private IEnumerable<Candidate> Stages(Board board, WinStudy study, Candidate? twin)
    {
        var kinds = freedom == Freedom.Dangers ? [] : study.Kinds;
        var route = study.Route;
        var level = new Candidate(board, study.Level, study.Moves)
        {
            IsPuzzle = study.IsPuzzle,
            IsShortest = study.IsShortest,
            Trail = [.. route.Trail],
            Touched = route.Touched,
            Deeds = route.Deeds,
            Decisions = route.Decisions,
            Returns = route.Returns,
            Effort = study.Effort,
            Counts = [.. kinds.Select(kind => TileOf(kind, board, study)).Where(IsCounted).Select(board.CountOf)],
            OpenCells = board.Grid.Count - (board.Palette.Wall is { } wall ? board.CountOf(wall) : 0),
            Peril = study.IsPuzzle ? 0 : study.Stumbles.Peril,
            Work = kinds.Count,
        };
        yield return level;
        yield return level = level with { Padding = study.Padding, Roughness = board.Roughness() + board.Huddles() };
        yield return level = study.IsPuzzle ? WithCarelessPlay(level, study) : WithIdlePlay(level);

        foreach (var kind in kinds)
        {
            var tile = TileOf(kind, board, study);
            var finding = (tile.Moves ? null : twin?.Findings.GetValueOrDefault(tile)) ?? study.WithoutKind(kind);
            var credit = CreditFor(finding, study);
            var isIdle = study.IsPuzzle ? !finding.DoesWork : finding.Bearing == Bearing.Decoration;
            yield return level = level with
            {
                Work = level.Work - 1 + credit,
                Findings = level.Findings.SetItem(tile, finding),
                IdleKinds = isIdle ? [.. level.IdleKinds, tile] : level.IdleKinds,
            };
        }

        foreach (var need in brief.Needs.Where(need => study.WithoutSprite(need).Bearing != Bearing.Needed))
        {
            yield return level = level with { UnmetNeeds = [.. level.UnmetNeeds, need] };
        }
    }

    /// <summary>
    /// Whether two boards differ only in creatures, which leaves what the win needs of the rest alone.
    /// </summary>
    private static bool HasSameGround(Board board, Candidate? parent)
    {
        static bool IsLoose(Tile tile) => Board.IsFloor(tile) || tile is { Moves: true, IsCore: false };
        return parent?.Board is { } other && other.Grid == board.Grid && board.Grid.Cells.All(
            cell => board[cell] == other[cell] || (IsLoose(board[cell]) && IsLoose(other[cell])));
    }

    private static bool IsCounted(Tile tile) => !tile.IsFiller;

    private static Tile TileOf(char kind, Board board, WinStudy study) =>
        board[string.Concat(study.Level.Rows).IndexOf(kind)];

    private static Candidate WithCarelessPlay(Candidate level, WinStudy study)
    {
        var careless = study.CarelessWins(CarelessGames) ?? UnknownCareless;
        var luck = careless < CarelessEnoughForLuck ? 0 : study.RandomWins(RandomGames) ?? 0;
        return level with { Careless = careless, Triviality = luck > MostLuck ? luck : 0 };
    }

    private Candidate WithIdlePlay(Candidate level)
    {
        var start = probe.Game.TestLevel(level.Level, seed);
        var naive = new NaivePlayer(start, seed, probe.Cancellation);
        var games = start.IsStochastic ? IdleGames : 1;
        double Share(int count, Func<bool> happens) => Enumerable.Range(0, count).Average(_ => happens() ? 1.0 : 0);

        // No level can keep an idle avatar from dying of its own short life.
        var hasWanderers = level.Board.Kinds.Any(tile => tile.Main?.Gait == Gait.Wandering);
        var ticks = LevelEvaluator.LeastIdleTicks * (hasWanderers ? IdleMargin : 1);
        var patience = Math.Min(ticks, cast.Lifetime > 0 ? cast.Lifetime - 2 : int.MaxValue);
        var endsEarly = Share(2 * IdleGames * games, () => naive.Idle(patience) != GameResult.Playing);
        var isGivenAway = Share(Math.Min(2, games), () => naive.Idle() == GameResult.Win)
            + Share(IdleGames, () => naive.PlayRandomly() == GameResult.Win);
        boards += naive.Steps / BoardCost;
        return level with { Triviality = Math.Sqrt(endsEarly) + isGivenAway };
    }
}
