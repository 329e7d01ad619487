using Gvglg.Evaluation.Difficulty;
using Gvglg.Generators.Tuning;
using Gvglg.Vgdl;
using NetTopologySuite.Geometries;

namespace Gvglg.Generators.Tests.Tuning;

internal sealed class ScenarioTunerTests
{
    // The difficulty is 1.1 * range * damage * accuracy, so from 1.1 to 16.5.
    private static readonly Scenario Corridor = new(new(100, 20), new Player(new(0, 10), new(100, 10), 1), [new Agent(new(50, 10), [], 0, 4, 2, 0.5)], [])
    {
        Bounds = [new(AgentSetting.Range, 2, 10), new(AgentSetting.Damage, 1, 3)],
    };

    [TestCase("warehouse", 20)]
    [TestCase("warehouse", 50)]
    [TestCase("zombies", 20)]
    [TestCase("zombies", 60)]
    [TestCase("dungeon", 200)]
    public void AShippedScenarioIsTunedToItsTargetWithinItsAreas(string name, double target)
    {
        var original = BundledScenarios.Load(name);
        var result = ScenarioTuner.Tune(original, new TuningSettings(target) { Seed = 1 });
        var tuned = Scenario.Parse(result.Scenario.ToJson());
        Assert.That(result.IsReached);
        Assert.That(ScenarioScore.Of(tuned).Difficulty, Is.EqualTo(target).Within(1).Percent.And.EqualTo(result.Score.Difficulty).Within(1e-4).Percent);
        AssertNoOverlap(tuned);
        foreach (var (before, after) in original.Obstacles.Zip(tuned.Obstacles).Where(pair => pair.First != pair.Second))
        {
            Area area = original.Areas.First(area => area.Contains(before.Position));
            Assert.That(!before.IsFixed && after.GetCorners().All((area with { Size = area.Size * 1.000001 }).Contains));
        }
    }

    [TestCase(0, 1.1, false)]
    [TestCase(1000, 16.5, false)]
    [TestCase(double.PositiveInfinity, 16.5, true)]
    public void ATargetOutOfReachGivesTheNearestValue(double target, double nearest, bool isReached)
    {
        var result = ScenarioTuner.Tune(Corridor, new TuningSettings(target) { Iterations = 40 });
        Assert.That(result.Score.Difficulty, Is.EqualTo(nearest).Within(1e-9));
        Assert.That(result.IsReached, Is.EqualTo(isReached));
    }

    [Test]
    public void ObstaclesThatOverlapAndBlockTheGoalAreParted()
    {
        var walled = Corridor with { Bounds = [], Obstacles = [new(new(30, 6), new(4, 12)), new(new(31, 14), new(4, 12))] };
        var result = ScenarioTuner.Tune(walled, new TuningSettings(double.PositiveInfinity) { Iterations = 40 });
        AssertNoOverlap(result.Scenario);
        Assert.That(result.HadNoAreas);
        Assert.That(ScenarioScore.Of(result.Scenario).Difficulty, Is.GreaterThan(4.4));
    }

    [Test]
    public void AnAreaTooSmallForItsObstaclesIsRefused()
    {
        var crammed = Corridor with { Areas = [new(new(20, 5), new(5, 5))], Obstacles = [new(new(20, 5), new(3, 3)), new(new(21, 5), new(3, 3))] };
        Assert.That(
            () => ScenarioTuner.Tune(crammed, new TuningSettings(5) { Iterations = 20 }), Throws.TypeOf<InputException>().With.Message.Contains("overlap"));
    }

    [Test]
    public void ThreadsDoNotChangeTheResult()
    {
        string Tuned(int threads) =>
            ScenarioTuner.Tune(BundledScenarios.Load("zombies"), new TuningSettings(500) { Iterations = 20, Threads = threads }).Scenario.ToJson();
        Assert.That(Tuned(3), Is.EqualTo(Tuned(1)));
    }

    [Test]
    public void CancellingKeepsTheBestSoFar()
    {
        using var stop = new CancellationTokenSource();
        var settings = new TuningSettings(double.PositiveInfinity) { Iterations = int.MaxValue, Progress = _ => stop.Cancel() };
        Assert.That(ScenarioTuner.Tune(Corridor, settings, stop.Token).Score.Difficulty, Is.GreaterThanOrEqualTo(4.4));
    }

    private static void AssertNoOverlap(Scenario scenario)
    {
        Geometry[] shapes = [.. scenario.Obstacles.Select(obstacle => GeometryFactory.Default.CreateMultiPointFromCoords(
            [.. obstacle.GetCorners().Select(corner => new Coordinate(corner.X, corner.Y))]).ConvexHull())];
        Assert.That(new GeometryCollection(shapes).Union().Area, Is.EqualTo(shapes.Sum(shape => shape.Area)).Within(1e-7));
    }
}
