using System.Runtime.InteropServices;
using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <param name="Width">How many states are kept of each tick.</param>
/// <param name="Taste">What makes a state good.</param>
/// <param name="LastTick">No state after this tick is looked at.</param>
/// <param name="Seed">Breaks ties.</param>
/// <param name="Discount">How much less a gain counts for each tick that it lies ahead.</param>
internal readonly record struct BeamSettings(int Width, Taste Taste, int LastTick, long Seed, double Discount = 1)
{
    /// <summary>The moves allowed from the root; null for all.</summary>
    public List<GameAction>? FirstMoves { get; init; }
}

/// <summary>
/// Goes forward a tick at a time and keeps the most promising states of each, spread over as many niches as it can. Places where the beam has lingered
/// lose their appeal, so it spills out of dead ends. While it drops nothing it is a breadth-first search, and its answer is exact.
/// </summary>
internal sealed class BeamSearch(Simulator simulator, Appraiser appraiser)
{
    private const int TicksOfPatience = 120;

    private readonly Trail trail = new();
    private readonly StateSet seen = new();
    private readonly Tally visits = new();
    private readonly List<Entry> layer = [];
    private readonly List<Entry> candidates = [];
    private readonly List<Entry> runnersUp = [];
    private HashSet<ulong> keysOfLayer = [];
    private HashSet<ulong> nichesOfLayer = [];
    private double[] ranks = [];
    private int[] order = [];
    private BeamSettings settings;
    private Dice dice;
    private int tick;
    private int expanded;
    private int lastDiscovery;
    private double weight;
    private int bestNode;
    private int peakNode;
    private double rootProgress;
    private bool isStochastic;

    /// <summary>True until a state is dropped for want of room.</summary>
    public bool IsExact { get; private set; }

    /// <summary>The highest merit of any state that was kept.</summary>
    public double PeakMerit { get; private set; }

    /// <summary>When the line of <see cref="GetMoves"/> first makes progress; 0 if it makes none.</summary>
    public int FirstRewardTick { get; private set; }

    // A hash costs as much as a step, and among dice a state hardly ever comes twice.
    private bool ChecksEveryKey => IsExact || !isStochastic;

    // States that have grown since the start may leave less room than the settings ask for.
    private int Width => Math.Min(settings.Width, simulator.Room.Width);

    private bool IsFull => candidates.Count >= (SearchRoom.StatesPerWidth - 1) * simulator.Room.Width;

    public void Start(StateObservation root, BeamSettings settings)
    {
        Stop();
        if (settings.Width != this.settings.Width)
        {
            // Clearing a set takes as long as it has ever been large.
            (keysOfLayer, nichesOfLayer) = ([], []);
        }

        (this.settings, dice, expanded, weight, bestNode) = (settings, new Dice(settings.Seed), 0, 1, Trail.Root);
        (tick, lastDiscovery, IsExact, peakNode, PeakMerit) = (root.GameTick, root.GameTick, true, Trail.Root, double.NegativeInfinity);
        isStochastic = root.IsStochastic;
        trail.Clear();
        seen.Clear();
        keysOfLayer.Clear();
        visits.Clear(Math.Clamp(int.Log2(settings.Width) + 12, 14, 22));
        seen.Add(simulator.KeyOf(root));
        layer.Add(new Entry { State = simulator.CopyOf(root), Node = Trail.Root, Look = appraiser.Appraise(root, settings.Taste) });
        (rootProgress, FirstRewardTick) = (layer[0].Look.Progress, 0);
    }

    /// <summary>Gives back the states that the search holds.</summary>
    public void Stop()
    {
        Recycle(layer);
        Recycle(candidates);
    }

    public SearchStatus Run(long untilStep = long.MaxValue)
    {
        while (tick < settings.LastTick)
        {
            for (; expanded < layer.Count; expanded++)
            {
                if (simulator.Steps >= untilStep || simulator.IsSpent)
                {
                    return SearchStatus.Paused;
                }

                if (IsFull)
                {
                    IsExact = false;
                    break;
                }

                if (ExpandWins(layer[expanded]))
                {
                    return SearchStatus.Won;
                }
            }

            if (candidates.Count == 0)
            {
                break;
            }

            NextLayer();
            if (!IsExact && !appraiser.Game.WinsByTime && tick - lastDiscovery > TicksOfPatience + (4 * settings.Width))
            {
                break;
            }
        }

        return IsExact ? SearchStatus.Exhausted : SearchStatus.GaveUp;
    }

    /// <summary>The win, or else the way to the best state of the newest layer.</summary>
    public void GetMoves(List<GameAction> moves) => trail.GetMoves(bestNode, moves);

    public void GetMovesToPeak(List<GameAction> moves) => trail.GetMoves(peakNode, moves);

    private bool ExpandWins(in Entry parent)
    {
        var isRestricted = parent.Node == Trail.Root && settings.FirstMoves is not null;
        foreach (var move in isRestricted ? CollectionsMarshal.AsSpan(settings.FirstMoves) : parent.State.AvailableActionsWithNil)
        {
            var state = simulator.CopyOf(parent.State);
            simulator.Advance(state, move);
            var result = state.GameWinner;
            var key = 0UL;
            if (result == GameResult.Playing && !state.IsGameOver && !(ChecksEveryKey && IsKnown(key = simulator.KeyOf(state))))
            {
                var look = appraiser.Appraise(state, settings.Taste);
                var gain = parent.Gain + (weight * (look.Value - parent.Look.Value));
                var rewardTick = parent.RewardTick == 0 && look.Progress > rootProgress ? state.GameTick : parent.RewardTick;
                candidates.Add(new Entry { State = state, Node = parent.Node, Move = move, Key = key, Look = look, Gain = gain, RewardTick = rewardTick });
                continue;
            }

            simulator.Recycle(state);
            if (result == GameResult.Win)
            {
                (bestNode, FirstRewardTick) = (trail.Add(parent.Node, move), parent.RewardTick == 0 ? tick + 1 : parent.RewardTick);
                return true;
            }
        }

        return false;
    }

    private bool IsKnown(ulong key) => seen.Contains(key) || !keysOfLayer.Add(key);

    private void NextLayer()
    {
        Recycle(layer);
        nichesOfLayer.Clear();
        keysOfLayer.Clear();

        var candidates = CollectionsMarshal.AsSpan(this.candidates);
        foreach (var index in Rank(candidates))
        {
            ref var candidate = ref candidates[index];
            (layer.Count < Width && nichesOfLayer.Add(candidate.Look.Niche) ? layer : runnersUp).Add(candidate);
        }

        AdmitRunnersUp();
        tick++;
        Record(CollectionsMarshal.AsSpan(layer));
        IsExact &= candidates.Length <= Width;
        (expanded, weight) = (0, weight * settings.Discount);
        this.candidates.Clear();
    }

    private void AdmitRunnersUp()
    {
        var mayRepeat = !ChecksEveryKey && layer.Count < Width;
        for (var i = 0; mayRepeat && i < layer.Count; i++)
        {
            keysOfLayer.Add(simulator.KeyOf(layer[i].State));
        }

        foreach (ref var entry in CollectionsMarshal.AsSpan(runnersUp))
        {
            if (layer.Count < Width && (!mayRepeat || keysOfLayer.Add(simulator.KeyOf(entry.State))))
            {
                layer.Add(entry);
            }
            else
            {
                simulator.Recycle(entry.State);
            }
        }

        runnersUp.Clear();
        keysOfLayer.Clear();
    }

    private Span<int> Rank(Span<Entry> candidates)
    {
        if (this.order.Length < candidates.Length)
        {
            (this.order, ranks) = (new int[2 * candidates.Length], new double[2 * candidates.Length]);
        }

        for (var i = 0; i < candidates.Length; i++)
        {
            var staleness = (settings.Taste.Restlessness * visits[candidates[i].Look.Situation]) + (0.01 * dice.NextDouble());
            (this.order[i], ranks[i]) = (i, (weight * staleness) - candidates[i].Gain);
        }

        var order = this.order.AsSpan(0, candidates.Length);
        ranks.AsSpan(0, candidates.Length).Sort(order);
        return order;
    }

    private void Record(Span<Entry> layer)
    {
        var bestGain = double.NegativeInfinity;
        foreach (ref var entry in layer)
        {
            entry.Node = trail.Add(entry.Node, entry.Move);
            (bestNode, bestGain, FirstRewardTick) = entry.Gain > bestGain ? (entry.Node, entry.Gain, entry.RewardTick) : (bestNode, bestGain, FirstRewardTick);
            (peakNode, PeakMerit) = entry.Look.Merit > PeakMerit ? (entry.Node, entry.Look.Merit) : (peakNode, PeakMerit);
            lastDiscovery = visits.Add(entry.Look.Situation) == 0 ? tick : lastDiscovery;
            if (simulator.PositionsRecur && ChecksEveryKey)
            {
                seen.Add(entry.Key);
            }
        }
    }

    private void Recycle(List<Entry> entries)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(entries))
        {
            simulator.Recycle(entry.State);
        }

        entries.Clear();
    }

    private struct Entry
    {
        public StateObservation State;
        public ulong Key;
        public Appraisal Look;

        /// <summary>The discounted sum of the changes in value on the way here.</summary>
        public double Gain;

        /// <summary>The entry's place in the trail; its parent's while it is only a candidate.</summary>
        public int Node;
        public int RewardTick;
        public GameAction Move;
    }
}
