using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>
/// Places an arrow that throws the avatar over a hazard, with a wall to land against, and floods the way round so that
/// the flight is needed.
/// </summary>
internal sealed class ArrowCrossing(Site site, Tile arrow, Random random)
{
    // A flight should leave from near the start and cross much water; chance counts for up to so many steps.
    private const int MostLuck = 4;

    private readonly Grid grid = site.Grid;

    /// <summary>False if no shore faces another in the arrow's direction.</summary>
    public bool Place()
    {
        var (x, y) = arrow.Main!.Parameters.GetDirection("orientation");
        var heading = new Step(x, y);
        var exit = site.Landmarks.FirstOrDefault(site.Start);
        var fromExit = site.Walk(exit);
        var origin = site.Entrances.LastOrDefault(fromExit.Reaches, site.Start);
        var flights =
            from shore in grid.Cells
            where site.IsFree(shore) && fromExit.Reaches(shore)
            let water = grid.Ray(shore, heading).TakeWhile(IsHazard).Count()
            let land = grid.Ray(shore, heading).Skip(water).TakeWhile(site.IsFree).Count()
            where water > 0 && land > 0
            let landing = grid.Next(shore, heading * (water + land))
            where grid.Next(landing, heading) is not Grid.Outside and var stop
                && site.IsShut(stop) && !site.Reserved.Contains(stop)
            where fromExit.Distances[landing] < fromExit.Distances[shore]
            let walkToShore = Math.Abs(fromExit.Distances[origin] - fromExit.Distances[shore])
            orderby walkToShore - water + MostLuck * random.NextDouble()
            select (Shore: shore, Landing: landing, Water: site[grid.Next(shore, heading)]);
        if (site.Palette.Wall is not { } wall || flights.Take(1).ToList() is not [var flight])
        {
            return false;
        }

        site[flight.Shore] = arrow;
        site[grid.Next(flight.Landing, heading)] = wall;
        site.Reserved.UnionWith(grid.Ray(flight.Shore, heading).Take(grid.Gap(flight.Shore, flight.Landing)));
        Flood(origin, flight.Shore, flight.Landing, exit, flight.Water);
        return true;
    }

    private bool IsHazard(int cell) => site[cell].Role == Role.Hazard;

    /// <summary>Floods the first cell of the way round that parts the shore from the exit.</summary>
    private void Flood(int from, int shore, int landing, int exit, Tile water)
    {
        foreach (var cell in site.Walk(shore).PathTo(landing).Where(site.IsFree))
        {
            BreadthFirstSearch WalkFrom(int start) => grid.Walk(other => other != cell && !site.IsShut(other), start);
            var before = WalkFrom(from);
            if (before.Reaches(shore) && !before.Reaches(exit) && WalkFrom(landing).Reaches(exit))
            {
                site[cell] = water;
                site.Entrances.Add(landing);
                return;
            }
        }
    }
}
