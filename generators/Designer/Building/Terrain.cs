namespace Gvglg.Generators.Designing;

/// <summary>Draws the walls of each layout.</summary>
internal static class Terrain
{
    private static readonly Step[][] Pillars =
    [
        [new(0, 0), new(1, 0), new(0, 1), new(1, 1)],
        [new(0, 0), new(1, 0), new(2, 0)],
        [new(0, 0), new(0, 1), new(0, 2)],
        [new(0, 0), new(1, 0), new(2, 0), new(3, 0)],
        [new(0, 0), new(1, 0), new(2, 0), new(0, 1), new(0, 2)],
        [new(0, 0), new(1, 0), new(0, 1)],
        [new(0, 0), new(1, 0), new(2, 0), new(1, 1)],
        [new(1, 0), new(0, 1), new(1, 1), new(2, 1), new(1, 2)],
    ];

    private static readonly Step[][] Posts = [[new(0, 0)], [new(0, 0), new(1, 0)], [new(0, 0), new(0, 1)]];

    public static WallStencil Draw(Layout layout, Grid grid, double openness, Random random)
    {
        var walls = new WallStencil(grid);
        switch (layout)
        {
            case Layout.Arena:
                Arena(walls, openness, random);
                break;
            case Layout.Rooms:
                var roomWidth = random.Between(3, 5) + (grid.Width > 16 ? 1 : 0);
                var roomHeight = grid.Height > 12 ? random.Between(3, 4) : 3;
                var rooms = new Chambers(walls, roomWidth, roomHeight, random);
                rooms.Join(openness / 2, hasDoors: true);
                rooms.Decorate();
                break;
            case Layout.Maze or Layout.Halls:
                var side = layout == Layout.Maze ? 1 : 2;
                new Chambers(walls, side, side, random).Join(openness, hasDoors: false);
                break;
            case Layout.Cave:
                Cave(walls, openness, random);
                break;
            case Layout.Switchback:
                Switchback(walls, random);
                break;
            case Layout.Keep:
                Keep(walls, openness, random);
                break;
            case Layout.Platforms:
                Platforms(walls, openness, random);
                break;
        }

        walls.Connect();
        return walls;
    }

    private static void Arena(WallStencil walls, double openness, Random random)
    {
        var grid = walls.Grid;
        var isSmall = grid.Count < 130;
        var bays = grid.Count < 50 ? 0 : random.Between(1, 2) * (grid.Symmetry == Symmetry.None ? 2 : 1);
        for (; bays > 0; bays--)
        {
            var (width, height) = (random.Next(1, 2 + grid.Width / 8), random.Next(1, 2 + grid.Height / 8));
            var left = random.Pick([1, 1, (grid.Width - width) / 2, grid.Width - 1 - width]);
            walls.Set(grid.Box(left, random.Pick([1, grid.Height - 1 - height]), width, height), true);
        }

        var budget = (int)(grid.Count * (isSmall ? 0.08 - 0.06 * openness : 0.15 - 0.1 * openness));
        for (var attempt = 0; attempt < 60 && budget > 0; attempt++)
        {
            var (anchor, flipX, flipY) = (random.Next(grid.Count), random.Pick([1, -1]), random.Pick([1, -1]));
            var shape = random.Pick(isSmall ? Posts : Pillars);
            int[] cells = [.. shape.Select(step => grid.Next(anchor, new Step(step.X * flipX, step.Y * flipY)))];
            if (cells.All(cell => !walls[cell] && walls.WallsAt(cell, Step.Around) == 0))
            {
                walls.Set(cells, true);
                budget -= cells.SelectMany(grid.Images).Distinct().Count();
            }
        }
    }

    private static void Cave(WallStencil walls, double openness, Random random)
    {
        var grid = walls.Grid;
        walls.Set(grid.Cells, true);

        // Round chambers on a loose lattice, each joined to an earlier one, leave rock between them and no specks.
        var (columns, rows) = (Math.Max(2, grid.Width / 6), Math.Max(1, (grid.Height + 2) / 5));
        var lattice = new Grid(columns, rows, grid.Symmetry);
        List<int> centres = [];
        for (var chamber = 0; chamber < columns * rows; chamber++)
        {
            var (row, column) = Math.DivRem(chamber, columns);
            var x = (column + 0.3 + 0.4 * random.NextDouble()) * (grid.Width - 2) / columns + 0.5;
            var y = (row + 0.3 + 0.4 * random.NextDouble()) * (grid.Height - 2) / rows + 0.5;
            var centre = grid.At((int)Math.Round(x), (int)Math.Round(y));
            var across = 2.1 + random.NextDouble() * (0.8 + openness);
            var down = 1.4 + random.NextDouble() * (0.5 + openness);
            if (lattice.Images(chamber).Min() == chamber)
            {
                bool IsWithin(int cell) => double.Hypot((grid.X(cell) - x) / across, (grid.Y(cell) - y) / down) <= 1;
                walls.Set(grid.Cells.Where(IsWithin), false);
                centres.Add(centre);
            }
        }

        for (var i = 1; i < centres.Count; i++)
        {
            int from = centres[i], to = centres.Take(i).MinBy(other => grid.Gap(from, other) + 4 * random.NextDouble());
            while (from != to)
            {
                var (dx, dy) = (grid.X(to) - grid.X(from), grid.Y(to) - grid.Y(from));
                var goesAcross = random.Next(Math.Abs(dx) + Math.Abs(dy)) < Math.Abs(dx);
                from = grid.Next(from, goesAcross ? new Step(Math.Sign(dx), 0) : new Step(0, Math.Sign(dy)));
                walls.Set([from], false);
            }
        }

        walls.Set([.. grid.Cells.Where(cell => walls[cell] && walls.WallsAt(cell, Step.Sides) == 0)], false);
    }

    private static void Switchback(WallStencil walls, Random random)
    {
        var grid = walls.Grid;
        Step across = random.Next(3) > 0 ? Step.Down : Step.Right, along = across.Across;
        int gap = random.Next(1, 4), length = grid.Length(along), turn = random.Next(2);
        var isMirrored = grid.Symmetry == Symmetry.Both
            || grid.Symmetry == (along.X != 0 ? Symmetry.Horizontal : Symmetry.Vertical);
        var corridors = Chambers.Partition(grid.Length(across), random.Between(2, 3) + across.X, random);
        foreach (var (start, _) in corridors.Skip(1))
        {
            int[] line = [.. grid.Cells.Where(cell => grid.Along(cell, across) == start - 1)];
            walls.Set(line, true);
            var gapStart = turn++ % 2 == 0 ? 1 : isMirrored ? (length - gap) / 2 : length - 1 - gap;
            walls.Set(line.Skip(gapStart).Take(gap), false);
        }
    }

    private static void Keep(WallStencil walls, double openness, Random random)
    {
        var grid = walls.Grid;
        var side = random.Next(4);
        var deepest = (Math.Min(grid.Width, grid.Height) - 3) / 2;
        for (var depth = random.Between(2, 3); depth <= deepest;
            depth += random.Between(2, 3), side += random.Between(1, 2))
        {
            int[] ring = [.. grid.Cells.Where(cell => grid.Depth(cell) == depth)];
            walls.Set(ring, true);
            for (var doors = openness > 0.6 ? 2 : 1; doors > 0; doors--)
            {
                walls.Set(grid.Ray(grid.Middle, Step.Sides[(side + doors) % 4]).Intersect(ring), false);
            }
        }
    }

    private static void Platforms(WallStencil walls, double openness, Random random)
    {
        var grid = walls.Grid;
        for (int x = 1, height = 1; x < grid.Width - 1;)
        {
            var width = random.Next(3, 7);
            walls.Set(grid.Box(x, grid.Height - 1 - height, width, height), true);
            if (x > 3 && width > 3 && random.NextDouble() > 0.2 + openness / 2 && height + 6 < grid.Height)
            {
                walls.Set(grid.Box(x + 1, grid.Height - height - 4, width - 1, 1), true);
            }

            x += width;
            height = Math.Clamp(height + random.Pick([-2, -1, 1, 1, 2]), 1, Math.Max(1, grid.Height / 2 - 1));
        }
    }
}
