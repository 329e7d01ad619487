using System.Text;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Patterns;

/// <summary>A side-scrolling level as columns of tiles. Immutable.</summary>
public sealed class PlatformLevel
{
    /// <summary>The most rows.</summary>
    internal const int MaxHeight = 63;

    /// <summary>The most columns.</summary>
    internal const int MaxWidth = 10_000;

    private readonly Tile[][] columns;

    /// <summary>A level of columns that are listed from the bottom up. Short ones are topped up with sky.</summary>
    public PlatformLevel(IEnumerable<IReadOnlyList<Tile>> columns)
    {
        IReadOnlyList<Tile>[] given = [.. columns];
        Height = given.Max(column => column.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Height, MaxHeight);
        this.columns = [.. given.Select(Tile[] (column) => [.. column, .. new Tile[Height - column.Count]])];
        GroundLevel = this.columns.Select(column => Array.FindIndex(column, tile => !tile.IsSolid())).Where(floor => floor > 0)
            .CountBy(floor => floor).OrderByDescending(floor => floor.Value).Select(floor => floor.Key).FirstOrDefault(1);
    }

    /// <summary>Columns.</summary>
    public int Width => columns.Length;

    /// <summary>Rows.</summary>
    public int Height { get; }

    /// <summary>The most common height of the floor.</summary>
    public int GroundLevel { get; }

    /// <summary>From left to right, each from the bottom up.</summary>
    public IReadOnlyList<IReadOnlyList<Tile>> Columns => columns;

    /// <summary>Reads rows of characters. A short row ends in sky.</summary>
    /// <param name="characters">By default <see cref="Tiles.Characters"/>.</param>
    /// <exception cref="InputException">It is empty or too large, or has an unknown character.</exception>
    public static PlatformLevel Parse(string text, string source = "level", IReadOnlyDictionary<char, Tile>? characters = null)
    {
        characters ??= Tiles.Characters;
        string[] lines = [.. TextFile.Lines(text).Select(line => line.TrimEnd())];
        int first = Array.FindIndex(lines, line => line.Length > 0), last = Array.FindLastIndex(lines, line => line.Length > 0);
        if (first < 0)
        {
            throw new InputException($"{source}: error: the level is empty");
        }

        foreach (var (y, line) in lines.Index())
        {
            if (line.TakeWhile(characters.ContainsKey).Count() is var x && x < line.Length)
            {
                throw new InputException($"{source}:{y + 1}:{x + 1}: error: '{(char.IsControl(line[x]) ? '\uFFFD' : line[x])}' stands for no tile");
            }
        }

        return Of(lines.Max(line => line.Length), last - first + 1, (x, y) => x < lines[first + y].Length ? characters[lines[first + y][x]] : Tile.Sky, source);
    }

    /// <summary>Every pattern, from left to right.</summary>
    public IReadOnlyList<PatternMatch> FindPatterns()
    {
        var finder = new PatternFinder();
        finder.Find([.. columns.Select(column => new Slice(column, GroundLevel))], GroundLevel);
        return [.. finder.Matches.ToArray().OrderBy(match => match.Start).ThenBy(match => match.Pattern)];
    }

    /// <summary>The rows in the characters of the Video Game Level Corpus, which has none for the start, the goal or a pit.</summary>
    public string ToVglc() => ToText((x, level) => columns[x][level] switch
    {
        Tile.Block => 'X',
        Tile.Pit or Tile.Start or Tile.Goal => '-',
        Tile.Pipe => PipeCharacter(x, level),
        var tile => tile.Character(),
    });

    /// <summary>The rows in the characters of the bundled platformer.</summary>
    public override string ToString() => ToText((x, level) => columns[x][level].Character());

    /// <param name="tileAt">By column, and row from the top.</param>
    internal static PlatformLevel Of(int width, int height, Func<int, int, Tile> tileAt, string source) => width > MaxWidth || height > MaxHeight
        ? throw new InputException($"{source}: error: the level is {width:N0} by {height:N0} tiles, and the limit is {MaxWidth:N0} by {MaxHeight}")
        : new PlatformLevel(Enumerable.Range(0, width).Select(x => Enumerable.Range(1, height).Select(level => tileAt(x, height - level)).ToArray()));

    // The corpus has only pipes of two columns, so an odd one becomes a wall.
    private char PipeCharacter(int x, int level)
    {
        int top = TopOfPipe(x, level), before = 0;
        while (x - before > 0 && TopOfPipe(x - before - 1, level) == top)
        {
            before++;
        }

        return before % 2 == 0 && (x + 1 == Width || TopOfPipe(x + 1, level) != top) ? 'X' : (top == level + 1 ? "<>" : "[]")[before % 2];
    }

    private int TopOfPipe(int x, int level) => Array.FindIndex(columns[x], level, tile => tile != Tile.Pipe) is var top and >= 0 ? top : Height;

    private string ToText(Func<int, int, char> characterAt)
    {
        var text = new StringBuilder();
        for (var level = Height - 1; level >= 0; level--)
        {
            text.Append([.. Enumerable.Range(0, Width).Select(x => characterAt(x, level))]).Append('\n');
        }

        return text.ToString();
    }
}
