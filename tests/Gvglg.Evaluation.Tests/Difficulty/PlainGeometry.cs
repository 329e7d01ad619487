using Gvglg.Evaluation.Difficulty;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace Gvglg.Evaluation.Tests.Difficulty;

/// <summary>Shortest paths the slow way: every pair of corners is put to NetTopologySuite, and Dijkstra does the rest.</summary>
internal static class PlainGeometry
{
    public static double ShortestLength(Scenario scenario)
    {
        var blocked = OverlayNGRobust.Union(scenario.Obstacles.Select(PolygonOf).ToList()).Buffer(-1e-9);
        Coordinate[] nodes =
        [
            .. new[] { scenario.Player.Start, scenario.Player.Goal }.Select(point => new Coordinate(point.X, point.Y)),
            .. scenario.Obstacles.SelectMany(obstacle => PolygonOf(obstacle).Coordinates.Skip(1))
                .Where(corner => corner.X >= 0 && corner.Y >= 0 && corner.X <= scenario.Size.X && corner.Y <= scenario.Size.Y),
        ];
        double[] distances = [0, .. nodes.Skip(1).Select(_ => double.PositiveInfinity)];
        for (HashSet<int> left = [.. Enumerable.Range(0, nodes.Length)]; left.Count > 0;)
        {
            var nearest = left.MinBy(node => distances[node]);
            left.Remove(nearest);
            foreach (var next in left)
            {
                var distance = distances[nearest] + nodes[nearest].Distance(nodes[next]);
                distances[next] = distance < distances[next] && !blocked.Intersects(new LineString([nodes[nearest], nodes[next]])) ? distance : distances[next];
            }
        }

        return distances[1];
    }

    public static Geometry PolygonOf(Obstacle obstacle)
    {
        var (centre, half) = (obstacle.Position, obstacle.Size * 0.5);
        var upright = GeometryFactory.Default.ToGeometry(new Envelope(centre.X - half.X, centre.X + half.X, centre.Y - half.Y, centre.Y + half.Y));
        return NetTopologySuite.Geometries.Utilities.AffineTransformation.RotationInstance(
            double.DegreesToRadians(obstacle.Angle), centre.X, centre.Y).Transform(upright);
    }
}
