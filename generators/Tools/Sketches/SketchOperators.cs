using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Sketches;

/// <summary>The genetic operators on sketches.</summary>
internal static class SketchOperators
{
    private const double LeastMutated = 0.05;
    private const double MostMutated = 0.2;

    // Round the density at which a grid falls apart, so that both populations start with members.
    private const double SparsestWalls = 0.2;
    private const double DensestWalls = 0.45;

    /// <summary>Random walls, and a random allowed number of each special tile.</summary>
    public static Sketch Scatter(SketchScheme scheme, Random random)
    {
        var density = SparsestWalls + (DensestWalls - SparsestWalls) * random.NextDouble();
        var tiles = new char[scheme.Width * scheme.Height];
        for (var tile = 0; tile < tiles.Length; tile++)
        {
            tiles[tile] = random.NextDouble() < density ? Sketch.Impassable : Sketch.Empty;
        }

        foreach (var count in scheme.Tiles)
        {
            for (var wanted = random.Next(count.Minimum, count.Maximum + 1); wanted > 0; wanted--)
            {
                ReplaceOne(tiles, Sketch.Empty, count.Letter, random);
            }
        }

        return new Sketch(scheme.Width, new string(tiles));
    }

    /// <summary>Two-point crossover: a run of tiles, in reading order, comes from the second parent.</summary>
    public static Sketch Cross(Sketch first, Sketch second, Random random)
    {
        int a = random.Next(first.Tiles.Length + 1), b = random.Next(first.Tiles.Length + 1);
        var (from, to) = (Math.Min(a, b), Math.Max(a, b));
        return new Sketch(first.Width, string.Concat(first.Tiles.AsSpan(0, from), second.Tiles.AsSpan(from, to - from), first.Tiles.AsSpan(to)));
    }

    /// <summary>Picks 5 to 20% of the tiles. Each is swapped with a neighbour or, as likely, changed from empty to impassable or back.</summary>
    public static Sketch Mutate(Sketch sketch, Random random)
    {
        var tiles = sketch.Tiles.ToCharArray();
        int[] order = [.. Enumerable.Range(0, tiles.Length)];
        random.Shuffle(order);
        var share = LeastMutated + (MostMutated - LeastMutated) * random.NextDouble();
        foreach (var tile in order.AsSpan(0, Math.Max(1, (int)Math.Round(share * tiles.Length))))
        {
            if (random.Next(2) == 0)
            {
                var neighbour = RandomNeighbour(sketch, tile, random);
                (tiles[tile], tiles[neighbour]) = (tiles[neighbour], tiles[tile]);
            }
            else if (!Sketch.IsSpecial(tiles[tile]))
            {
                tiles[tile] = tiles[tile] == Sketch.Empty ? Sketch.Impassable : Sketch.Empty;
            }
        }

        return new Sketch(sketch.Width, new string(tiles));
    }

    /// <summary>Removes special tiles at random where there are too many, and puts missing ones on random empty tiles.</summary>
    public static Sketch Repair(Sketch sketch, IReadOnlyList<TileCount> counts, Random random)
    {
        var tiles = sketch.Tiles.ToCharArray();
        foreach (var count in counts)
        {
            while (tiles.AsSpan().Count(count.Letter) > count.Maximum)
            {
                ReplaceOne(tiles, count.Letter, Sketch.Empty, random);
            }
        }

        foreach (var count in counts)
        {
            while (tiles.AsSpan().Count(count.Letter) < count.Minimum)
            {
                ReplaceOne(tiles, Expendable(tiles, counts), count.Letter, random);
            }
        }

        return new Sketch(sketch.Width, new string(tiles));
    }

    /// <summary>What a missing tile replaces: on a crowded sketch a wall, and at last a special tile that can be spared.</summary>
    private static char Expendable(char[] tiles, IReadOnlyList<TileCount> counts) =>
        tiles.Contains(Sketch.Empty) ? Sketch.Empty
        : tiles.Contains(Sketch.Impassable) ? Sketch.Impassable
        : counts.First(count => tiles.AsSpan().Count(count.Letter) > count.Minimum).Letter;

    private static void ReplaceOne(Span<char> tiles, char old, char replacement, Random random)
    {
        var skip = random.Next(tiles.Count(old));
        foreach (ref var tile in tiles)
        {
            if (tile == old && skip-- == 0)
            {
                tile = replacement;
                return;
            }
        }
    }

    private static int RandomNeighbour(Sketch sketch, int tile, Random random)
    {
        while (sketch.Tiles.Length > 1)
        {
            var (dx, dy) = random.Next(4) switch { 0 => (1, 0), 1 => (-1, 0), 2 => (0, 1), _ => (0, -1) };
            var (x, y) = (tile % sketch.Width + dx, tile / sketch.Width + dy);
            if (x >= 0 && x < sketch.Width && y >= 0 && y < sketch.Height)
            {
                return y * sketch.Width + x;
            }
        }

        return tile;
    }
}
