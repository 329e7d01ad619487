using System.Runtime.CompilerServices;

namespace Gvglg.Evaluation.Maps;

/// <summary>
/// Shortest paths on a <see cref="TileGraph"/>, counted in moves, with detours for keys. An instance holds the result of its last run and reuses its
/// memory for the next, so it serves one thread.
/// </summary>
public sealed class BreadthFirstSearch
{
    /// <summary>The distance of a tile that no path leads to. It compares as further than any other.</summary>
    public const int Unreachable = int.MaxValue;

    private const int None = -1;
    private const int StatesFilledForOneUndone = 16;

    // A state is a tile and the keys held there: keys * tileCount + tile. Without locks, states and tiles are the same.
    private int[] stateDistances = [];
    private int[] cameFrom = [];
    private int[] queue = [];
    private int[] distances = [];
    private int[] reached = [];
    private int[] firstStates = [];
    private int tileCount;
    private int stateCount;
    private int visitedStates;
    private int reachedCount;
    private bool hasLocks;

    /// <summary>The distance of every tile, or <see cref="Unreachable"/>.</summary>
    public ReadOnlySpan<int> Distances => (hasLocks ? distances : stateDistances).AsSpan(0, tileCount);

    /// <summary>The tiles that a path leads to, nearest first, the starts included.</summary>
    public ReadOnlySpan<int> Reached => (hasLocks ? reached : queue).AsSpan(0, reachedCount);

    /// <summary>Searches from all <paramref name="starts"/> at once, and returns itself. Impassable starts reach nothing.</summary>
    public BreadthFirstSearch Run(TileGraph graph, params ReadOnlySpan<int> starts)
    {
        tileCount = graph.TileCount;
        hasLocks = graph.LockCount > 0;
        var states = checked(tileCount * (1 << graph.LockCount));
        Forget(states);
        var count = 0;
        foreach (var start in starts)
        {
            if (graph.IsPassable(start))
            {
                count = Visit(hasLocks ? graph.Keys[start] * tileCount + start : start, None, 0, count);
            }
        }

        visitedStates = hasLocks ? SpreadWithKeys(graph, count) : Spread(graph, count);
        reachedCount = hasLocks ? CollectTiles(visitedStates) : visitedStates;
        return this;
    }

    /// <summary>Whether a path leads to a tile.</summary>
    public bool Reaches(int tile) => Distances[tile] != Unreachable;

    /// <summary>The tiles of a shortest path from a start to <paramref name="tile"/>, both included. Empty if there is none.</summary>
    public int[] PathTo(int tile)
    {
        if (!Reaches(tile))
        {
            return [];
        }

        var path = new int[Distances[tile] + 1];
        for (int step = path.Length - 1, state = hasLocks ? firstStates[tile] : tile; step >= 0; step--, state = cameFrom[state])
        {
            path[step] = state % tileCount;
        }

        return path;
    }

    // After a small search only its own states are undone, or a map of many pockets would cost its whole size for each.
    private void Forget(int states)
    {
        if (queue.Length < states)
        {
            (stateDistances, cameFrom, queue) = (new int[states], new int[states], new int[states]);
        }

        if (states == stateCount && visitedStates < states / StatesFilledForOneUndone)
        {
            foreach (var state in queue.AsSpan(0, visitedStates))
            {
                stateDistances[state] = Unreachable;
            }
        }
        else
        {
            stateDistances.AsSpan(0, states).Fill(Unreachable);
        }

        // A run that throws leaves no count, so it may have visited all.
        (stateCount, visitedStates) = (states, states);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Spread(TileGraph graph, int count)
    {
        for (var head = 0; head < count; head++)
        {
            int tile = queue[head], distance = stateDistances[tile] + 1;
            foreach (var next in graph.MovesFrom(tile))
            {
                count = Visit(next, tile, distance, count);
            }
        }

        return count;
    }

    private int SpreadWithKeys(TileGraph graph, int count)
    {
        for (var head = 0; head < count; head++)
        {
            var state = queue[head];
            var (held, tile) = Math.DivRem(state, tileCount);
            foreach (var next in graph.MovesFrom(tile))
            {
                if ((graph.Doors[next] & ~held) == 0)
                {
                    count = Visit((held | graph.Keys[next]) * tileCount + next, state, stateDistances[state] + 1, count);
                }
            }
        }

        return count;
    }

    /// <summary>Queues a state that is new, and returns the queue's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Visit(int state, int from, int distance, int count)
    {
        if (stateDistances[state] == Unreachable)
        {
            stateDistances[state] = distance;
            cameFrom[state] = from;
            queue[count++] = state;
        }

        return count;
    }

    /// <summary>Gives each tile the distance of its first state, and returns how many tiles were reached.</summary>
    private int CollectTiles(int states)
    {
        if (distances.Length < tileCount)
        {
            (distances, reached, firstStates) = (new int[tileCount], new int[tileCount], new int[tileCount]);
        }

        Array.Fill(distances, Unreachable);
        var count = 0;
        foreach (var state in queue.AsSpan(0, states))
        {
            var tile = state % tileCount;
            if (distances[tile] == Unreachable)
            {
                (distances[tile], firstStates[tile], reached[count++]) = (stateDistances[state], state, tile);
            }
        }

        return count;
    }
}
