using CsCheck;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Search;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Sketches;

public class SketchEvolutionTests
{
    private static IEnumerable<string> Presets => SketchPreset.All.Select(preset => preset.Name);

    private static IEnumerable<string> SmallPresets => SketchPreset.All.Where(preset => preset.Scheme.Width <= 8).Select(preset => preset.Name);

    private static SketchScheme Scheme(int width, int height, string tiles, string objective = "fa(B)") =>
        new(width, height, TileCount.ParseList(tiles), SketchObjective.Parse(objective));

    private static void AssertKeepsCounts(Sketch sketch, SketchScheme scheme)
    {
        foreach (var count in scheme.Tiles)
        {
            Assert.That(sketch.Tiles.Count(tile => tile == count.Letter), Is.InRange(count.Minimum, count.Maximum));
        }
    }

    [TestCaseSource(nameof(Presets))]
    public void EveryPresetEvolvesAConnectedSketchWithItsTiles(string name)
    {
        var scheme = SketchPreset.Find(name)!.Scheme;
        var best = new Fi2Pop<Sketch>(SketchEvolution.Problem(scheme)).Run(new SearchSettings { Seed = 1, Generations = 8 }).Best;
        Assert.That(best.Genome.ToGraph().Disconnection(best.Genome.TilesOf(best.Genome.Letters)), Is.Zero);
        Assert.That(best.Score.Fitness, Is.EqualTo(scheme.Objective.Score(best.Genome)));
        AssertKeepsCounts(best.Genome, scheme);
    }

    [TestCaseSource(nameof(SmallPresets))]
    public void EvolutionBeatsRandomSearchUnlessBothReachTheMaximum(string name)
    {
        var scheme = SketchPreset.Find(name)!.Scheme;
        var problem = SketchEvolution.Problem(scheme);
        double Mean(IOptimiser<Sketch> optimiser) =>
            Enumerable.Range(1, 2).Average(seed => optimiser.Run(new SearchSettings { Seed = seed, Evaluations = 10_000, Threads = 1 }).Best.Score.Fitness);
        Assert.That(Mean(new Fi2Pop<Sketch>(problem)), Is.GreaterThan(Mean(new RandomSearch<Sketch>(problem))).Or.EqualTo(scheme.Objective.Terms.Count));
    }

    [Test]
    public void NoTwoPresetsAreAlike() =>
        Assert.That(SketchPreset.All.Select(preset => $"{preset.Scheme.Width} {string.Join(',', preset.Scheme.Tiles)} {preset.Scheme.Objective}"), Is.Unique);

    [Test]
    public void BredSketchesKeepTheirCountsEvenWhenCrowded([Values("B=2,R=3-5", "B=1-9,R=6-9,S=2")] string tiles) => Gen.Int.Sample(seed =>
    {
        var scheme = Scheme(3, 3, tiles);
        var problem = SketchEvolution.Problem(scheme);
        var random = new Random(seed);
        Sketch Parent() => problem.Repair!(problem.Create(random), random);
        AssertKeepsCounts(problem.Repair!(problem.Mutate(problem.Cross!(Parent(), Parent(), random), random), random), scheme);
    }, seed: "0000000000001", threads: 1);

    [Test]
    public void CrossoverTakesOneRunFromTheSecondParent() => Gen.Int.Sample(
        seed =>
            Assert.That(
                SketchOperators.Cross(new Sketch(4, new string('.', 16)), new Sketch(4, new string('#', 16)), new Random(seed)).Tiles,
                Does.Match(@"^\.*#*\.*$")),
        seed: "0000000000001", threads: 1);

    [Test]
    public void MutationTogglesHalfOfFiveToTwentyPercentOfTheTiles()
    {
        var random = new Random(1);
        int[] walls =
            [.. Enumerable.Range(0, 500).Select(_ => SketchOperators.Mutate(new Sketch(20, new string('.', 400)), random).Tiles.Count(tile => tile == '#'))];
        Assert.That(walls.Average(), Is.EqualTo(400 * 0.125 / 2).Within(1.5));
        Assert.That(walls.Max(), Is.LessThanOrEqualTo(80));
    }

    [TestCase(65, 8, "B=2", "64 tiles a side")]
    [TestCase(0, 8, "B=2", "64 tiles a side")]
    [TestCase(2, 2, "B=5", "do not fit")]
    [TestCase(64, 64, "B=2-201", "200 special tiles at most")]
    [TestCase(8, 8, "B=3-2", "smaller number first")]
    [TestCase(8, 8, "B=2,B=3", "counted once")]
    [TestCase(8, 8, "R=2", "fa(B) needs tiles B")]
    [TestCase(8, 8, "B2", "not a tile count")]
    public void AnImpossibleSchemeIsRefused(int width, int height, string tiles, string message) =>
        Assert.That(() => SketchEvolution.Problem(Scheme(width, height, tiles)), Throws.InstanceOf<InputException>().With.Message.Contains(message));

    [Test]
    public void ADetailedMapHasExactlyTheConnectionsOfItsSketch([Values] MapStyle style) => Gen.Int.Sample(seed =>
    {
        var random = new Random(seed);
        int width = random.Next(1, 7), scale = random.Next(DetailedMap.MinScale, 9);
        var sketch = new Sketch(width, new string(random.GetItems<char>("###....B", width * random.Next(1, 7))));
        var map = DetailedMap.Of(sketch, style, scale, seed);
        int[] tiles = [.. Enumerable.Range(0, sketch.Tiles.Length)];
        int[] centres = [.. tiles.Select(tile => (tile / width * scale + scale / 2) * map.Width + tile % width * scale + scale / 2)];

        Assert.That(centres.Select(centre => map.Tiles[centre]), Is.EqualTo(sketch.Tiles));
        Assert.That(map.TilesOf("B"), Has.Count.EqualTo(sketch.TilesOf("B").Count));
        var (coarse, fine) = (sketch.ToGraph(), map.ToGraph());
        foreach (var from in tiles)
        {
            Assert.That(centres.Select(fine.Search(centres[from]).Reaches), Is.EqualTo(tiles.Select(coarse.Search(from).Reaches)));
        }

        Assert.That(fine.Search(centres).Reached.Length, Is.EqualTo(fine.PassableCount), "No ground is cut off.");
    }, seed: "0000000000001", iter: 150, threads: 1);
}
