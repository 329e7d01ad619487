using System.Runtime.InteropServices;
using Gvglg.Sdk;
using Gvglg.Vgdl;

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
    private int expanded;
    private int lastDiscovery;
    private double weight;
    private int bestNode;

    /// <summary>The tick of the newest complete layer.</summary>
    public int Tick { get; private set; }

    /// <summary>True until a state is dropped for want of room.</summary>
    public bool IsExact { get; private set; }

    public void Start(StateObservation root, BeamSettings settings)
    {
        Stop();
        if (settings.Width != this.settings.Width)
        {
            // Clearing a set takes as long as it has ever been large.
            (keysOfLayer, nichesOfLayer) = ([], []);
        }

        (this.settings, dice, expanded, weight, bestNode) = (settings, new Dice(settings.Seed), 0, 1, Trail.Root);
        (Tick, lastDiscovery, IsExact) = (root.GameTick, root.GameTick, true);
        trail.Clear();
        seen.Clear();
        keysOfLayer.Clear();
        visits.Clear(Math.Clamp(int.Log2(settings.Width) + 12, 14, 22));
        seen.Add(simulator.KeyOf(root));
        layer.Add(new Entry { State = simulator.CopyOf(root), Node = Trail.Root, Value = appraiser.Appraise(root, settings.Taste).Value });
    }

    /// <summary>Gives back the states that the search holds.</summary>
    public void Stop()
    {
        Recycle(layer);
        Recycle(candidates);
    }

    public SearchStatus Run(long untilStep = long.MaxValue)
    {
        while (Tick < settings.LastTick)
        {
            for (; expanded < layer.Count; expanded++)
            {
                if (simulator.Steps >= untilStep || simulator.IsSpent)
                {
                    return SearchStatus.Paused;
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
            if (!IsExact && !appraiser.Game.WinsByTime && Tick - lastDiscovery > TicksOfPatience + (4 * settings.Width))
            {
                break;
            }
        }

        return IsExact ? SearchStatus.Exhausted : SearchStatus.GaveUp;
    }

    /// <summary>The win, or else the way to the best state of the newest layer.</summary>
    public void GetMoves(List<GameAction> moves) => trail.GetMoves(bestNode, moves);

    private bool ExpandWins(in Entry parent)
    {
        var isRestricted = parent.Node == Trail.Root && settings.FirstMoves is not null;
        foreach (var move in isRestricted ? CollectionsMarshal.AsSpan(settings.FirstMoves) : parent.State.AvailableActionsWithNil)
        {
            var state = simulator.CopyOf(parent.State);
            simulator.Advance(state, move);
            var result = state.GameWinner;
            if (result == GameResult.Playing && !state.IsGameOver && simulator.KeyOf(state) is var key && !seen.Contains(key) && keysOfLayer.Add(key))
            {
                var look = appraiser.Appraise(state, settings.Taste);
                var gain = parent.Gain + (weight * (look.Value - parent.Value));
                candidates.Add(new Entry
                {
                    State = state, Node = parent.Node, Move = move, Key = key, Value = look.Value, Gain = gain, Niche = look.Niche, Situation = look.Situation,
                });
                continue;
            }

            simulator.Recycle(state);
            if (result == GameResult.Win)
            {
                bestNode = trail.Add(parent.Node, move);
                return true;
            }
        }

        return false;
    }

    private void NextLayer()
    {
        Recycle(layer);
        nichesOfLayer.Clear();
        keysOfLayer.Clear();
        IsExact &= this.candidates.Count <= settings.Width;
        Tick++;

        var candidates = CollectionsMarshal.AsSpan(this.candidates);
        foreach (var index in Rank(candidates))
        {
            ref var candidate = ref candidates[index];
            (layer.Count < settings.Width && nichesOfLayer.Add(candidate.Niche) ? layer : runnersUp).Add(candidate);
        }

        var room = Math.Min(settings.Width - layer.Count, runnersUp.Count);
        layer.AddRange(CollectionsMarshal.AsSpan(runnersUp)[..room]);
        runnersUp.RemoveRange(0, room);
        Recycle(runnersUp);
        this.candidates.Clear();
        Record(CollectionsMarshal.AsSpan(layer));
        (expanded, weight) = (0, weight * settings.Discount);
    }

    private Span<int> Rank(Span<Entry> candidates)
    {
        if (this.order.Length < candidates.Length)
        {
            (this.order, ranks) = (new int[2 * candidates.Length], new double[2 * candidates.Length]);
        }

        for (var i = 0; i < candidates.Length; i++)
        {
            var staleness = (settings.Taste.Restlessness * visits[candidates[i].Situation]) + (0.01 * dice.NextDouble());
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
            (bestNode, bestGain) = entry.Gain > bestGain ? (entry.Node, entry.Gain) : (bestNode, bestGain);
            lastDiscovery = visits.Add(entry.Situation) == 0 ? Tick : lastDiscovery;
            if (simulator.PositionsRecur)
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
        public ulong Niche;
        public ulong Situation;
        public double Value;

        /// <summary>The discounted sum of the changes in value on the way here.</summary>
        public double Gain;

        /// <summary>The entry's place in the trail; its parent's while it is only a candidate.</summary>
        public int Node;
        public GameAction Move;
    }
}
