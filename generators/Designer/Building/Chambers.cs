namespace Gvglg.Generators.Designing;

/// <summary>
/// A lattice of chambers with walls between them, joined into a tree and then given loops. Large chambers make rooms,
/// small ones a maze.
/// </summary>
internal sealed class Chambers
{
    private const double MergedRooms = 0.18;

    private readonly WallStencil walls;
    private readonly Random random;
    private readonly (int Start, int Size)[] columns, rows;
    private readonly Grid lattice;
    private readonly HashSet<(int, int)> joins = [];

    public Chambers(WallStencil walls, int width, int height, Random random)
    {
        (this.walls, this.random) = (walls, random);
        columns = Partition(walls.Grid.Width, width, random);
        rows = Partition(walls.Grid.Height, height, random);
        lattice = new Grid(columns.Length, rows.Length, walls.Grid.Symmetry);
    }

    /// <summary>
    /// Cuts a side within its border into spans of about <paramref name="size"/> with walls between, alike from both
    /// ends.
    /// </summary>
    public static (int Start, int Size)[] Partition(int side, int size, Random random)
    {
        int inner = side - 2, count = Math.Clamp((int)Math.Round((inner + 1.0) / (size + 1)), 1, (inner + 1) / 2);
        count -= count % 2 == 0 && inner % 2 == 0 ? 1 : 0;
        var (each, spare) = Math.DivRem(inner - count + 1, count);
        int[] sizes = [.. Enumerable.Repeat(each, count)];
        sizes[count / 2] += spare % 2;
        for (List<int> pairs = [.. Enumerable.Range(0, count / 2)]; spare > 1; spare -= 2)
        {
            var pair = random.Take(pairs);
            (sizes[pair], sizes[count - 1 - pair]) = (each + 1, each + 1);
        }

        return [.. sizes.Select((span, index) => (1 + index + sizes.Take(index).Sum(), span))];
    }

    /// <param name="loops">The chance that a dead end is given a second way out.</param>
    /// <param name="hasDoors">Whether chambers are joined by doorways, or by removing the wall between them.</param>
    public void Join(double loops, bool hasDoors)
    {
        var grid = walls.Grid;
        walls.Set(grid.Cells, true);
        foreach (var chamber in lattice.Cells)
        {
            var ((left, width), (top, height)) = (columns[lattice.X(chamber)], rows[lattice.Y(chamber)]);
            walls.Set(grid.Box(left, top, width, height), false);
        }

        Wander(hasDoors);
        JoinImages(hasDoors);
        foreach (var chamber in lattice.Cells)
        {
            List<int> unjoined = [.. Neighbours(chamber).Where(other => !AreJoined(chamber, other))];
            var isDeadEnd = Neighbours(chamber).Count() - unjoined.Count == 1;
            if (isDeadEnd && unjoined.Count > 0 && random.NextDouble() < 1.2 * loops)
            {
                Open(chamber, random.Pick(unjoined), hasDoors);
            }
        }
    }

    /// <summary>Makes rooms unlike each other: some get cut corners, and some a pillar in the middle.</summary>
    public void Decorate()
    {
        var grid = walls.Grid;
        foreach (var chamber in lattice.Cells.Where(chamber => lattice.Images(chamber).Min() == chamber))
        {
            var ((left, width), (top, height)) = (columns[lattice.X(chamber)], rows[lattice.Y(chamber)]);
            var (right, bottom, draw) = (left + width - 1, top + height - 1, random.NextDouble());
            int[] corners = [grid.At(left, top), grid.At(right, top), grid.At(left, bottom), grid.At(right, bottom)];
            if (draw < 0.35 && width >= 5 && height >= 4)
            {
                walls.Set(corners.Where(corner => walls.WallsAt(corner, Step.Sides) == 2), true);
            }
            else if (draw > 0.6 && width >= 5 && height >= 3)
            {
                walls.Set(grid.Box(left + 2, top + (height - 1) / 2, width - 4, 2 - height % 2), true);
            }
        }
    }

    private IEnumerable<int> Neighbours(int chamber) => lattice.Neighbours(chamber, Step.Sides);

    private bool AreJoined(int one, int other) => joins.Contains((one, other));

    // A depth-first walk gives long corridors. It takes a chamber's images as visited, so that the halves do not dig
    // through each other.
    private void Wander(bool hasDoors)
    {
        var path = new Stack<int>([random.Next(lattice.Count)]);
        HashSet<int> visited = [.. lattice.Images(path.Peek())];
        while (path.TryPeek(out var chamber))
        {
            if (Neighbours(chamber).Where(other => !visited.Contains(other)).ToList() is [_, ..] fresh)
            {
                path.Push(random.Pick(fresh));
                visited.UnionWith(lattice.Images(path.Peek()));
                Open(chamber, path.Peek(), hasDoors);
            }
            else
            {
                path.Pop();
            }
        }
    }

    private void JoinImages(bool hasDoors)
    {
        var chambers = Evaluation.Maps.TileGraph.Grid(lattice.Width, lattice.Height, (_, _) => true);
        IEnumerable<int> Exits(int chamber) => Neighbours(chamber).Where(other => AreJoined(chamber, other));
        while (chambers.WithMoves(Exits).Search(0) is var joined && joined.Reached.Length < lattice.Count)
        {
            var borders = joined.Reached.ToArray().SelectMany(Neighbours, (one, other) => (one, other));
            var (one, other) = random.Pick([.. borders.Where(pair => !joined.Reaches(pair.other))]);
            Open(one, other, hasDoors);
        }
    }

    private void Open(int one, int other, bool hasDoors)
    {
        foreach (var (from, to) in lattice.Images(one).Zip(lattice.Images(other)))
        {
            joins.UnionWith([(from, to), (to, from)]);
        }

        var later = Math.Max(one, other);
        var ((left, width), (top, height)) = (columns[lattice.X(later)], rows[lattice.Y(later)]);
        int[] wall = lattice.Y(one) == lattice.Y(other)
            ? [.. walls.Grid.Box(left - 1, top, 1, height)]
            : [.. walls.Grid.Box(left, top - 1, width, 1)];
        var isDoorway = hasDoors && random.NextDouble() > MergedRooms;
        walls.Set(isDoorway ? [wall[(wall.Length - random.Next(2)) / 2]] : wall, false);
    }
}
