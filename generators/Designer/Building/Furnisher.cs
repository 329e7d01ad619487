using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>Places one feature in its motif. A motif is a shape and a score for each cell; the shape goes where it scores best and fits.</summary>
internal sealed class Furnisher(Site site, Feature feature, bool keepsSymmetry)
{
    private const int TriesToFit = 14;
    private const double Never = double.NegativeInfinity;

    private static readonly Step[] Dot = [default];

    private readonly Grid grid = site.Grid;
    private readonly Palette palette = site.Palette;
    private readonly Tile tile = feature.Tile;
    private readonly Random random = new(feature.Seed);
    private readonly List<int> placed = [];

    // Pieces pair up with sockets, so there are as many sockets as pieces were placed.
    private readonly int count = feature.Tile is { Role: Role.Socket, IsCore: true } && feature.Motif != Motif.Loose
        ? Math.Max(1, feature.Tile.Partners.Sum(site.CountOf) / site.Palette.With(Role.Socket).Count(other => other.Partners.Intersect(feature.Tile.Partners).Any()))
        : feature.Count;

    private Step Line => tile.Motion.Line;

    public void Place()
    {
        switch (feature.Motif)
        {
            case Motif.Far:
                Far();
                break;
            case Motif.Gate:
                int widest = tile.Keys.Count > 0 && tile.Touch == Touch.Blocked ? 2 : grid.Count;
                for (int gates = Math.Min(count, 4); gates > 0; gates--)
                {
                    new Gatehouse(site, random, keepsSymmetry).Bar(tile, widest);
                }

                break;
            case Motif.Warp:
                Warp();
                break;
            case Motif.Edge or Motif.Home or Motif.Ranks or Motif.Bunkers:
                placed.AddRange(new Formations(site, tile, random).Cells(feature.Motif, count));
                placed.ForEach(cell => site[cell] = tile);
                break;
            case Motif.Launch when !keepsSymmetry && new Ferry(site, tile, random).Place():
                break;
            case Motif.Fill:
                Fill();
                break;
            case not Motif.Lane:
                Stamp(ShapeOf(feature.Motif), ScoreOf(feature.Motif), isMirrored: feature.Motif is not (Motif.Loose or Motif.Near or Motif.Launch) && Line.IsNone);
                break;
        }

        LayUnderlay();
    }

    private static Step[] Rectangle(int width, int height) => [.. Enumerable.Range(0, width * height).Select(i => new Step(i % width - width / 2, i / width - height / 2))];

    private static int DistanceOf(BreadthFirstSearch walk, int cell, int ifUnreached) => walk.Reaches(cell) ? walk.Distances[cell] : ifUnreached;

    private Step[] ShapeOf(Motif motif)
    {
        int share = Math.Max(2, count / grid.Images(0).Length), side = Math.Clamp((int)Math.Sqrt(share), 2, 5), run = Math.Min(share, palette.HasGravity ? random.Next(2, 4) : random.Next(3, 6));
        return motif switch
        {
            _ when count < 3 => Dot,
            Motif.Runs => tile.Role == Role.Faller || palette.HasGravity || random.Next(3) > 0 ? Rectangle(run, 1) : Rectangle(1, Math.Min(run, 3)),
            Motif.Blocks => Rectangle(side + (share > side * side + 1 ? 1 : 0), side),
            Motif.Rings => random.Next(2) == 0 ? Step.Around : [.. Step.Sides, default],
            _ => Dot,
        };
    }

    private Func<int, double> ScoreOf(Motif motif)
    {
        int[] wards = [.. site.CellsOf(other => other.Role == Role.Ward)];
        BreadthFirstSearch fromHome = site.Walk([.. site.Entrances.Take(palette.Avatars.Count), .. tile.IsDangerous ? wards : []]);
        int farthest = fromHome.Reached.Length == 0 ? 1 : Math.Max(1, fromHome.Distances[fromHome.Reached[^1]]);
        HashSet<int> way = [.. site.Landmarks.SelectMany(site.Walk(site.Start).PathTo)];
        double Remoteness(int cell) => (double)DistanceOf(fromHome, cell, farthest) / farthest;
        double Shelter(int cell) => !tile.IsDangerous ? 0 : tile.Role == Role.Hazard ? Math.Min(0, grid.Gap(cell, site.Start) - 3) : 0.6 * Math.Min(0, DistanceOf(fromHome, cell, farthest) - Math.Min(farthest / 2, 18));
        int Sweep(int cell) => site.Room(cell, Line) + (tile.Role == Role.Patrol ? site.Room(cell, -Line) : 0);
        IEnumerable<int> Ahead(int cell) => grid.Ray(cell, Line).Take(site.Room(cell, Line));
        bool Threatens(int cell) => Ahead(cell).Contains(site.Start) || (tile.Role == Role.Patrol && grid.Ray(cell, -Line).Take(site.Room(cell, -Line)).Contains(site.Start));
        HashSet<int> streams = [.. site.CellsOf(other => !other.Motion.Line.IsNone).SelectMany(cell => grid.Ray(cell, site[cell].Motion.Line).TakeWhile(site.IsBare))];
        BreadthFirstSearch beforeGates = site.WalkBeforeGates();
        int[] creatures = [.. site.CellsOf(other => other.Role is Role.Creature or Role.Nest)];
        (int[] neighbours, int reach) = ([.. site.CellsOf(other => other.IsCore && other != tile)], 1 + feature.Seed % 4);
        return motif switch
        {
            Motif.Near => cell => beforeGates.Reaches(cell) ? site.Prominence(cell) - Math.Abs(beforeGates.Distances[cell] - 4) / 2.0 : Never,
            Motif.Pieces or Motif.Launch => cell => (beforeGates.Reaches(cell) ? 0 : -4) - Step.Sides.Count(step => !site.IsBare(grid.Next(cell, step))) * 1.5,
            Motif.Crossfire => cell => Math.Min(Sweep(cell), 7) / 3.0 + (Ahead(cell).Any(way.Contains) ? 1.5 : 0) - (Threatens(cell) ? 9 : 0) - (way.Contains(cell) ? 1 : 0)
                + (tile.Role == Role.Cannon && site.Room(cell, -Line) == 0 ? 3 : 0),
            Motif.Aimed => cell => (Threatens(cell) || Ahead(cell).Any(wards.Contains) ? 6 : 0) + 5.0 * site.Room(cell, Line) / grid.Length(Line),
            Motif.Downstream => cell => streams.Contains(cell) ? 3 : 0,
            Motif.Beside => cell => neighbours.Any(other => grid.Gap(cell, other) == reach) ? 8 : 0,
            Motif.Guards => cell => Shelter(cell) + (way.Contains(cell) ? 0.7 : 0) + (site.Landmarks.Any(mark => grid.Gap(cell, mark) is 2 or 3) ? 0.8 : 0)
                + site.Prominence(cell) / 2 - creatures.Sum(other => 4.0 / grid.Gap(cell, other)),
            Motif.Centre => cell => -Math.Abs(grid.X(cell) - grid.Width / 2) - 2 * Math.Abs(grid.Y(cell) - grid.Height / 2 + 1),
            Motif.Lair => cell => 7 * Remoteness(cell) + site.Prominence(cell) / 2 - creatures.Sum(other => 2.0 / grid.Gap(cell, other)),
            Motif.Spots => cell => Shelter(cell) + (tile.Partners.Count > 0 ? 0.3 : 1.5) * site.Prominence(cell),
            Motif.Loose => _ => 20 * random.NextDouble(),
            _ => cell => Shelter(cell) + (way.Contains(cell) ? 0.5 : 0) + site.Prominence(cell) / 2,
        };
    }

    private void Stamp(Step[] shape, Func<int, double> score, bool isMirrored)
    {
        double[] scores = [.. grid.Cells.Select(cell => (Noise: random.NextDouble(), Cell: cell)).Select(draw => Fits(draw.Cell) ? Tidied(draw.Cell, score) + draw.Noise : Never)];
        double spacing = feature.Motif is Motif.Loose or Motif.Centre ? 0 : tile.Role is Role.Piece or Role.Socket ? 2 : 5;
        while (placed.Count < count)
        {
            int room = count - placed.Count + (tile.Role is Role.Piece or Role.Socket || count == 1 ? 0 : Math.Max(1, count / 3));
            int[]? cells = grid.Cells.Where(cell => scores[cell] > Never).OrderByDescending(cell => scores[cell])
                .Select(anchor => Cover(anchor, shape, isMirrored, room)).OfType<int[]>()
                .Take(TriesToFit).FirstOrDefault(cover => !tile.IsObstacle || site.StaysConnectedWithout(cover));
            if (cells is null && (shape.Length > 1 || isMirrored) && (placed.Count == 0 || tile.Role is Role.Key or Role.Piece or Role.Socket or Role.Creature))
            {
                // What does not fit is tried smaller, and at last without its images.
                (shape, isMirrored) = (shape.Length > 3 ? Rectangle(3, 1) : Dot, isMirrored && shape.Length > 1);
                continue;
            }

            if (cells is null)
            {
                return;
            }

            Array.ForEach(cells, Put);
            foreach (int cell in grid.Cells)
            {
                scores[cell] -= spacing / Math.Max(1, cells.Min(other => grid.Gap(cell, other)));
            }
        }
    }

    private double Tidied(int cell, Func<int, double> score) => score(cell) - (feature.Motif is Motif.Loose or Motif.Centre ? 0 : 0.8 * site.Clutter(cell, tile)) + Footing(cell);

    // Where the avatar falls, things stand on the ground, but ledges and loot hang a jump above it.
    private double Footing(int cell)
    {
        int height = tile.Role == Role.Loot ? 1 : tile.Role is Role.Wall or Role.Breakable && feature.Motif == Motif.Runs ? 2 : 0;
        return palette.HasGravity ? -6 * Math.Min(2, Math.Abs(site.Room(cell, Step.Down) - height)) : 0;
    }

    private bool Fits(int cell) => site.IsFree(cell) || (cell != Grid.Outside && site[cell] == tile.Underlay && !site.Reserved.Contains(cell));

    /// <summary>The cells of a shape and, if there is room for so many, of its images; null if they are not all free.</summary>
    private int[]? Cover(int anchor, Step[] shape, bool isMirrored, int room)
    {
        int[] cells = [.. shape.Select(step => grid.Next(anchor, step))];
        if (!cells.All(Fits))
        {
            return null;
        }

        int[] all = isMirrored ? [.. cells.SelectMany(grid.Images).Distinct()] : cells;
        bool isMenace = tile.IsDangerous && tile.Role != Role.Hazard;
        bool isSafe = !isMenace || all.All(cell => grid.Gap(cell, site.Start) >= Math.Min(grid.Gap(anchor, site.Start), 8));
        return all.Length <= Math.Max(room, cells.Length) && all.All(Fits) && isSafe ? all
            : isMenace && !keepsSymmetry ? cells
            : null;
    }

    private void Put(int cell)
    {
        // A hazard that the avatar would jump over is sunk into the ground as a pit.
        int below = grid.Next(cell, Step.Down);
        site[palette.HasGravity && tile.Role == Role.Hazard && below != Grid.Outside && site[below] == palette.Wall ? below : cell] = tile;
        site.Reserved.Add(cell);
        placed.Add(cell);
    }

    private void Far()
    {
        for (int left = Math.Min(count, 12); left > 0; left--)
        {
            BreadthFirstSearch fromStart = site.WalkBeforeGates(), fromOthers = site.Walk([site.Start, .. site.Landmarks]);
            double Score(int cell) => DistanceOf(fromOthers, cell, 0) + 0.3 * fromStart.Distances[cell] + 3 * site.Prominence(cell) + 4 * random.NextDouble()
                - site.Clutter(cell, tile) + 5 * Footing(cell);
            foreach (int cell in grid.Cells.Where(cell => Fits(cell) && fromStart.Reaches(cell)).OrderByDescending(Score).Take(1).ToArray())
            {
                Put(cell);
                site.Landmarks.Add(cell);
            }
        }
    }

    private void Warp()
    {
        int[] behind = palette.Wall is { } wall && !keepsSymmetry ? new Gatehouse(site, random, keepsSymmetry).Bar(wall, widest: 3, leastBehind: 6) : [];
        int prize = site.Landmarks.LastOrDefault(site.Start);
        IEnumerable<int> landings = behind.Length > 0 ? behind : grid.Cells.Where(cell => grid.Gap(cell, prize) < 6);
        foreach (int arrival in landings.Where(site.IsFree).OrderByDescending(cell => grid.Gap(cell, prize) + 2 * site.Prominence(cell)).Take(1).ToArray())
        {
            site[arrival] = tile.Partners[0];
            site.Entrances.Add(arrival);
            Far();
        }
    }

    // Creatures that earth would hold still get a den to pace in.
    private void Fill()
    {
        HashSet<int> dens = tile.Role != Role.Soil ? [] : [.. site.CellsOf(other => other.Role is Role.Creature or Role.Patrol)
            .Where(cell => palette.Rules.Between(site[cell].Main!.Name, tile.Main!.Name).Any())
            .SelectMany(cell => grid.Box(grid.X(cell) - 1, grid.Y(cell) - 1, 3, 2))];
        foreach (int cell in grid.Cells.Where(cell => site[cell] == palette.Ground && !dens.Contains(cell)))
        {
            site[cell] = tile;
        }
    }

    /// <summary>Paints the road of what moves along one, from side to side.</summary>
    private void LayUnderlay()
    {
        if (tile.Underlay is not { } underlay || (Line.IsNone && !tile.Moves))
        {
            return;
        }

        Step along = Line.IsNone ? Step.Right : Line;
        foreach (int cell in placed.Where(cell => grid.Along(cell, along.Across) != grid.Along(site.Start, along.Across)))
        {
            foreach (int other in new[] { along, -along }.SelectMany(step => grid.Ray(cell, step).TakeWhile(next => site[next] != palette.Wall)).Where(site.IsFree))
            {
                site[other] = underlay;
            }
        }
    }
}
