namespace Gvglg.Evaluation.Maps;

/// <summary>
/// Dijkstra's search, for where tiles differ in cost. Where they do not, <see cref="BreadthFirstSearch"/> is the one to
/// use.
/// </summary>
public static class CheapestWays
{
    /// <summary>Stands for the tile before a start, or before one that no way leads to.</summary>
    public const int None = -1;

    /// <summary>
    /// Lowers each tile's cost to that of the cheapest way to it, and returns the tile before each on that way.
    /// </summary>
    /// <param name="graph">The moves. Its keys and doors play no part.</param>
    /// <param name="costs">At first, finite for the starts and infinite for the rest.</param>
    /// <param name="tollOf">What it costs to enter a tile: 0 or more.</param>
    public static int[] Spread(TileGraph graph, double[] costs, Func<int, double> tollOf)
    {
        var cameFrom = new int[costs.Length];
        Array.Fill(cameFrom, None);
        var open = new PriorityQueue<int, double>(costs.Index().Where(start => double.IsFinite(start.Item)));
        while (open.TryDequeue(out var tile, out var cost))
        {
            foreach (var next in cost > costs[tile] ? [] : graph.MovesFrom(tile))
            {
                if (cost + tollOf(next) is var total && total < costs[next])
                {
                    (cameFrom[next], costs[next]) = (tile, total);
                    open.Enqueue(next, total);
                }
            }
        }

        return cameFrom;
    }
}
