using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>How well each cell of a site suits a feature. A point is about as much as chance adds.</summary>
internal sealed class CellScores
{
    /// <summary>The score of a cell that must not be used.</summary>
    public const double Never = double.NegativeInfinity;

    private readonly Site site;
    private readonly Grid grid;
    private readonly Feature feature;
    private readonly Tile tile;
    private readonly int[] wards, creatures, core;
    private readonly BreadthFirstSearch fromHome, fromLandmarks, beforeGates;
    private readonly int farthest;
    private readonly HashSet<int> way, streams;

    public CellScores(Site site, Feature feature)
    {
        (this.site, grid, this.feature, tile) = (site, site.Grid, feature, feature.Tile);
        wards = site.CellsOf(other => other.Role == Role.Ward);
        creatures = site.CellsOf(other => other.Role is Role.Creature or Role.Nest);
        core = site.CellsOf(other => other.IsCore && other != tile);
        fromHome = site.Walk([.. site.Entrances.Take(site.Palette.Avatars.Count), .. tile.IsDangerous ? wards : []]);
        fromLandmarks = site.Walk([site.Start, .. site.Landmarks]);
        beforeGates = site.WalkBeforeGates();
        farthest = fromHome.Reached.Length == 0 ? 1 : Math.Max(1, fromHome.Distances[fromHome.Reached[^1]]);
        way = [.. site.Landmarks.SelectMany(site.Walk(site.Start).PathTo)];
        streams = [.. grid.Cells.SelectMany(cell => grid.Ray(cell, site[cell].Motion.Line).TakeWhile(site.IsBare))];
    }

    private Step Line => tile.Motion.Line;

    public double Of(int cell)
    {
        const double EachOtherThingBeside = -0.8;
        return Footing(cell) + feature.Motif switch
        {
            Motif.Loose => 0,
            Motif.Far or Motif.Warp => Far(cell),
            Motif.Centre => -Math.Abs(grid.X(cell) - grid.Width / 2) - 2 * Math.Abs(grid.Y(cell) - grid.Height / 2 + 1),
            _ => Suits(cell) + EachOtherThingBeside * site.Clutter(cell, tile),
        };
    }

    private double Suits(int cell)
    {
        // What defines a motif outweighs chance many times over; the rest only breaks ties.
        const double InAStream = 3, BesideCore = 8, AtTheFarEnd = 7, OnTheWay = 0.5;
        const int StepsFromStart = 4, MostStepsFromCore = 4;

        // A nook sets a thing off, but is a poor place for one that a piece must be pushed to.
        const double InANook = 1.5, InANookWithPartners = 0.3;
        return feature.Motif switch
        {
            Motif.Near when !beforeGates.Reaches(cell) => Never,
            Motif.Near => site.Prominence(cell) - Math.Abs(beforeGates.Distances[cell] - StepsFromStart) / 2.0,
            Motif.Pieces or Motif.Launch => Elbowroom(cell),
            Motif.Crossfire => Crossfire(cell),
            Motif.Aimed => Aimed(cell),
            Motif.Downstream => If(streams.Contains(cell), InAStream),
            Motif.Beside =>
                If(core.Any(other => grid.Gap(cell, other) == 1 + feature.Seed % MostStepsFromCore), BesideCore),
            Motif.Guards => Guarding(cell),
            Motif.Lair => AtTheFarEnd * WalkFromHome(cell) / farthest + site.Prominence(cell) / 2 - Crowding(cell) / 2,
            Motif.Spots =>
                Shelter(cell) + (tile.Partners is [] ? InANook : InANookWithPartners) * site.Prominence(cell),
            _ => Shelter(cell) + If(way.Contains(cell), OnTheWay) + site.Prominence(cell) / 2,
        };
    }

    private static double If(bool holds, double points) => holds ? points : 0;

    private double Far(int cell)
    {
        // Counted in steps from the nearest landmark or the start.
        const double StepFromStart = 0.3, InANook = 3, StepsToAPoint = 4;
        var steps = fromLandmarks.Distances[cell] + StepFromStart * beforeGates.Distances[cell]
            + InANook * site.Prominence(cell) - site.Clutter(cell, tile);
        return beforeGates.Reaches(cell) ? steps / StepsToAPoint : Never;
    }

    private double Elbowroom(int cell)
    {
        const double BehindAGate = -4, EachSideTaken = -1.5;
        return If(!beforeGates.Reaches(cell), BehindAGate)
            + EachSideTaken * Step.Sides.Count(step => !site.IsBare(grid.Next(cell, step)));
    }

    private double Aimed(int cell)
    {
        const double AtStartOrWard = 6, AcrossTheLevel = 5;
        return If(Swept(cell).Any(other => other == site.Start || wards.Contains(other)), AtStartOrWard)
            + AcrossTheLevel * site.Room(cell, Line) / grid.Length(Line);
    }

    private double Crossfire(int cell)
    {
        // It should threaten the way without standing in it, and must spare an avatar that waits.
        const double CrossesTheWay = 1.5, HitsTheStart = -9, OnTheWay = -1, BacksOntoAWall = 3, CellsToAPoint = 3;
        const int LongEnough = 7;
        int[] swept = [.. Swept(cell)];
        var danger = If(swept.Any(way.Contains), CrossesTheWay)
            + If(swept.Contains(site.Start), HitsTheStart)
            + If(way.Contains(cell), OnTheWay);
        return Math.Min(swept.Length, LongEnough) / CellsToAPoint + danger
            + If(tile.Role == Role.Cannon && site.Room(cell, -Line) == 0, BacksOntoAWall);
    }

    private double Guarding(int cell)
    {
        const double OnTheWay = 0.7, ByAPrize = 0.8;
        return Shelter(cell)
            + If(way.Contains(cell), OnTheWay)
            + If(site.Landmarks.Any(mark => grid.Gap(cell, mark) is 2 or 3), ByAPrize)
            + site.Prominence(cell) / 2
            - Crowding(cell);
    }

    /// <summary>The cells that the tile would move or fire through.</summary>
    private IEnumerable<int> Swept(int cell) => (tile.Role == Role.Patrol ? [Line, -Line] : new[] { Line })
        .SelectMany(step => grid.Ray(cell, step).Take(site.Room(cell, step)));

    private int WalkFromHome(int cell) => fromHome.Reaches(cell) ? fromHome.Distances[cell] : farthest;

    private double Crowding(int cell)
    {
        const double NextToACreature = 4;
        return creatures.Sum(other => NextToACreature / grid.Gap(cell, other));
    }

    /// <summary>Keeps dangers off the start: still ones a few steps, moving ones a long walk.</summary>
    private double Shelter(int cell)
    {
        // The walk is about as far as a quick creature gets in the ticks that an idle avatar must survive.
        const int SafeGap = 3, SafeWalk = 18;
        const double EachStepTooNear = 0.6;
        return !tile.IsDangerous ? 0
            : tile.Role == Role.Hazard ? Math.Min(0, grid.Gap(cell, site.Start) - SafeGap)
            : EachStepTooNear * Math.Min(0, WalkFromHome(cell) - Math.Min(farthest / 2, SafeWalk));
    }

    /// <summary>Where the avatar falls, things stand on the ground, but ledges and loot hang a jump above it.</summary>
    private double Footing(int cell)
    {
        const int LedgeHeight = 2, LootHeight = 1, EachRowOff = -8, MostRowsOff = 2;
        var isLedge = tile.Role is Role.Wall or Role.Breakable;
        var height = isLedge ? LedgeHeight : tile.Role == Role.Loot ? LootHeight : 0;
        var rowsOff = site.Palette.HasGravity ? Math.Abs(site.Room(cell, Step.Down) - height) : 0;
        return rowsOff > 0 && isLedge ? Never : EachRowOff * Math.Min(MostRowsOff, rowsOff);
    }
}
