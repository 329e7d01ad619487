using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Slices;

/// <summary>
/// Solves a level whose goal is at its right end: a best-first search over strides of a few ticks. The general solver, which does not know
/// where to go, takes so many ticks a column that the game's clock runs out.
/// </summary>
internal static class Sprint
{
    private const int CellsATile = 4;
    private const int BobTicks = 4;
    private const double TilesATickIsWorth = 0.04;

    private static readonly GameAction[][] Strides =
    [
        [GameAction.Right, GameAction.Right, GameAction.Right],
        [GameAction.Use, GameAction.Right, GameAction.Right],
        [GameAction.Use, GameAction.Nil, GameAction.Nil],
        [GameAction.Left, GameAction.Left, GameAction.Left],
    ];

    /// <summary>A win under the seed, or null if none is found among so many places.</summary>
    public static ActionLog? Solve(GameDescription game, Level level, int seed, int mostPlaces, ElapsedCpuTimer timer)
    {
        StateObservation start = game.TestLevel(level, seed);
        double goal = level.Width - Alphabet.EndColumns - 1;
        var open = new PriorityQueue<(StateObservation State, Step? Last), double>([((start.Copy(), null), 0)]);
        HashSet<(int X, int Y, int Dx, int Dy, int Phase)> seen = [];
        StateObservation next = start.Copy();
        while (seen.Count < mostPlaces && !timer.ExceededMaxTime && open.TryDequeue(out (StateObservation State, Step? Last) node, out _))
        {
            Observation from = node.State.Avatar;
            foreach (GameAction[] stride in Strides)
            {
                next.CopyFrom(node.State);
                for (int i = 0; i < stride.Length && !next.IsGameOver; i++)
                {
                    next.Advance(stride[i]);
                }

                if (next.GameWinner == GameResult.Win)
                {
                    return new Match(start).Replay(seed, new Step(stride, node.Last).Moves().Take(next.GameTick)).Log;
                }

                if (!next.IsGameOver && next.IsAvatarAlive && seen.Add(PlaceOf(next, from)))
                {
                    double distance = Math.Abs(goal - (double)next.Avatar.X / next.BlockSize);
                    open.Enqueue((next.Copy(), new Step(stride, node.Last)), distance + TilesATickIsWorth * next.GameTick);
                }
            }
        }

        return null;
    }

    // An avatar at rest bobs, and can jump only on the ticks when it touches the ground.
    private static (int, int, int, int, int) PlaceOf(StateObservation state, Observation from)
    {
        (Observation to, int cell) = (state.Avatar, Math.Max(1, state.BlockSize / CellsATile));
        return (to.X / cell, to.Y / cell, (to.X - from.X) / cell, (to.Y - from.Y) / cell, Math.Abs(to.Y - from.Y) < cell ? state.GameTick % BobTicks : 0);
    }

    private sealed class Step(GameAction[] stride, Step? before)
    {
        private readonly GameAction[] stride = stride;
        private readonly Step? before = before;

        public IEnumerable<GameAction> Moves()
        {
            Stack<GameAction[]> strides = [];
            for (Step? step = this; step is not null; step = step.before)
            {
                strides.Push(step.stride);
            }

            return strides.SelectMany(moves => moves);
        }
    }
}
