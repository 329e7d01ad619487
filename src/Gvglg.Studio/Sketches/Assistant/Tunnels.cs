using Gvglg.Evaluation.Maps;

namespace Gvglg.Studio.Sketches;

/// <summary>The fewest walls whose removal joins some tiles: a Steiner tree, by Dreyfus and Wagner's recursion over the subsets of those tiles.</summary>
internal sealed class Tunnels
{
    /// <summary>The most tiles to join at once. Each triples the work.</summary>
    public const int MostEnds = 7;

    private const int Never = int.MaxValue / 2;

    private readonly Sketch sketch;
    private readonly TileGraph diggable;

    // By subset of the ends, then by tile: the cheapest tree that joins them all and that tile.
    private readonly Tree[][] trees;

    private Tunnels(Sketch sketch, TileGraph diggable, ReadOnlySpan<int> ends)
    {
        (this.sketch, this.diggable, trees) = (sketch, diggable, new Tree[1 << ends.Length][]);
        for (var subset = 1; subset < trees.Length; subset++)
        {
            trees[subset] = [.. Enumerable.Repeat(new Tree(Never), diggable.TileCount)];
            if (int.IsPow2(subset))
            {
                trees[subset][ends[int.Log2(subset)]] = new Tree(0);
            }

            Merge(subset);
            Spread(trees[subset]);
        }
    }

    /// <param name="diggable">The moves that there would be without the walls that may go. It must join all the ends.</param>
    /// <param name="ends">From two to <see cref="MostEnds"/> passable tiles.</param>
    public static IEnumerable<int> WallsBetween(Sketch sketch, TileGraph diggable, int[] ends)
    {
        var tunnels = new Tunnels(sketch, diggable, ends.AsSpan(1));
        return tunnels.TilesOf(tunnels.trees.Length - 1, ends[0]).Where(tile => tunnels.CostOf(tile) > 0);
    }

    private int CostOf(int tile) => sketch.Tiles[tile] == Sketch.Impassable ? 1 : 0;

    private void Merge(int subset)
    {
        for (var part = (subset - 1) & subset; part > (subset ^ part); part = (part - 1) & subset)
        {
            for (var tile = 0; tile < diggable.TileCount; tile++)
            {
                var cost = trees[part][tile].Cost + trees[subset ^ part][tile].Cost - CostOf(tile);
                if (cost < trees[subset][tile].Cost)
                {
                    trees[subset][tile] = new Tree(cost, Part: part);
                }
            }
        }
    }

    private void Spread(Tree[] byTile)
    {
        var costs = Array.ConvertAll(byTile, tree => tree.Cost < Never ? tree.Cost : double.PositiveInfinity);
        var cameFrom = CheapestWays.Spread(diggable, costs, tile => CostOf(tile));
        for (var tile = 0; tile < byTile.Length; tile++)
        {
            byTile[tile] = cameFrom[tile] == CheapestWays.None ? byTile[tile] : new Tree((int)costs[tile], From: cameFrom[tile]);
        }
    }

    private List<int> TilesOf(int subset, int tile)
    {
        List<int> tiles = [tile];
        while (trees[subset][tiles[^1]].From is { } from)
        {
            tiles.Add(from);
        }

        return trees[subset][tiles[^1]].Part is { } part ? [.. tiles, .. TilesOf(part, tiles[^1]), .. TilesOf(subset ^ part, tiles[^1])] : tiles;
    }

    /// <summary>A tree grows from that of a neighbouring tile, or is two trees that meet here, or is a lone end.</summary>
    private readonly record struct Tree(int Cost, int? From = null, int? Part = null);
}
