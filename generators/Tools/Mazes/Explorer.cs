using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Mazes;

/// <summary>
/// A player who knows only the bearing of the exit. It steps on to a tile that it has not seen, mostly towards the exit, and walks back when there is
/// none. Each monster costs it a life, and each treasure gives one.
/// </summary>
internal static class Explorer
{
    private const int Runs = 8;
    private const int Lives = 3;
    private const double ChanceToStray = 0.3;

    /// <summary>The steps to the exit as a share of the most possible, two for each tile, with 0 for a death. Every maze gets the same dice.</summary>
    public static double MeanJourney(Sketch maze, TileGraph graph)
    {
        var random = new Random(0);
        return Enumerable.Range(0, Runs).Average(_ => StepsToExit(maze, graph, random) ?? 0) / (2 * graph.TileCount);
    }

    private static int? StepsToExit(Sketch maze, TileGraph graph, Random random)
    {
        var seen = new bool[graph.TileCount];
        var trail = new Stack<int>([Maze.StartTile]);
        seen[Maze.StartTile] = true;
        for (int steps = 0, lives = Lives; lives > 0 && trail.TryPeek(out var here); steps++)
        {
            if (here == Maze.ExitTile(maze))
            {
                return steps;
            }

            if (ChooseUnseen(graph, here, seen, random) is { } next)
            {
                seen[next] = true;
                trail.Push(next);
                lives += maze.Tiles[next] switch { Maze.Monster => -1, Maze.Treasure => 1, _ => 0 };
            }
            else
            {
                trail.Pop();
            }
        }

        return null;
    }

    private static int? ChooseUnseen(TileGraph graph, int here, bool[] seen, Random random)
    {
        var strays = random.NextDouble() < ChanceToStray;
        (int? choice, double best) = (null, -1);
        foreach (var next in graph.MovesFrom(here))
        {
            // The exit is the last tile, so a step right or down is a step towards it.
            var appeal = seen[next] ? -1 : random.NextDouble() + (next > here && !strays ? 1 : 0);
            (choice, best) = appeal > best ? (next, appeal) : (choice, best);
        }

        return choice;
    }
}
