namespace Gvglg.Generators.Designing;

/// <summary>
/// Places one feature in its motif. A motif is a shape and a score for each cell; the shape goes where it scores best
/// and fits.
/// </summary>
internal sealed class FeaturePlacer(Site site, Feature feature, bool keepsSymmetry)
{
    // Each try, gate and far place costs searches of the level.
    private const int TriesToFit = 14, MostGates = 4, MostFarPlaces = 12;

    // The sides of shapes, in cells. A ledge is short, so that it can be jumped round.
    private const int SmallestShape = 3, LongestRun = 5, LongestLedge = 3, LongestUpright = 3, LargestBlock = 5;

    // The points that a placed shape takes from the cells beside it. Pieces and sockets belong near each other.
    private const double Spacing = 5, PuzzleSpacing = 2;

    // The image of a danger may be nearer to the start than the danger is, if it is this far off.
    private const int SafeGap = 8;

    private static readonly Step[] Dot = [default];

    private readonly Grid grid = site.Grid;
    private readonly Palette palette = site.Palette;
    private readonly Tile tile = feature.Tile;
    private readonly Random random = new(feature.Seed);
    private readonly List<int> placed = [];
    private readonly int count = CountOf(feature, site);

    private Step Line => tile.Motion.Line;

    public void Place()
    {
        switch (feature.Motif)
        {
            case Motif.Far:
                Far();
                break;
            case Motif.Gate:
                const int WidestDoor = 2;
                var widest = tile.Keys.Count > 0 && tile.Touch == Touch.Blocked ? WidestDoor : grid.Count;
                for (var gates = Math.Min(count, MostGates); gates > 0; gates--)
                {
                    new GatePlacer(site, random, keepsSymmetry).Bar(tile, widest);
                }

                break;
            case Motif.Warp:
                Warp();
                break;
            case Motif.Edge or Motif.Home or Motif.Ranks or Motif.Bunkers:
                placed.AddRange(new Formations(site, tile, random).Cells(feature.Motif, count));
                site.Fill(placed, tile);
                break;
            case Motif.Launch when !keepsSymmetry && new ArrowCrossing(site, tile, random).Place():
                break;
            case Motif.Fill:
                Fill();
                break;
            case not Motif.Lane:
                var isMirrored = feature.Motif is not (Motif.Loose or Motif.Near or Motif.Launch) && Line.IsNone;
                Stamp(ShapeOf(feature.Motif), isMirrored);
                break;
        }

        LayUnderlay();
    }

    private static Step[] Rectangle(int width, int height) =>
        [.. Enumerable.Range(0, width * height).Select(i => new Step(i % width - width / 2, i / width - height / 2))];

    // Pieces pair up with sockets, so there are as many sockets as pieces were placed.
    private static int CountOf(Feature feature, Site site)
    {
        var tile = feature.Tile;
        int Sharers() => site.Palette.With(Role.Socket).Count(other => other.Partners.Intersect(tile.Partners).Any());
        var pairsUp = tile is { Role: Role.Socket, IsCore: true } && feature.Motif != Motif.Loose;
        return pairsUp ? Math.Max(1, tile.Partners.Sum(site.CountOf) / Sharers()) : feature.Count;
    }

    private Step[] ShapeOf(Motif motif)
    {
        var share = Math.Max(2, count / grid.Images(0).Length);
        var side = Math.Clamp((int)Math.Sqrt(share), 2, LargestBlock);
        var run = Math.Min(share, palette.HasGravity ? random.Between(2, LongestLedge) : random.Between(3, LongestRun));
        return motif switch
        {
            _ when count < SmallestShape => Dot,
            Motif.Runs when tile.Role == Role.Faller || palette.HasGravity || !random.OneIn(3) => Rectangle(run, 1),
            Motif.Runs => Rectangle(1, Math.Min(run, LongestUpright)),
            Motif.Blocks => Rectangle(side + (share > side * side + 1 ? 1 : 0), side),
            Motif.Rings => random.OneIn(2) ? Step.Around : [.. Step.Sides, default],
            _ => Dot,
        };
    }

    /// <summary>
    /// Each cell's score with a little chance added. All cells draw, so a change elsewhere in the level leaves a cell's
    /// luck as it was.
    /// </summary>
    private double[] Scores()
    {
        var scores = new CellScores(site, feature);
        return [.. grid.Cells.Select(cell => random.NextDouble() + (Fits(cell) ? scores.Of(cell) : CellScores.Never))];
    }

    private IEnumerable<int> BestFirst(double[] scores) =>
        grid.Cells.Where(cell => scores[cell] > CellScores.Never).OrderByDescending(cell => scores[cell]);

    private void Stamp(Step[] shape, bool isMirrored)
    {
        var scores = Scores();
        var isPaired = tile.Role is Role.Piece or Role.Socket;
        var needsAll = isPaired || tile.Role is Role.Key or Role.Creature;
        var spacing = feature.Motif is Motif.Loose or Motif.Centre ? 0 : isPaired ? PuzzleSpacing : Spacing;

        // A shape's images may take it a third over its number, unless the number matters.
        var spare = isPaired || count == 1 ? 0 : Math.Max(1, count / 3);
        while (placed.Count < count)
        {
            var cells = BestFirst(scores)
                .Select(anchor => Cover(anchor, shape, isMirrored, room: count - placed.Count + spare))
                .OfType<int[]>()
                .Take(TriesToFit)
                .FirstOrDefault(cover => !tile.IsObstacle || site.StaysConnectedWithout(cover));
            if (cells is null && (shape.Length > 1 || isMirrored) && (placed.Count == 0 || needsAll))
            {
                // What does not fit is tried smaller, and at last without its images.
                isMirrored &= shape.Length > 1;
                shape = shape.Length > SmallestShape ? Rectangle(SmallestShape, 1) : Dot;
                continue;
            }

            if (cells is null)
            {
                return;
            }

            Array.ForEach(cells, Put);
            foreach (var cell in grid.Cells)
            {
                scores[cell] -= spacing / Math.Max(1, cells.Min(other => grid.Gap(cell, other)));
            }
        }
    }

    private bool Fits(int cell) =>
        site.IsFree(cell) || (cell != Grid.Outside && site[cell] == tile.Underlay && !site.Reserved.Contains(cell));

    /// <summary>
    /// The cells of a shape and, if there is room for so many, of its images; null if they are not all free.
    /// </summary>
    private int[]? Cover(int anchor, Step[] shape, bool isMirrored, int room)
    {
        int[] cells = [.. shape.Select(step => grid.Next(anchor, step))];
        if (!cells.All(Fits))
        {
            return null;
        }

        var all = isMirrored ? [.. cells.SelectMany(grid.Images).Distinct()] : cells;
        var isMenace = tile.IsDangerous && tile.Role != Role.Hazard;
        var leastGap = Math.Min(grid.Gap(anchor, site.Start), SafeGap);
        var isSafe = !isMenace || all.All(cell => grid.Gap(cell, site.Start) >= leastGap);
        return all.Length <= Math.Max(room, cells.Length) && all.All(Fits) && isSafe ? all
            : isMenace && !keepsSymmetry ? cells
            : null;
    }

    private void Put(int cell)
    {
        // A hazard that the avatar would jump over is sunk into the ground as a pit.
        var below = grid.Next(cell, Step.Down);
        var sinks = palette.HasGravity && tile.Role == Role.Hazard
            && below != Grid.Outside && site[below] == palette.Wall;
        site[sinks ? below : cell] = tile;
        site.Reserved.Add(cell);
        placed.Add(cell);
    }

    private void Far()
    {
        for (var left = Math.Min(count, MostFarPlaces); left > 0; left--)
        {
            foreach (var cell in BestFirst(Scores()).Take(1))
            {
                Put(cell);
                site.Landmarks.Add(cell);
            }
        }
    }

    /// <summary>Walls the prize off, puts the arrival in with it or else near it, and the teleport far away.</summary>
    private void Warp()
    {
        const int NearThePrize = 6, StepsForANook = 2;
        var behind = palette.Wall is { } wall && !keepsSymmetry
            ? new GatePlacer(site, random, keepsSymmetry).Bar(wall, widest: 3, leastBehind: 6)
            : [];
        var prize = site.Landmarks.LastOrDefault(site.Start);
        var landings = behind.Length > 0 ? behind : grid.Cells.Where(cell => grid.Gap(cell, prize) < NearThePrize);
        double Appeal(int cell) => grid.Gap(cell, prize) + StepsForANook * site.Prominence(cell);
        foreach (var arrival in landings.Where(site.IsFree).OrderByDescending(Appeal).Take(1).ToArray())
        {
            site[arrival] = tile.Partners[0];
            site.Entrances.Add(arrival);
            Far();
        }
    }

    // Creatures that earth would hold still get a den to pace in.
    private void Fill()
    {
        var dens = site.CellsOf(other => tile.Role == Role.Soil && other.Role is Role.Creature or Role.Patrol)
            .Where(cell => palette.Mechanics.GetDeedsBetween(site[cell].Main!.Name, tile.Main!.Name).Any())
            .SelectMany(cell => grid.Box(grid.X(cell) - 1, grid.Y(cell) - 1, width: 3, height: 2));
        site.Fill(site.CellsOf(other => other == palette.Ground).Except(dens), tile);
    }

    /// <summary>Paints the road of what moves along one, from side to side.</summary>
    private void LayUnderlay()
    {
        if (tile.Underlay is not { } underlay || (Line.IsNone && !tile.Moves))
        {
            return;
        }

        var along = Line.IsNone ? Step.Right : Line;
        var startRow = grid.Along(site.Start, along.Across);
        foreach (var cell in placed.Where(cell => grid.Along(cell, along.Across) != startRow))
        {
            IEnumerable<int> Road(Step step) => grid.Ray(cell, step).TakeWhile(next => site[next] != palette.Wall);
            site.Fill(Road(along).Concat(Road(-along)).Where(site.IsFree), underlay);
        }
    }
}
