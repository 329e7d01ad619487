using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;

namespace Gvglg.Generators.Mazes;

/// <summary>A representation that draws the walls itself. Its genome ends with the column and row of each monster and treasure.</summary>
internal abstract class DrawnRepresentation(string name, int size, IEnumerable<Gene> wallGenes)
    : MazeRepresentation(name, size, wallGenes.Concat(Times(2 * ItemsOfEachKind, Gene.Quantity(size), Gene.Quantity(size))))
{
    private const int ItemsOfEachKind = 4;

    public sealed override Sketch Express(ReadOnlySpan<int> genome)
    {
        var sheet = new TileSheet(Size, Size, Sketch.Empty);
        DrawWalls(genome[..^(4 * ItemsOfEachKind)], sheet);
        var places = genome[^(4 * ItemsOfEachKind)..];
        for (var item = 0; item < 2 * ItemsOfEachKind; item++)
        {
            sheet[places[2 * item], places[2 * item + 1]] = item < ItemsOfEachKind ? Maze.Monster : Maze.Treasure;
        }

        return Maze.Finish(sheet);
    }

    protected abstract void DrawWalls(ReadOnlySpan<int> genes, TileSheet sheet);
}

/// <summary>One gene for each tile. One value in three is a wall: at one in two, hardly any random maze is connected.</summary>
internal sealed class GridRepresentation(int size) : DrawnRepresentation("grid", size, Times(size * size, Gene.Choice(3)))
{
    protected override void DrawWalls(ReadOnlySpan<int> genes, TileSheet sheet)
    {
        for (var tile = 0; tile < genes.Length; tile++)
        {
            sheet[tile % Size, tile / Size] = genes[tile] == 0 ? Sketch.Impassable : Sketch.Empty;
        }
    }
}

/// <summary>A list of straight walls, each with the column and row of its middle, its length and its orientation.</summary>
internal sealed class WallsRepresentation(int size)
    : DrawnRepresentation("walls", size, Times(size, Gene.Quantity(size), Gene.Quantity(size), Gene.Quantity(2 * size / 3), Gene.Choice(2)))
{
    protected override void DrawWalls(ReadOnlySpan<int> genes, TileSheet sheet)
    {
        for (; genes is [int x, int y, int length, int upright, ..]; genes = genes[4..])
        {
            var (dx, dy, before, after) = (1 - upright, upright, length / 2, (length + 1) / 2);
            sheet.Fill(x - dx * before, y - dy * before, x + dx * after, y + dy * after, Sketch.Impassable);
        }
    }
}

/// <summary>A few small patterns of walls and free space, then for each block of the maze which pattern lies there and how it is turned.</summary>
internal sealed class PatternsRepresentation(int size) : DrawnRepresentation(
    "patterns", size, Times(Patterns * Side * Side, Gene.Choice(3)).Concat(Times(BlocksAlong(size) * BlocksAlong(size), Gene.Choice(Patterns), Gene.Choice(4))))
{
    private const int Patterns = 4;
    private const int Side = 3;

    protected override void DrawWalls(ReadOnlySpan<int> genes, TileSheet sheet)
    {
        var layout = genes[(Patterns * Side * Side)..];
        for (var tile = 0; tile < Size * Size; tile++)
        {
            var (y, x) = Math.DivRem(tile, Size);
            var block = y / Side * BlocksAlong(Size) + x / Side;
            var (column, row) = (x % Side, y % Side);
            for (var turn = 0; turn < layout[2 * block + 1]; turn++)
            {
                (column, row) = (Side - 1 - row, column);
            }

            sheet[x, y] = genes[(layout[2 * block] * Side + row) * Side + column] == 0 ? Sketch.Impassable : Sketch.Empty;
        }
    }

    private static int BlocksAlong(int size) => (size + Side - 1) / Side;
}
