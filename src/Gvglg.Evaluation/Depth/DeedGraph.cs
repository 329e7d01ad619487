using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>
/// A puzzle as its player sees it: walking is free, and the choices are the deeds that can be walked to.
/// </summary>
internal sealed class DeedGraph(StateGraph graph, Surroundings surroundings)
{
    private readonly Dictionary<int, int[]> choicesByNode = [];
    private readonly List<ulong> digests = [];

    // A player who never waits must not be offered waiting as a deed.
    private readonly int keys = graph.Moves.Count(move => move != GameAction.Nil);

    /// <summary>
    /// Plays one game as someone who walks without fault, never steps into death and takes a win that is one deed away,
    /// but picks every other deed by lot. Null if the graph ran out of room.
    /// </summary>
    public bool? CarelessWins(int patience, Random dice)
    {
        var node = StateGraph.Start;
        for (var deed = 0; deed < patience; deed++)
        {
            switch (ChoicesAt(node))
            {
                case [StateGraph.OutOfRoom]:
                    return null;
                case [StateGraph.Win]:
                    return true;
                case []:
                    return false;
                case var choices:
                    node = choices[dice.Next(choices.Length)];
                    break;
            }
        }

        return false;
    }

    /// <summary>
    /// Plays one game of random keys. One that leaves the room of the graph has strayed, and is lost.
    /// </summary>
    public bool RandomWins(int moves, Random dice)
    {
        var node = StateGraph.Start;
        for (var move = 0; move < moves && node >= 0; move++)
        {
            node = graph.Next(node, dice.Next(keys));
        }

        return node == StateGraph.Win;
    }

    /// <summary>For each choice that a win makes, the other deeds after which no win is left.</summary>
    public IEnumerable<Pitfall> FindPitfalls(IReadOnlyList<GameAction> win, CancellationToken cancellation)
    {
        var isHopeful = graph.FindHopeful(cancellation);
        var (node, isChoosing) = (StateGraph.Start, true);
        for (var tick = 0; tick < win.Count && node >= 0; tick++)
        {
            foreach (var choice in isChoosing ? ChoicesAt(node).Where(to => to >= 0 && !isHopeful[to]) : [])
            {
                var cell = WinRoute.CellOf(graph[choice], graph[choice].Avatar);
                yield return new Pitfall(tick, cell % graph[choice].Columns, cell / graph[choice].Columns);
            }

            var move = graph.Moves.ToList().IndexOf(win[tick]);
            var next = move < 0 ? node : graph.Next(node, move);
            (node, isChoosing) = (next, next >= 0 && DigestOf(next) != DigestOf(node));
        }
    }

    /// <summary>
    /// The nodes just after each deed within a walk; or only the win, or the lack of room, that it meets.
    /// </summary>
    private int[] ChoicesAt(int from)
    {
        if (!choicesByNode.TryGetValue(from, out var choices))
        {
            choicesByNode[from] = choices = WalkFrom(from);
        }

        return choices;
    }

    private int[] WalkFrom(int from)
    {
        var digest = DigestOf(from);
        HashSet<int> seen = [from];
        List<int> walk = [from], deeds = [];
        for (var index = 0; index < walk.Count; index++)
        {
            for (var move = 0; move < keys; move++)
            {
                var next = graph.Next(walk[index], move);
                if (next is StateGraph.Win or StateGraph.OutOfRoom)
                {
                    return [next];
                }

                if (next != StateGraph.Loss && seen.Add(next))
                {
                    (DigestOf(next) == digest ? walk : deeds).Add(next);
                }
            }
        }

        return [.. deeds];
    }

    private ulong DigestOf(int node)
    {
        while (digests.Count <= node)
        {
            digests.Add(0);
        }

        return digests[node] != 0 ? digests[node] : digests[node] = surroundings.DigestOf(graph[node]);
    }
}

/// <summary>A deed that is open to a player on the way of the win, and after which the level cannot be won.</summary>
/// <param name="AfterMove">The moves of the win that have been made when it is open.</param>
/// <param name="X">The column in which it leaves the avatar, from 0.</param>
/// <param name="Y">The row, from 0.</param>
public sealed record Pitfall(int AfterMove, int X, int Y);
