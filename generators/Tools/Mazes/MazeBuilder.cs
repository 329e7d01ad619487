using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;

namespace Gvglg.Generators.Mazes;

/// <param name="Rooms">Open rectangles.</param>
/// <param name="Doors">Extra gaps between corridors, each of which makes a loop.</param>
/// <param name="Monsters">How many.</param>
/// <param name="Treasures">How many.</param>
/// <param name="Straightness">The chance that a corridor goes straight on when it can.</param>
/// <param name="Branching">The chance that digging goes on from any earlier cell and not from the newest.</param>
internal readonly record struct MazeProperties(int Rooms, int Doors, int Monsters, int Treasures, double Straightness, double Branching);

/// <summary>Builds a connected maze of odd size by the growing-tree method: cells lie on even columns and rows, with walls between them.</summary>
internal static class MazeBuilder
{
    private static readonly (int X, int Y)[] Directions = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    public static Sketch Build(int size, MazeProperties properties, Random random)
    {
        // Each step has its own stream, so that one more room does not move the doors and monsters too.
        Random corridors = new(random.Next()), rooms = new(random.Next()), doors = new(random.Next()), items = new(random.Next());
        var sheet = new TileSheet(size, size, Sketch.Impassable);
        int Cell(Random stream) => 2 * stream.Next(size / 2 + 1);

        DigCorridors(sheet, properties, corridors);
        for (var room = 0; room < properties.Rooms; room++)
        {
            var (x, y) = (Cell(rooms), Cell(rooms));
            sheet.Fill(x, y, x + 2 * rooms.Next(1, 3), y + 2 * rooms.Next(1, 3), Sketch.Empty);
        }

        for (var door = 0; door < properties.Doors; door++)
        {
            var (dx, dy) = Directions[doors.Next(Directions.Length)];
            sheet[Cell(doors) + dx, Cell(doors) + dy] = Sketch.Empty;
        }

        for (var item = 0; item < Math.Max(properties.Monsters, properties.Treasures); item++)
        {
            Place(sheet, Cell(items), Cell(items), item < properties.Monsters, Maze.Monster);
            Place(sheet, Cell(items), Cell(items), item < properties.Treasures, Maze.Treasure);
        }

        return Maze.Finish(sheet);
    }

    private static void Place(TileSheet sheet, int x, int y, bool isWanted, char item) => sheet[x, y] = isWanted ? item : sheet[x, y];

    private static void DigCorridors(TileSheet sheet, MazeProperties properties, Random random)
    {
        List<(int X, int Y, int Heading)> growing = [(0, 0, 0)];
        sheet[0, 0] = Sketch.Empty;
        Span<int> ways = stackalloc int[Directions.Length];
        while (growing.Count > 0)
        {
            var index = random.NextDouble() < properties.Branching ? random.Next(growing.Count) : growing.Count - 1;
            var (x, y, heading) = growing[index];
            var count = 0;
            for (var way = 0; way < Directions.Length; way++)
            {
                var (nextX, nextY) = (x + 2 * Directions[way].X, y + 2 * Directions[way].Y);
                if (nextX >= 0 && nextX < sheet.Width && nextY >= 0 && nextY < sheet.Height && !sheet.IsOpen(nextX, nextY))
                {
                    ways[count++] = way;
                }
            }

            if (count == 0)
            {
                growing.RemoveAt(index);
                continue;
            }

            heading = ways[..count].Contains(heading) && random.NextDouble() < properties.Straightness ? heading : ways[random.Next(count)];
            growing.Add((x + 2 * Directions[heading].X, y + 2 * Directions[heading].Y, heading));
            sheet.Fill(x, y, growing[^1].X, growing[^1].Y, Sketch.Empty);
        }
    }
}
