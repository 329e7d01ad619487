namespace Gvglg.Evaluation.Maps;

/// <summary>How the tiles of a map hang together.</summary>
public static class Connectivity
{
    /// <summary>The distance from feasibility: the share of ordered pairs of <paramref name="tiles"/> with no path from the first to the second.</summary>
    public static double Disconnection(this TileGraph graph, IReadOnlyList<int> tiles)
    {
        if (tiles.Count < 2)
        {
            return 0;
        }

        var search = new BreadthFirstSearch();
        var missed = new int?[tiles.Count];
        for (var from = 0; from < tiles.Count; from++)
        {
            if (missed[from] is not null)
            {
                continue;
            }

            search.Run(graph, tiles[from]);
            missed[from] = tiles.Count(tile => tile != tiles[from] && !search.Reaches(tile));

            // On an undirected graph, all that it reaches miss the same tiles.
            for (var other = from + 1; other < tiles.Count && graph.IsUndirected; other++)
            {
                missed[other] ??= search.Reaches(tiles[other]) ? missed[from] : null;
            }
        }

        return (double)missed.Sum()!.Value / tiles.Count / (tiles.Count - 1);
    }

    /// <summary>The tiles that each start leads to, nearest first, for each passable start that is in no earlier region.</summary>
    public static IEnumerable<int[]> Regions(this TileGraph graph, IEnumerable<int> starts)
    {
        var (search, isSeen) = (new BreadthFirstSearch(), new bool[graph.TileCount]);
        foreach (var start in starts.Where(tile => !isSeen[tile] && graph.IsPassable(tile)))
        {
            var region = search.Run(graph, start).Reached.ToArray();
            Array.ForEach(region, tile => isSeen[tile] = true);
            yield return region;
        }
    }

    /// <summary>The share of passable tiles with exactly two ways out: near 1 for one long corridor, near 0 for an open hall.</summary>
    public static double CorridorShare(this TileGraph graph) =>
        (double)Enumerable.Range(0, graph.TileCount).Count(tile => graph.MovesFrom(tile).Length == 2) / Math.Max(1, graph.PassableCount);
}
