using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Sketches;

/// <summary>
/// Grows terrain from a sketch with a cellular automaton. Two skeletons never change: open lines between the centres of neighbouring passable
/// tiles, and rock lines between those of impassable ones, diagonals and the edge included. So no way is closed and none opened.
/// </summary>
internal sealed class Caves(TileSheet plan, int scale, Random random)
{
    private const int Rounds = 4;
    private const double RockOnOpenGround = 0.24;
    private const double RockOnImpassable = 0.78;
    private const char Free = ' ';

    private readonly TileSheet skeleton = new(plan.Width * scale, plan.Height * scale, Free);

    public TileSheet Grow()
    {
        foreach (var (x, y) in plan.Positions)
        {
            DrawSkeleton(x, y);
        }

        var map = Generation((x, y) => random.NextDouble() < (plan.IsOpen(x / scale, y / scale) ? RockOnOpenGround : RockOnImpassable));
        for (var round = 0; round < Rounds; round++)
        {
            var before = map;
            map = Generation((x, y) => RocksAround(before, x, y) >= 5);
        }

        return WithoutPockets(map);
    }

    private static int RocksAround(TileSheet map, int x, int y) => Enumerable.Range(0, 9).Count(i => !map.IsOpen(x + i % 3 - 1, y + i / 3 - 1));

    private int Centre(int tile) => tile * scale + scale / 2;

    private void DrawSkeleton(int x, int y)
    {
        var isOpen = plan.IsOpen(x, y);
        var ink = isOpen ? Sketch.Empty : Sketch.Impassable;
        for (var i = 0; i < 9; i++)
        {
            var (dx, dy) = (i % 3 - 1, i / 3 - 1);
            var isStraight = dx == 0 || dy == 0;
            var isNeeded = isStraight || (!isOpen && plan.IsOpen(x + dx, y) && plan.IsOpen(x, y + dy));
            for (var step = 0; step <= scale && isNeeded && plan.IsOpen(x + dx, y + dy) == isOpen; step++)
            {
                skeleton[Centre(x) + dx * step, Centre(y) + dy * step] = ink;
            }
        }

        if (Sketch.IsSpecial(plan[x, y]))
        {
            var clearing = (scale - 3) / 2;
            skeleton.Fill(Centre(x) - clearing, Centre(y) - clearing, Centre(x) + clearing, Centre(y) + clearing, Sketch.Empty);
        }
    }

    private TileSheet Generation(Func<int, int, bool> isRock)
    {
        var map = new TileSheet(skeleton.Width, skeleton.Height, Sketch.Empty);
        foreach (var (x, y) in map.Positions)
        {
            map[x, y] = skeleton[x, y] != Free ? skeleton[x, y] : isRock(x, y) ? Sketch.Impassable : Sketch.Empty;
        }

        return map;
    }

    private TileSheet WithoutPockets(TileSheet map)
    {
        var graph = TileGraph.Grid(map.Width, map.Height, map.IsOpen);
        var ground = graph.Search([.. plan.Positions.Select(tile => graph.TileAt(Centre(tile.X), Centre(tile.Y)))]);
        return Generation((x, y) => !ground.Reaches(graph.TileAt(x, y)));
    }
}
