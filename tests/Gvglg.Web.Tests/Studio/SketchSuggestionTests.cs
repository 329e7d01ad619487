using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Studio.Sketches;
using Gvglg.Vgdl;

namespace Gvglg.Web.Tests.Studio;

internal sealed class SketchSuggestionTests
{
    private const string Lopsided = "B.R.#...\n..B.#.R.\n....#...\n.R..####\n........\n..##..R.\n........\n........";

    [Test]
    public void FaultsNameTheCountsAndWhatIsCutOff() =>
        Assert.That(Brief(Lopsided, "B=3,R=5-8").Faults(), Is.EqualTo(
            ["It needs 3 of B, and has 2.", "It needs 5 to 8 of R, and has 4.", "Walls cut 1 R off from the rest."]));

    [Test]
    public void MendingOpensNoMoreWallsThanTryingEverySetDoes()
    {
        var random = new Random(1);
        for (var round = 0; round < 40; round++)
        {
            char[] tiles = [.. "BBRR###########....."];
            random.Shuffle(tiles);
            var brief = new SketchBrief(new Sketch(5, new string(tiles)), new HashSet<int>(), []);
            var walls = brief.Sketch.TilesOf("#");
            var fewest = Enumerable.Range(0, 1 << walls.Count).OrderBy(int.PopCount).First(set => SketchBrief.RegionsOf(Opened(set)).Count == 1);

            var mended = SketchMending.Mend(brief);

            Assert.That((brief with { Sketch = mended }).Faults(), Is.Empty);
            Assert.That(mended.TilesUnlike(brief.Sketch), Is.EqualTo(int.PopCount(fewest)), $"{brief.Sketch}");

            Sketch Opened(int set) =>
                new(5, string.Concat(tiles.Select((tile, at) => tile == '#' && (set >> walls.ToList().IndexOf(at) & 1) == 1 ? '.' : tile)));
        }
    }

    [TestCase("B.R.B#R", "R=1", new int[0], "B.R.B#.")]
    [TestCase("B...#", "B=2", new int[0], "B..B#")]
    [TestCase("###", "B=2", new int[0], "BB#")]
    [TestCase(".#...", "B=2", new int[0], ".#B.B")]
    [TestCase("B..B#R", "B=2", new[] { 4 }, "BR.B#.")]
    [TestCase("B#B#B#B#B#B#B#B#B#B", "B=10", new int[0], "B.B.B.B.B.B.B.B.B.B")]
    public void MendingMeetsTheCountsAndMovesOnlyWhatLocksShutIn(string text, string counts, int[] locked, string mended) =>
        Assert.That(SketchMending.Mend(Brief(text, counts, locked)).Tiles, Is.EqualTo(mended));

    [TestCase("B#B", "B=2", new[] { 0, 1, 2 }, "Locked walls")]
    [TestCase("B.B", "B=1", new[] { 0, 2 }, "More than 1 of B")]
    [TestCase("B..", "B=2", new[] { 1, 2 }, "no room")]
    public void LocksThatLeaveNoWayAreNamed(string text, string counts, int[] locked, string message) =>
        Assert.That(() => SketchMending.Mend(Brief(text, counts, locked)), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void SuggestionsArePlayableUnlikeAndBetterAndKeepTheLocks()
    {
        var brief = Brief(Lopsided, "B=2,R=4-8", [.. Enumerable.Range(0, 8)]);
        var objective = SketchPreset.Find("3d")!.Scheme.Objective;

        var suggestions = SketchSuggester.Suggest(brief, "B", "R", objective, seed: 1).ToList();

        Assert.That(suggestions, Has.Count.GreaterThanOrEqualTo(5).And.EqualTo(SketchSuggester.Suggest(brief, "B", "R", objective, seed: 1)));
        foreach (var (sketch, aim) in suggestions)
        {
            var sum = aim is null ? objective : SketchObjective.Parse($"{aim}".ToLowerInvariant());
            Assert.That((brief with { Sketch = sketch }).Faults(), Is.Empty);
            Assert.That(sketch.Rows.First(), Is.EqualTo("B.R.#..."));
            Assert.That(sum.Score(sketch), Is.GreaterThan(sum.Score(brief.Sketch)));
            Assert.That(suggestions.Count(other => other.Sketch.TilesUnlike(sketch) < 3), Is.EqualTo(1));
        }
    }

    [Test]
    public void AWhollyLockedSketchGetsNoSuggestion() =>
        Assert.That(SketchSuggester.Suggest(Brief("BRB..", "B=2", [0, 1, 2, 3, 4]), "B", "R", null, seed: 1), Is.Empty);

    private static SketchBrief Brief(string text, string counts, int[]? locked = null) =>
        new(Sketch.Parse(text), (locked ?? []).ToHashSet(), TileCount.ParseList(counts));
}
