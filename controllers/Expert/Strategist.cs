using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>
/// Searches for a whole win in a level without dice. If idling brings the same state round again, the search goes on over many moves while the avatar waits.
/// </summary>
internal sealed class Strategist(Simulator simulator, Appraiser appraiser)
{
    private const long MemoryBytes = 192 << 20;
    private const int WidestBeam = 96;
    private const int LongestCycle = 200;
    private const int LeastTicksToPlay = 250;

    private readonly Portfolio portfolio = new(simulator, appraiser);
    private readonly List<GameAction> plan = [];
    private readonly HashSet<ulong> idleHashes = [];
    private StateObservation root = null!;
    private Phase phase;
    private int played;
    private int giveUpTick;

    private enum Phase
    {
        Thinking,
        AwaitingRoot,
        Playing,
        Retired,
    }

    public void Start(StateObservation state)
    {
        portfolio.Stop();
        (root, phase) = (state.Copy(), Phase.Retired);
        if (!state.IsStochastic && state.PlayerCount == 1 && appraiser.Game.CanBeWon)
        {
            Begin(state);
        }
    }

    /// <summary>The move, or null when it has no plan and no hope of one.</summary>
    public GameAction? Choose(StateObservation state)
    {
        if (phase == Phase.Playing && played == plan.Count)
        {
            Begin(state);
        }
        else if (phase == Phase.Thinking)
        {
            Think(state);
        }

        if (phase == Phase.AwaitingRoot && state.GetStateHash() == root.GetStateHash())
        {
            phase = Phase.Playing;
        }

        // A move that came late and was not played leaves the game off the plan.
        if (phase == Phase.Playing && state.GetStateHash() != root.GetStateHash())
        {
            phase = Phase.Retired;
        }

        if (phase != Phase.Playing)
        {
            return phase == Phase.Retired ? null : GameAction.Nil;
        }

        simulator.Advance(root, plan[played]);
        return plan[played++];
    }

    private void Begin(StateObservation state)
    {
        var ticksLeft = state.TickLimit - state.GameTick;
        var canWait = appraiser.Game.HasGoals && !appraiser.Game.WinsByTime && ticksLeft > LeastTicksToPlay && FindsCycle(state);
        if (!canWait)
        {
            root.CopyFrom(state);
        }

        giveUpTick = state.GameTick + (canWait ? (ticksLeft - LeastTicksToPlay) * 2 / 3 : 0);
        var room = SearchRoom.Of(state, MemoryBytes);
        appraiser.Survey(root);
        portfolio.Start(root, int.MaxValue, room with { Width = Math.Min(room.Width, WidestBeam) });
        phase = Phase.Thinking;
        Think(state);
    }

    /// <summary>Leaves the root at the first state that idling comes back to, unless the wait would cost progress.</summary>
    private bool FindsCycle(StateObservation state)
    {
        root.CopyFrom(state);
        idleHashes.Clear();
        while (idleHashes.Add(root.GetStateHash()))
        {
            if (root.IsGameOver || idleHashes.Count > LongestCycle || simulator.IsSpent)
            {
                return false;
            }

            simulator.Advance(root, GameAction.Nil);
        }

        return !root.IsGameOver && appraiser.Appraise(root, Taste.Direct).Progress >= appraiser.Appraise(state, Taste.Direct).Progress;
    }

    private void Think(StateObservation state)
    {
        var status = portfolio.Run();
        if (status == SearchStatus.Paused && state.GameTick < giveUpTick)
        {
            return;
        }

        var hasWaited = giveUpTick > root.GameTick;
        portfolio.GetMoves(plan);
        portfolio.Stop();
        played = 0;
        phase = status == SearchStatus.Won || (hasWaited && plan.Count > 0) ? Phase.AwaitingRoot : Phase.Retired;
    }
}
