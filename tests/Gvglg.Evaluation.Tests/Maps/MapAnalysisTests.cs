using CsCheck;
using Gvglg.Evaluation.Maps;

namespace Gvglg.Evaluation.Tests.Maps;

public class MapAnalysisTests
{
    private const string Seed = "0000000000001";

    private static double[] Six(MapMeasures measures) => [.. Enum.GetValues<MapMeasure>().Select(measure => measures[measure])];

    private static double[] Six(string rows, Func<Sketch, TileGraph>? graph = null)
    {
        var sketch = Sketch.Parse(rows.Replace('/', '\n'));
        return Six(new MapAnalysis(graph?.Invoke(sketch) ?? sketch.ToGraph(), sketch.TilesOf("B")).Measure(sketch.TilesOf("R")));
    }

    [TestCase("B.R.....B", 0.5, 6 / 9.0, 1, 0.5, 1, 1)]
    [TestCase("B.B...R", 0.2, 3 / 7.0, 4 / 7.0, 0.8, 0.5, 0.6)]
    [TestCase("B.B.BR", 0.5, 4 / 6.0, 7 / 9.0, 2 / 3.0, 2 / 3.0, 1 - (0.2 + 0.2) / 3)]
    [TestCase("B#B/.R.", 0, 4 / 5.0, 1, 1, 1, 1)]
    [TestCase("B.R#B", 1, 1, 0.5, 0, 1 / 3.0, 1 / 3.0, Description = "Bases that cannot meet own all they reach, and flood it all.")]
    [TestCase("B.B#R", 0, 0.5, 0.75, 1, 1, 1, Description = "A tile that nobody reaches is safe for nobody.")]
    [TestCase("B.R#R", 0.5, 0.75, 0, 1, 1, 1, Description = "One base has no rival and nothing to find.")]
    [TestCase("B...B", 0, 0.8, 1, 1, 1, 1, Description = "No targets.")]
    [TestCase("..R", 0, 0, 0, 1, 1, 1, Description = "No bases.")]
    [TestCase("##", 0, 0, 0, 1, 1, 1, Description = "No passable tile.")]
    public void MeasuresAgreeWithCasesWorkedOnPaper(string rows, double fs, double fa, double fe, double bs, double ba, double be) =>
        Assert.That(Six(rows), Is.EqualTo(new[] { fs, fa, fe, bs, ba, be }).Within(1e-12));

    [Test]
    public void ASafetyOfExactlyTheThresholdIsNotSafe()
    {
        var sketch = Sketch.Parse("B" + new string('.', 39) + "B");
        var analysis = new MapAnalysis(sketch.ToGraph(), sketch.TilesOf("B"));
        Assert.That(analysis.Safety(13, 0), Is.EqualTo(0.35));
        Assert.That((analysis.OwnerOf(12), analysis.OwnerOf(13), analysis.SafeArea(0)), Is.EqualTo(((int?)0, (int?)null, 13)));
    }

    [Test]
    public void ALedgeKeepsWhatIsAboveItSafe() =>
        Assert.That(Six("B/R/L/./B", sketch => sketch.ToGraph().WithLedges(sketch.TilesOf("L"), 0, 1)),
            Is.EqualTo(new[] { 1, 1, 0.7, 0, 2 / 3.0, 0.4 }).Within(1e-12));

    [Test]
    public void ADoorCostsTheDetourToItsKey()
    {
        var sketch = Sketch.Parse("K.BDR");
        var graph = sketch.ToGraph().WithLock(sketch.TilesOf("K"), sketch.TilesOf("D"));
        Assert.That(graph.Search(2).PathTo(4), Is.EqualTo(new[] { 2, 1, 0, 1, 2, 3, 4 }));
        Assert.That(graph.Search(4).PathTo(2), Is.Empty);
        Assert.That(graph.Disconnection([2, 4]), Is.EqualTo(0.5));
    }

    [Test]
    public void EachLockNeedsItsOwnKey()
    {
        var sketch = Sketch.Parse("bA.aBX");
        var graph = sketch.ToGraph().WithLock(sketch.TilesOf("a"), sketch.TilesOf("A")).WithLock(sketch.TilesOf("b"), sketch.TilesOf("B"));
        Assert.That(graph.Search(2).Distances.ToArray(), Is.EqualTo(new[] { 4, 3, 0, 1, 8, 9 }));
    }

    [Test]
    public void TheExplorationMapShowsWhatTheFloodsCover()
    {
        var sketch = Sketch.Parse("B.B.B.");
        Assert.That(new MapAnalysis(sketch.ToGraph(), sketch.TilesOf("B")).ExplorationMap(0), Is.EqualTo(new[] { 1, 1, 1, 0.5, 0.5, 0 }));
    }

    [TestCase("A.B#C", 2 / 3.0)]
    [TestCase("AB#CD", 4 / 6.0)]
    [TestCase("A#B#C", 1)]
    [TestCase("A.B.C", 0)]
    [TestCase("A#.", 0)]
    public void DisconnectionIsTheShareOfPairsWithoutAPath(string row, double expected)
    {
        var sketch = Sketch.Parse(row);
        Assert.That(sketch.ToGraph().Disconnection(sketch.TilesOf(sketch.Letters)), Is.EqualTo(expected).Within(1e-12));
    }

    [Test]
    public void MeasuresAgreeWithThePlainFormulas([Values] bool directed) => Gen.Int.Sample(seed =>
    {
        var random = new Random(seed);
        int width = random.Next(2, 8), height = random.Next(1, 7);
        int[] tiles = [.. Enumerable.Range(0, width * height)];
        bool[] passable = [.. tiles.Select(_ => random.Next(4) > 0)];
        int[] Some(int least, int most) => [.. tiles.OrderBy(_ => random.Next()).Take(random.Next(least, most + 1))];
        (int From, int To)[] moves =
        [
            .. from a in tiles
               from b in tiles
               let adjacent = Math.Abs(a % width - b % width) + Math.Abs(a / width - b / width) == 1
               where directed ? random.NextDouble() < (adjacent ? 0.8 : 0.01) : adjacent
               select (a, b),
        ];
        int[] references = Some(2, 5), targets = Some(1, 5), keys = directed ? Some(0, 2) : [], doors = directed ? Some(0, 4) : [];
        var graph = TileGraph.Grid(width, height, passable);
        if (directed)
        {
            graph = graph.WithLock(keys, doors).WithMoves(tile => moves.Where(move => move.From == tile).Select(move => move.To));
        }

        var plain = new PlainMeasures(passable, moves, keys, doors);
        Assert.That(Six(new MapAnalysis(graph, references).Measure(targets)), Is.EqualTo(plain.Measure(references, targets)).Within(1e-12));
        double missing = references.Sum(from => references.Count(to => to != from && double.IsInfinity(plain.DistancesFrom(from)[to])));
        Assert.That(graph.Disconnection(references), Is.EqualTo(missing / references.Length / (references.Length - 1)).Within(1e-12));
    }, seed: Seed, iter: 300, threads: 1);
}
