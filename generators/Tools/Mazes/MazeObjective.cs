using Gvglg.Evaluation.Maps;
using Gvglg.Search;

namespace Gvglg.Generators.Mazes;

/// <summary>
/// An evaluation function of the lab, from 0 to 1. A maze is feasible when its start, exit, monsters and treasures are
/// all connected.
/// </summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">What it rewards.</param>
/// <param name="Measure">Rates a feasible maze, given its moves.</param>
public sealed record MazeObjective(string Name, string Summary, Func<Sketch, TileGraph, double> Measure)
{
    private static readonly SketchObjective Dungeon = SketchObjective.Parse("fs(M,T) + fa(SXM) + fe(SX)");

    /// <summary>The three that <c>gvglg lab</c> offers, its default first.</summary>
    public static IReadOnlyList<MazeObjective> All { get; } =
    [
        new(
            "path",
            "direct: the share of tiles on the shortest path",
            (maze, graph) => (double)graph.Search(Maze.StartTile).PathTo(Maze.ExitTile(maze)).Length / graph.TileCount),
        new(
            "guarded",
            "direct: treasures guarded, monsters apart, the exit hard to find",
            (maze, graph) => Dungeon.Score(maze, graph) / Dungeon.Terms.Count),
        new("explorer", "simulated: how long an agent without a map takes to get out alive", Explorer.MeanJourney),
    ];

    internal Score Evaluate(Sketch maze)
    {
        var graph = maze.ToGraph();
        var disconnection = graph.Disconnection(maze.TilesOf($"{Maze.Start}{Maze.Exit}{Maze.Monster}{Maze.Treasure}"));
        return disconnection > 0 ? Score.Infeasible(disconnection) : Measure(maze, graph);
    }
}
