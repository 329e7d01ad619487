using System.Diagnostics;
using Gvglg.Controllers;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Assist;

/// <summary>A board and a win on it.</summary>
/// <param name="Board">The board, which must not change any more.</param>
/// <param name="Win">The win.</param>
/// <param name="Effort">The solver's steps to find it, or to find the win of a like board that works here too.</param>
internal sealed record Proven(Board Board, ActionLog Win, long Effort)
{
    private const long TimesTheEffort = 4, LeastLook = 20_000, MostLook = 200_000;

    public int Moves => Win.Moves.Count;

    /// <summary>The solver's steps that a like board is worth.</summary>
    public long Look => Math.Clamp(TimesTheEffort * Effort, LeastLook, MostLook);
}

/// <summary>The work on one request, on one thread. It tries boards, and keeps the account of steps and time.</summary>
internal sealed class AssistJob : IDisposable
{
    /// <summary>How much of a claimed change must show under other dice too, which did not choose the edit.</summary>
    public const double ShareThatMustHold = 0.7;

    private const int MostTiles = 10_000;
    private const long SolverMemory = 64 << 20, GlanceSteps = 50_000;

    // Starting a board is charged by the tile, so that boards which fail at once still use up the budget.
    private const int StepsPerTile = 2;
    private const int RetakeCount = 3;

    private readonly AssistRequest request;
    private readonly CancellationTokenSource stop;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Solver solver = new();
    private readonly Dictionary<string, long> searchedInVain = [];
    private readonly HashSet<Tile> vetted = [];

    /// <exception cref="InputException">The level is too large, or the game has no avatar.</exception>
    public AssistJob(AssistRequest request, CancellationToken cancellation)
    {
        if (request.Level.Width * request.Level.Height > MostTiles)
        {
            throw new InputException($"A level of more than {MostTiles:N0} tiles is too large to vary.");
        }

        (this.request, Cancellation, Random) = (request, cancellation, new Random(request.Seed));
        Original = new Board(Catalogue.Of(request.Game, cancellation), request.Level, request.Locked);
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(request.Time ?? Timeout.InfiniteTimeSpan);
    }

    public Board Original { get; }

    public GameDescription Game => request.Game;

    public Random Random { get; }

    public int Seed => request.Seed;

    public CancellationToken Cancellation { get; }

    public long Spent { get; private set; }

    /// <summary>Signalled when the time is up, or the request is cancelled.</summary>
    public CancellationToken Stop => stop.Token;

    /// <summary>The share of the steps or of the time that is gone, whichever is more.</summary>
    public double Used =>
        Stop.IsCancellationRequested ? 1 : Math.Max((double)Spent / request.Steps, clock.Elapsed / request.Time ?? 0);

    public bool IsSpent => Used >= 1;

    /// <summary>Why nothing was found, as the end of a sentence.</summary>
    public string Limits =>
        request.Locked.Count > 0 ? "within the budget and without changing a locked tile" : "within the budget";

    /// <summary>Adds to the account.</summary>
    /// <exception cref="OperationCanceledException">The request is cancelled.</exception>
    public void Charge(long steps)
    {
        Cancellation.ThrowIfCancellationRequested();
        Spent += steps;
        request.Progress?.Invoke(Math.Min(1, Used));
    }

    /// <summary>The start of a board that has its avatars and is not over after one move; otherwise null.</summary>
    public StateObservation? Start(Board board)
    {
        Charge(StepsPerTile * board.Grid.Count);
        if (board.Avatars.Sum(cell => board[cell].Sprites.Count(board.Palette.IsAvatar)) != Game.PlayerCount)
        {
            return null;
        }

        var (level, known) = (board.ToLevel(), vetted.Count);
        vetted.UnionWith(board.Kinds.Where(IsActive));
        if (vetted.Count > known)
        {
            request.Vet?.Invoke(level);
        }

        var start = Game.TestLevel(level, Seed);
        return new Match(start).Replay(Seed, [GameAction.Nil]).Won ? null : start;
    }

    public NaivePlayer NaivePlayerOf(Board board, int seed) => new(Start(board)!, seed, Cancellation);

    /// <summary>Looks for a win: first by replaying that of a like board, then with the solver.</summary>
    public Proven? Prove(Board board, long steps, Proven? like = null)
    {
        var key = board.Key;
        if (Start(board) is not { } start)
        {
            return null;
        }

        if (like is not null && Replay(start, like.Win) is { } again)
        {
            return new Proven(board, again, like.Effort);
        }

        if (searchedInVain.GetValueOrDefault(key) >= steps)
        {
            return null;
        }

        var solution = Solve(start, Seed, new SolverLimits { Steps = steps, Shorten = false });
        searchedInVain[key] = solution.Verdict switch
        {
            SolverVerdict.Win => 0,
            SolverVerdict.NoneExists => long.MaxValue,
            _ => steps,
        };
        return solution.Log is { } win ? new Proven(board, win, solution.StepsToWin) : null;
    }

    /// <summary>
    /// Looks for a win of the level as it is. The solver goes first even if one is known, since its effort shows what
    /// like boards will need.
    /// </summary>
    public Proven? ProveOriginal(long steps) =>
        request.Win is { } win && Start(Original) is { } start && Replay(start, win) is { } known
            ? Prove(Original, GlanceSteps) ?? new Proven(Original, known, GlanceSteps)
            : Prove(Original, steps);

    /// <summary>Spends up to so many more steps on finding a shorter win.</summary>
    public Proven Shorten(Proven proven, long steps) =>
        SolveAgain(proven, Start(proven.Board)!, Seed, steps) is { } again && again.Moves < proven.Moves
            ? again
            : proven;

    /// <summary>Short wins under other dice, if there are any, which show what a measure owes to luck.</summary>
    public List<Proven> Retakes(Proven proven, long steps) => Start(proven.Board) is { IsStochastic: true } start
        ? [.. Enumerable.Range(0, RetakeCount)
            .Select(_ => SolveAgain(proven, start, Random.Next(), steps))
            .OfType<Proven>()]
        : [proven];

    /// <summary>The cell of the first avatar after each move of a win.</summary>
    public int[] Trail(Proven proven)
    {
        List<int> cells = [];
        var match =
            new Match(Start(proven.Board)!) { Observer = state => cells.Add(Original.Grid.CellOfAvatar(state)) };
        Charge(match.Replay(proven.Win).MoveCount);
        return [proven.Board.Start, .. cells.Where(cell => cell != Grid.Outside)];
    }

    public void Dispose() => stop.Dispose();

    private static bool IsActive(Tile tile) =>
        tile.Role == Role.Avatar || tile.Moves || tile.Main is { Emits.Count: > 0 };

    private Proven? SolveAgain(Proven proven, StateObservation start, int seed, long steps) =>
        Solve(start, seed, new SolverLimits { Steps = proven.Effort + steps }).Log is { } win
            ? proven with { Win = win }
            : null;

    private ActionLog? Replay(StateObservation start, ActionLog log)
    {
        var result = new Match(start).Replay(log);
        Charge(result.MoveCount);
        return result.Won ? result.Log : null;
    }

    private Solution Solve(StateObservation start, int seed, SolverLimits limits)
    {
        var solution = solver.Solve(start, seed, limits with { MemoryBytes = SolverMemory }, Stop);
        Charge(solution.Steps);
        return solution;
    }
}
