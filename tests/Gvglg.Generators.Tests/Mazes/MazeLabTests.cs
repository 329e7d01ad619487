using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Mazes;
using Gvglg.Search;

namespace Gvglg.Generators.Tests.Mazes;

public class MazeLabTests
{
    private static Score Evaluate(string objective, string rows) =>
        MazeObjective.All.Single(each => each.Name == objective).Evaluate(Sketch.Parse(rows.Replace('/', '\n')));

    [Test]
    public void TheShortestPathIsMeasuredDirectly() => Assert.That(Evaluate("path", "S../##./..X").Fitness, Is.EqualTo(5 / 9.0));

    [Test]
    public void AWalledInTreasureMakesAMazeInfeasible() => Assert.That(Evaluate("path", "S../##./T#X").Violation, Is.EqualTo(2 / 3.0));

    [TestCase("S.M.M.X", 6 / 14.0)]
    [TestCase("S.MMM.X", 0)]
    [TestCase("STMMM.X", 6 / 14.0)]
    public void TheExplorerScoresItsStepsIfItSurvives(string row, double expected) =>
        Assert.That(Evaluate("explorer", row).Fitness, Is.EqualTo(expected).Within(1e-12));

    [Test]
    public void ADeadEndLengthensTheExplorersJourneyButNotThePath()
    {
        const string Plain = "S###/.###/...X", WithDeadEnd = "S.../.###/...X";
        Assert.That(Evaluate("path", WithDeadEnd), Is.EqualTo(Evaluate("path", Plain)));
        Assert.That(Evaluate("explorer", WithDeadEnd).Fitness, Is.GreaterThan(Evaluate("explorer", Plain).Fitness));
    }

    [Test]
    public void TheLabShowsWhatTheChapterSaysOfRepresentations()
    {
        var lab = new MazeLab(MazeObjective.All[0], Runs: 2, new SearchSettings { Seed = 1, Evaluations = 1500 });
        var reports = lab.Compare(11).ToDictionary(report => report.Name);

        Assert.That(reports["grid"].MeanTilesChanged, Is.LessThan(2 / 121.0));
        Assert.That(reports.Values.MaxBy(report => report.MeanTilesChanged), Is.SameAs(reports["seed"]));
        Assert.That(new[] { reports["properties"].FeasibleShare, reports["seed"].FeasibleShare }, Is.All.EqualTo(1));
        Assert.That(reports["grid"].FeasibleShare, Is.LessThan(0.5));
        foreach (var report in reports.Values)
        {
            Assert.That(report.Convergence.Select(point => point.Fitness), Is.Ordered);
            Assert.That(report.Convergence[^1].Fitness, Is.EqualTo(report.FinalFitness.Average()).And.GreaterThan(21 / 121.0));
            Assert.That(MazeObjective.All[0].Evaluate(report.Best).Fitness, Is.EqualTo(report.FinalFitness.Max()));
        }
    }
}
