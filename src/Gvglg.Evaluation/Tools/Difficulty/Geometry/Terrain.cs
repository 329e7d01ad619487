using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>
/// The obstacles that stay, and their visibility graph, which is built as searches ask for it. Obstacles grow by a hair, which closes the seams
/// between those that touch, and paths bend a second hair further out. Thread-safe.
/// </summary>
internal sealed class Terrain
{
    private const double HairsASide = 1e9;

    private readonly Point size;
    private readonly double clearance;
    private readonly BoxGrid grid;
    private readonly Lazy<Corner[]> corners;
    private readonly ConcurrentDictionary<Corner, int[]> neighbours = new();

    public Terrain(Point size, Obstacle[] obstacles, double clearance)
    {
        (this.size, this.clearance, Hair) = (size, clearance, Math.Max(size.X, size.Y) / HairsASide);
        grid = new BoxGrid(size, [.. obstacles.Select(BoxOf)]);
        corners = new(() => obstacles.Length == 0 ? [] : CornersOfUnion(obstacles));
    }

    public double Hair { get; }

    public Corner[] Corners => corners.Value;

    /// <summary>The shortest paths that have been found between these obstacles alone; null where there is none.</summary>
    public ConcurrentDictionary<(Point From, Point To), Point[]?> KnownPaths { get; } = new();

    public Box BoxOf(Obstacle obstacle) => new(obstacle, clearance + Hair);

    public IEnumerable<Corner> CornersOf(Obstacle obstacle) => Corner.Of(OutlineOf(obstacle), Hair).Where(corner => IsOnMap(corner.At));

    public bool IsOnMap(Point point) => point.X >= 0 && point.X <= size.X && point.Y >= 0 && point.Y <= size.Y;

    public bool Blocks(Point from, Point to) => grid.Meets(from, to);

    /// <summary>The corners to which a shortest path can go straight from a place. Remembered, so ask only about places that stay.</summary>
    public int[] NeighboursOf(Corner place) => neighbours.GetOrAdd(place, static (place, terrain) => terrain.FindNeighbours(place), this);

    private int[] FindNeighbours(Corner place)
    {
        List<int> found = [];
        var all = Corners;
        for (var i = 0; i < all.Length; i++)
        {
            if (place.IsTangentWith(all[i]) && !Blocks(place.At, all[i].At))
            {
                found.Add(i);
            }
        }

        return [.. found];
    }

    private Point[] OutlineOf(Obstacle obstacle) => new Box(obstacle, clearance + 2 * Hair).Corners();

    private Corner[] CornersOfUnion(Obstacle[] obstacles)
    {
        var union = OverlayNGRobust.Union(obstacles.Select(obstacle => (Geometry)PolygonOf(OutlineOf(obstacle))).ToList());
        return
        [
            .. PolygonExtracter.GetPolygons(union).Cast<Polygon>()
                .SelectMany(polygon => polygon.Holes.Select(hole => PointsOf(hole, reversed: hole.IsCCW))
                    .Append(PointsOf(polygon.Shell, reversed: !polygon.Shell.IsCCW)))
                .SelectMany(ring => Corner.Of(ring, Hair))
                .Where(corner => IsOnMap(corner.At)),
        ];
    }

    private static Polygon PolygonOf(Point[] ring) => new(new LinearRing([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))]));

    private static Point[] PointsOf(LinearRing ring, bool reversed)
    {
        var points = ring.Coordinates.Skip(1).Select(coordinate => new Point(coordinate.X, coordinate.Y));
        return [.. reversed ? points.Reverse() : points];
    }
}
