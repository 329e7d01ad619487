using System.Globalization;
using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>The grid maps of Sturtevant's Moving AI benchmarks.</summary>
public static class MovingAiMap
{
    private const int LongestSide = 2000;
    private const string Open = ".GS";
    private const string Blocked = "@OTW";

    /// <summary>
    /// A scenario without agents, with a unit for each tile and fixed obstacles on the blocked ones. The player crosses the largest open region.
    /// </summary>
    /// <exception cref="InputException">It is malformed. The message names the line.</exception>
    public static Scenario Import(string text, string source = "map")
    {
        string[] lines = [.. TextFile.Lines(text).Select(line => line.TrimEnd())];
        var (width, height, firstRow) = ReadHeader(lines, source);
        var isOpen = new bool[width * height];
        for (var y = 0; y < height; y++)
        {
            ReadRow(lines, firstRow + y, isOpen.AsSpan(y * width, width), source);
        }

        if (Array.FindIndex(lines, firstRow + height, line => line.Length > 0) is var extra and >= 0)
        {
            throw Fault(source, extra, 0, $"the map has more rows than its height of {height}");
        }

        var obstacles = Cover(isOpen, width, height);
        return obstacles.Count > ScenarioReader.MostObstacles
            ? throw new InputException($"{source}: error: the map needs {obstacles.Count:N0} obstacles, and the limit is {ScenarioReader.MostObstacles:N0}")
            : new Scenario(new Point(width, height), PlayerOn(TileGraph.Grid(width, height, isOpen), source), [], obstacles) { Source = source };
    }

    private static (int Width, int Height, int FirstRow) ReadHeader(string[] lines, string source)
    {
        int width = 0, height = 0;
        for (var line = 0; line < lines.Length; line++)
        {
            switch (lines[line].ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                case [] or ["type", _]:
                    break;
                case ["width", var value]:
                    width = Side("width", value, line);
                    break;
                case ["height", var value]:
                    height = Side("height", value, line);
                    break;
                case ["map"]:
                    return width > 0 && height > 0
                        ? (width, height, line + 1)
                        : throw Fault(source, line, 0, $"'{(height > 0 ? "width" : "height")} N' must come before 'map'");
                default:
                    throw Fault(source, line, 0, $"expected 'type octile', 'height N', 'width N' or 'map', not '{JsonField.Quote(lines[line])}'");
            }
        }

        throw Fault(source, Math.Max(0, lines.Length - 1), 0, "the file ends before the line 'map'");

        int Side(string name, string value, int line) => int.TryParse(value, CultureInfo.InvariantCulture, out var side) && side is >= 1 and <= LongestSide
            ? side
            : throw Fault(source, line, 0, $"the {name} must be a whole number from 1 to {LongestSide}, not '{JsonField.Quote(value)}'");
    }

    private static void ReadRow(string[] lines, int line, Span<bool> isOpen, string source)
    {
        var row = line < lines.Length ? lines[line] : "";
        if (row.Length != isOpen.Length)
        {
            throw Fault(source, line, 0, row.Length == 0
                ? "a row is missing; the height asks for more"
                : $"this row has {row.Length} tiles, and the width is {isOpen.Length}");
        }

        for (var x = 0; x < row.Length; x++)
        {
            isOpen[x] = Open.Contains(row[x]);
            if (!isOpen[x] && !Blocked.Contains(row[x]))
            {
                throw Fault(source, line, x, $"'{JsonField.Quote(row[x..(x + 1)])}' is no tile; open ones are {Open} and blocked ones {Blocked}");
            }
        }
    }

    // Rectangles that do not overlap, each as wide and then as high as it can be.
    private static List<Obstacle> Cover(bool[] isOpen, int width, int height)
    {
        bool[] isDone = [.. isOpen];
        List<Obstacle> obstacles = [];
        for (var tile = Array.IndexOf(isDone, false); tile >= 0; tile = Array.IndexOf(isDone, false, tile))
        {
            var (y, x) = Math.DivRem(tile, width);
            int across = isDone.AsSpan(tile, width - x).IndexOf(true) is var end and >= 0 ? end : width - x, down = 0;
            for (; y + down < height && !isDone.AsSpan(tile + down * width, across).Contains(true); down++)
            {
                isDone.AsSpan(tile + down * width, across).Fill(true);
            }

            obstacles.Add(new Obstacle(new Point(x + across / 2.0, y + down / 2.0), new Point(across, down)) { IsFixed = true });
        }

        return obstacles;
    }

    private static Player PlayerOn(TileGraph graph, string source)
    {
        var largest = graph.Regions(Enumerable.Range(0, graph.TileCount)).MaxBy(region => region.Length)
            ?? throw new InputException($"{source}: error: the map has no open tile");
        return new Player(Centre(graph.Search(largest[^1]).Reached[^1]), Centre(largest[^1]), 1);

        Point Centre(int tile) => new(tile % graph.Width + 0.5, tile / graph.Width + 0.5);
    }

    private static InputException Fault(string source, int line, int column, string message) => new($"{source}:{line + 1}:{column + 1}: error: {message}");
}
