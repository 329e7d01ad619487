using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>Says how well each cell of a site, as it stands, suits a feature. A point is about as much as chance adds to the score.</summary>
internal sealed class Siting
{
    /// <summary>The score of a cell that must not be used.</summary>
    public const double Never = double.NegativeInfinity;

    // About as far as a quick creature gets in the ticks that an idle avatar must survive.
    private const int SafeWalk = 18;

    private readonly Site site;
    private readonly Grid grid;
    private readonly Feature feature;
    private readonly Tile tile;
    private readonly int[] wards, creatures, core;
    private readonly BreadthFirstSearch fromHome, fromLandmarks, beforeGates;
    private readonly int farthest;
    private readonly HashSet<int> way, streams;

    public Siting(Site site, Feature feature)
    {
        (this.site, grid, this.feature, tile) = (site, site.Grid, feature, feature.Tile);
        wards = [.. site.CellsOf(other => other.Role == Role.Ward)];
        creatures = [.. site.CellsOf(other => other.Role is Role.Creature or Role.Nest)];
        core = [.. site.CellsOf(other => other.IsCore && other != tile)];
        fromHome = site.Walk([.. site.Entrances.Take(site.Palette.Avatars.Count), .. tile.IsDangerous ? wards : []]);
        fromLandmarks = site.Walk([site.Start, .. site.Landmarks]);
        beforeGates = site.WalkBeforeGates();
        farthest = fromHome.Reached.Length == 0 ? 1 : Math.Max(1, fromHome.Distances[fromHome.Reached[^1]]);
        way = [.. site.Landmarks.SelectMany(site.Walk(site.Start).PathTo)];
        streams = [.. grid.Cells.SelectMany(cell => grid.Ray(cell, site[cell].Motion.Line).TakeWhile(site.IsBare))];
    }

    private Step Line => tile.Motion.Line;

    public double Score(int cell) => Footing(cell) + feature.Motif switch
    {
        Motif.Loose => 0,
        Motif.Far or Motif.Warp => Far(cell),
        Motif.Centre => -Math.Abs(grid.X(cell) - grid.Width / 2) - 2 * Math.Abs(grid.Y(cell) - grid.Height / 2 + 1),
        _ => Suits(cell) - 0.8 * site.Clutter(cell, tile),
    };

    private double Suits(int cell) => feature.Motif switch
    {
        Motif.Near => beforeGates.Reaches(cell) ? site.Prominence(cell) - Math.Abs(beforeGates.Distances[cell] - 4) / 2.0 : Never,
        Motif.Pieces or Motif.Launch => (beforeGates.Reaches(cell) ? 0 : -4) - 1.5 * Step.Sides.Count(step => !site.IsBare(grid.Next(cell, step))),
        Motif.Crossfire => Crossfire(cell),
        Motif.Aimed => (Swept(cell).Any(other => other == site.Start || wards.Contains(other)) ? 6 : 0) + 5.0 * site.Room(cell, Line) / grid.Length(Line),
        Motif.Downstream => streams.Contains(cell) ? 3 : 0,
        Motif.Beside => core.Any(other => grid.Gap(cell, other) == 1 + feature.Seed % 4) ? 8 : 0,
        Motif.Guards => Guarding(cell),
        Motif.Lair => 7.0 * WalkFromHome(cell) / farthest + site.Prominence(cell) / 2 - Crowding(cell) / 2,
        Motif.Spots => Shelter(cell) + (tile.Partners.Count > 0 ? 0.3 : 1.5) * site.Prominence(cell),
        _ => Shelter(cell) + (way.Contains(cell) ? 0.5 : 0) + site.Prominence(cell) / 2,
    };

    private double Far(int cell) => !beforeGates.Reaches(cell) ? Never
        : (fromLandmarks.Distances[cell] + 0.3 * beforeGates.Distances[cell] + 3 * site.Prominence(cell) - site.Clutter(cell, tile)) / 4;

    private double Crossfire(int cell)
    {
        int[] swept = [.. Swept(cell)];
        var backsOntoWall = tile.Role == Role.Cannon && site.Room(cell, -Line) == 0;
        var danger = (swept.Any(way.Contains) ? 1.5 : 0) - (swept.Contains(site.Start) ? 9 : 0) - (way.Contains(cell) ? 1 : 0);
        return Math.Min(swept.Length, 7) / 3.0 + danger + (backsOntoWall ? 3 : 0);
    }

    private double Guarding(int cell)
    {
        var isByPrize = site.Landmarks.Any(mark => grid.Gap(cell, mark) is 2 or 3);
        return Shelter(cell) + (way.Contains(cell) ? 0.7 : 0) + (isByPrize ? 0.8 : 0) + site.Prominence(cell) / 2 - Crowding(cell);
    }

    /// <summary>The cells that the tile would move or fire through.</summary>
    private IEnumerable<int> Swept(int cell) =>
        (tile.Role == Role.Patrol ? [Line, -Line] : new[] { Line }).SelectMany(step => grid.Ray(cell, step).Take(site.Room(cell, step)));

    private int WalkFromHome(int cell) => fromHome.Reaches(cell) ? fromHome.Distances[cell] : farthest;

    private double Crowding(int cell) => creatures.Sum(other => 4.0 / grid.Gap(cell, other));

    /// <summary>Keeps dangers off the start: still ones a few steps, moving ones a long walk.</summary>
    private double Shelter(int cell) => !tile.IsDangerous ? 0
        : tile.Role == Role.Hazard ? Math.Min(0, grid.Gap(cell, site.Start) - 3)
        : 0.6 * Math.Min(0, WalkFromHome(cell) - Math.Min(farthest / 2, SafeWalk));

    // Where the avatar falls, things stand on the ground, but ledges and loot hang a jump above it.
    private double Footing(int cell)
    {
        var isLedge = tile.Role is Role.Wall or Role.Breakable;
        var misfit = site.Palette.HasGravity ? Math.Abs(site.Room(cell, Step.Down) - (isLedge ? 2 : tile.Role == Role.Loot ? 1 : 0)) : 0;
        return misfit > 0 && isLedge ? Never : -8 * Math.Min(2, misfit);
    }
}
