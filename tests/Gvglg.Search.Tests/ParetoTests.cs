using CsCheck;

namespace Gvglg.Search.Tests;

public class ParetoTests
{
    private static readonly Gen<double[][]> Points = Gen.Int[0, 4].Select(value => (double)value).Array[3].Array[0, 12];

    [Test]
    public void HypervolumeCountsTheDominatedUnitCubes() => Points.Sample(points =>
    {
        var cubes = Enumerable.Range(0, 64).Count(cube => points.Any(point => point[0] > cube % 4 && point[1] > cube / 4 % 4 && point[2] > cube / 16));
        Assert.That(Pareto.Hypervolume(points, [0, 0, 0]), Is.EqualTo(cubes));
    }, seed: "0000000000001", threads: 1);

    [Test]
    public void TheFrontIsEachPointThatNoOtherBeats() => Points.Sample(points =>
    {
        var unbeaten = points.Where(point => !points.Any(other => other.Sum() > point.Sum() && other.Zip(point).All(pair => pair.First >= pair.Second)));
        var front = Pareto.Front([.. points.Select(point => new Candidate<string>(string.Join(' ', point), Score.Of(point)))]);
        Assert.That(front.Select(member => member.Genome), Is.EquivalentTo(unbeaten.Select(point => string.Join(' ', point)).Distinct()));
    }, seed: "0000000000001", threads: 1);

    [Test]
    public void FeasibilityComesBeforeObjectives()
    {
        Assert.That(Pareto.Dominates(Score.Of(0, 0), Score.Of(9, 9) with { Violation = 1 }));
        Assert.That(Pareto.Dominates(Score.Infeasible(1), Score.Infeasible(2)));
    }
}
