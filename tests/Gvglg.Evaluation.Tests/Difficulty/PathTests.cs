using CsCheck;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Difficulty;

internal sealed class PathTests
{
    private static readonly Gen<Point> Place = Gen.Select(Gen.Int[1, 19_999], Gen.Int[1, 19_999], (x, y) => new Point(x / 1000.0, y / 1000.0));

    private static readonly Gen<Obstacle> AnyObstacle =
        Gen.Select(Place, Gen.Int[300, 9000], Gen.Int[300, 3000], Gen.Int[0, 179], (place, width, height, angle) => new Obstacle(
            place, new(width / 1000.0, height / 1000.0), angle));

    [Test]
    public void PathsAreAsShortAsThoseOfAPlainVisibilityGraphWhicheverObstaclesAreMovable() =>
        Seeded.Sample(Gen.Select(AnyObstacle.Array[4, 12], Place, Place), 80, sample =>
        {
            var scenario = new Scenario(new(20, 20), new Player(sample.Item2, sample.Item3, 1), [], sample.Item1);
            var expected = PlainGeometry.ShortestLength(scenario);
            foreach (var movable in new[] { 0, 3, scenario.Obstacles.Count })
            {
                var score = new ScenarioScorer(scenario, Enumerable.Range(0, movable)).TryScore(scenario, out _);
                Assert.That(score?.Duration ?? double.PositiveInfinity, Is.EqualTo(expected).Within(1e-5));
            }
        });

    [Test]
    public void OverlapIsFoundWhereThePolygonsShareAnArea() => Seeded.Sample(AnyObstacle.Array[2], 300, pair =>
    {
        var scenario = Crossing(pair);
        Assert.That(new ScenarioScorer(scenario, [0]).Overlap(scenario) > 0,
            Is.EqualTo(PlainGeometry.PolygonOf(pair[0]).Intersects(PlainGeometry.PolygonOf(pair[1]))));
    });

    [Test]
    public void AnImportedMapIsOpenExactlyWhereItsGridIs() => Seeded.Sample(Gen.Int[0, 9].Array[14 * 14], 60, dice =>
    {
        bool[] isOpen = [true, .. dice[1..^1].Select(die => die > 2), true];
        var rows = string.Join('\n', isOpen.Chunk(14).Select(row => string.Concat(row.Select(open => open ? '.' : '@'))));
        var scenario =
            MovingAiMap.Import($"type octile\nheight 14\nwidth 14\nmap\n{rows}") with { Player = new Player(new(0.5, 0.5), new(13.5, 13.5), 1) };
        var steps = TileGraph.Grid(14, 14, isOpen).Search(0).Distances[^1];
        var score = new ScenarioScorer(scenario, []).TryScore(scenario, out _);
        Assert.That(scenario.Obstacles.Sum(obstacle => obstacle.Size.X * obstacle.Size.Y), Is.EqualTo(isOpen.Count(open => !open)));
        Assert.That(score?.Duration, steps == BreadthFirstSearch.Unreachable ? Is.Null : Is.InRange(13 * Math.Sqrt(2) - 1e-6, steps));
    });

    [TestCase(0, 12)]
    [TestCase(1, 14)]
    public void APathGoesRoundTheCornersAtTheClearance(double clearance, double length)
    {
        // Without clearance two sides of 3, 4, 5 triangles and the box's 2; with it, 3 by 4 on each side and 4 along.
        var scenario = new Scenario(new(10, 20), new Player(new(0, 10), new(10, 10), 1), [], [new(new(5, 10), new(2, 6))]) { Clearance = clearance };
        Assert.That(ScenarioScore.Of(scenario).PlayerRoute.Length, Is.EqualTo(length).Within(1e-5));
    }

    [Test]
    public void NoPathSlipsBetweenObstaclesThatTouchEachOtherOrTheEdge()
    {
        var scenario = Crossing(new(new(10, 5), new(2, 10)), new(new(10, 15), new(2, 10)));
        Assert.That(() => ScenarioScore.Of(scenario), Throws.TypeOf<InputException>().With.Message.Contains("player.goal: obstacles block every path"));
    }

    [Test]
    public void APathMayStartOnTheSideOfAnObstacle() =>
        Assert.That(ScenarioScore.Of(Crossing(new Obstacle(new(1, 10), new(2, 2)))).Duration, Is.EqualTo(16).Within(1e-6));

    private static Scenario Crossing(params Obstacle[] obstacles) => new(new(20, 20), new Player(new(2, 10), new(18, 10), 1), [], obstacles);
}
