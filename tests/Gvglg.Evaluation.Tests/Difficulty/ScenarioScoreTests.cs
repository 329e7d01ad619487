using Gvglg.Evaluation.Difficulty;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Difficulty;

internal sealed class ScenarioScoreTests
{
    private static readonly Agent Turret = new(new(50, 10), [], Speed: 0, Range: 4, Damage: 2, Accuracy: 0.5);
    private static readonly Scenario Corridor = new(new(100, 20), new Player(new(0, 10), new(100, 10), 1), [Turret], []);

    [Test]
    public void OneStillAgentOnAStraightPathGivesTheValueWorkedOutByHand() => Assert.That(ScenarioScore.Of(Corridor).Difficulty, Is.EqualTo(4.4).Within(1e-12));

    [TestCase(Crowd.All, 4 * 1.1 * 1.1)]
    [TestCase(Crowd.Attacking, 4.4)]
    public void AnAgentOutOfRangeCountsOnlyAsThePaperPrintsIt(Crowd crowd, double expected) =>
        Assert.That(Difficulty(Corridor with { Agents = [Turret, Turret with { Position = new(50, 0) }], Crowd = crowd }), Is.EqualTo(expected).Within(1e-12));

    [Test]
    public void AnAgentThatKeepsPaceHarmsAllTheWay() =>
        Assert.That(
            Difficulty(Corridor with { Agents = [Turret with { Position = new(0, 12), Waypoints = [new(100, 12)], Speed = 1 }] }), Is.EqualTo(55).Within(1e-9));

    [Test]
    public void WaypointsLoopWithoutTheStartingPosition()
    {
        var route = ScenarioScore.Of(Corridor with { Agents = [Turret with { Waypoints = [new(60, 10), new(70, 10)], Speed = 2 }] }).AgentRoutes[0];
        Assert.That(new double[] { 0, 5, 10, 15, 17, 107 }.Select(time => route.At(time).X), Is.EqualTo(new double[] { 50, 60, 70, 60, 64, 64 }).Within(1e-9));
    }

    [TestCase("[[0, 10], [50, 10]]", 2.2)]
    [TestCase("[[0, 10, 100], [50, 10, 150], [50, 10, 160], [100, 10, 185]]", 2.2 + 11 + 1.1)]
    public void ARecordedPathStandsIn(string path, double expected) =>
        Assert.That(Difficulty(Corridor with { Player = Corridor.Player with { Path = Route.Parse(path, Corridor) } }), Is.EqualTo(expected).Within(1e-9));

    [Test]
    public void TheClosedFormAgreesWithASumOverSmallSteps([Values("warehouse", "zombies", "dungeon")] string name, [Values] Crowd crowd)
    {
        const int Steps = 40_000;
        var scenario = BundledScenarios.Load(name) with { Crowd = crowd };
        var score = ScenarioScore.Of(scenario);
        var sum = Enumerable.Range(0, Steps).Sum(step => RateAt((step + 0.5) * score.Duration / Steps)) * score.Duration / Steps;
        Assert.That(score.Difficulty, Is.GreaterThan(1).And.EqualTo(sum).Within(0.02).Percent);
        Assert.That(score.GetHeat(50).Sum(piece => piece.Rate * (piece.End - piece.Start)), Is.EqualTo(score.Difficulty).Within(1e-6).Percent);

        double RateAt(double time)
        {
            (double rate, var attackers, var player) = (0, 0, score.PlayerRoute.At(time));
            foreach (var (agent, route) in scenario.Agents.Zip(score.AgentRoutes))
            {
                var closeness = 1 - (player - route.At(time)).Length / agent.Range;
                (rate, attackers) = closeness >= 0 ? (rate + closeness * agent.Damage * agent.Accuracy, attackers + 1) : (rate, attackers);
            }

            return rate * Math.Pow(1.1, crowd == Crowd.All ? scenario.Agents.Count : attackers);
        }
    }

    [Test]
    public void APlayerWhoStartsAtTheGoalMeetsNoDifficulty()
    {
        var score = ScenarioScore.Of(Corridor with { Player = new Player(Turret.Position, Turret.Position, 1) });
        Assert.That((score.Difficulty, score.GetHeat().Count), Is.EqualTo((0.0, 0)));
    }

    [Test]
    public void AWaypointInsideAnObstacleIsNamed() => Assert.That(
        () => Difficulty(Corridor with { Agents = [Turret with { Waypoints = [new(1, 1), new(5, 5)], Speed = 1 }], Obstacles = [new(new(5, 5), new(2, 2))] }),
        Throws.TypeOf<InputException>().With.Message.Contains("agents[0].waypoints[1]: [5, 5] is inside an obstacle"));

    [Test]
    public void AnEndlessIntegrationIsRefused() => Assert.That(
        () => Difficulty(Corridor with { Agents = [Turret with { Waypoints = [new(50, 10), new(50, 10.001)], Speed = 1e6 }] }),
        Throws.TypeOf<InputException>().With.Message.Contains("agents[0].speed"));

    private static double Difficulty(Scenario scenario) => ScenarioScore.Of(scenario).Difficulty;
}
