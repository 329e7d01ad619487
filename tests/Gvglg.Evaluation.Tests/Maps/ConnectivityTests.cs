using Gvglg.Evaluation.Maps;

namespace Gvglg.Evaluation.Tests.Maps;

internal sealed class ConnectivityTests
{
    [Test]
    public void EachRegionComesOnceFromItsFirstStart() =>
        Assert.That(Sketch.Parse("..#...#.").ToGraph().Regions([4, 2, 3, 1]), Is.EqualTo(new int[][] { [4, 3, 5], [1, 0] }));

    [Test]
    public void AReusedSearchRemembersNothingOfEarlierRuns()
    {
        var (random, search) = (new Random(1), new BreadthFirstSearch());
        for (var map = 0; map < 20; map++)
        {
            var graph = TileGraph.Grid(12 + map % 2, 12, (_, _) => random.Next(2) == 0);
            graph = map % 3 == 0 ? graph.WithLock([random.Next(144)], [random.Next(144)]) : graph;
            foreach (var start in Enumerable.Range(0, graph.TileCount))
            {
                Assert.That(search.Run(graph, start).Distances.SequenceEqual(graph.Search(start).Distances), $"map {map}, start {start}");
            }
        }
    }
}
