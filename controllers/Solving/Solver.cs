using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>
/// Proves a level winnable, or not. Unlike a player it foresees the dice, so its win replays under the same seed. In a game for two it wins for
/// the first player while the second idles. A solver reuses its memory from call to call: keep one for each thread.
/// </summary>
public sealed class Solver
{
    private const long DefaultSteps = 2_000_000;

    private readonly Simulator simulator = new();
    private readonly Appraiser appraiser = new();
    private readonly Portfolio portfolio;
    private readonly Shortener shortener;

    /// <summary>Makes a solver for any game.</summary>
    public Solver() => (portfolio, shortener) = (new Portfolio(simulator, appraiser), new Shortener(simulator, appraiser));

    /// <summary>Searches the level of <paramref name="start"/> from its beginning, under <paramref name="seed"/>. The state is left as it is.</summary>
    public Solution Solve(StateObservation start, int seed, SolverLimits? limits = null, CancellationToken cancellation = default)
    {
        limits ??= new SolverLimits();
        var timer = ElapsedCpuTimer.WallClock(limits.Time ?? TimeSpan.MaxValue, cancellation);
        var root = start.Copy();
        root.TrackEvents = false;
        root.Restart(seed);
        appraiser.Prepare(root);
        simulator.Prepare(root, appraiser.Game);
        simulator.Allow(timer, limits.Steps ?? (limits.Time is null ? DefaultSteps : long.MaxValue));
        if (!appraiser.Game.CanBeWon)
        {
            return NoWin(SolverVerdict.NoneExists);
        }

        var moves = new List<GameAction>();
        portfolio.Start(root, limits.MaxMoves ?? int.MaxValue, SearchRoom.Of(root, limits.MemoryBytes));
        var status = portfolio.Run();
        portfolio.GetMoves(moves);
        portfolio.Stop();
        if (status != SearchStatus.Won)
        {
            return NoWin(status == SearchStatus.Exhausted ? SolverVerdict.NoneExists : SolverVerdict.Unknown);
        }

        var stepsToWin = simulator.Steps;
        var isShortest = portfolio.IsShortest || (limits.Shorten && shortener.Shorten(root, moves));
        var replay = new Match(root).Replay(seed, moves);
        return replay.Won
            ? new Solution(SolverVerdict.Win, replay.Log, moves, isShortest, simulator.Steps, stepsToWin)
            : throw new InvalidOperationException("The solver's win does not replay.");
    }

    private Solution NoWin(SolverVerdict verdict) => new(verdict, null, [], false, simulator.Steps, simulator.Steps);
}
