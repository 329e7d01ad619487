using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Maps;

/// <summary>A map sketch: a grid of impassable tiles, empty tiles and special tiles, which are letters and can be walked on. Immutable.</summary>
public sealed record Sketch
{
    /// <summary>The character of an impassable tile.</summary>
    public const char Impassable = '#';

    /// <summary>The character of an empty tile.</summary>
    public const char Empty = '.';

    /// <summary>The most rows or columns that <see cref="Parse"/> accepts.</summary>
    public static int MaxSide => 512;

    /// <summary>The most special tiles that <see cref="Parse"/> accepts.</summary>
    internal const int MaxSpecialTiles = 1000;

    /// <summary>A sketch of <paramref name="tiles"/>, which run row by row without line ends.</summary>
    public Sketch(int width, string tiles)
    {
        if (width < 1 || tiles.Length == 0 || tiles.Length % width != 0)
        {
            throw new ArgumentException($"{tiles.Length} tiles do not make rows of {width}.");
        }

        Width = width;
        Tiles = tiles;
    }

    /// <summary>Columns.</summary>
    public int Width { get; }

    /// <summary>Rows.</summary>
    public int Height => Tiles.Length / Width;

    /// <summary>All tiles, row by row, numbered as in a <see cref="TileGraph"/>.</summary>
    public string Tiles { get; }

    /// <summary>The rows, from the top.</summary>
    public IEnumerable<string> Rows => Tiles.Chunk(Width).Select(row => new string(row));

    /// <summary>The letters in use, in order.</summary>
    public string Letters => string.Concat(Tiles.Where(IsSpecial).Distinct().Order());

    /// <summary>The tile in column <paramref name="x"/> of row <paramref name="y"/>.</summary>
    public char this[int x, int y] => Tiles[y * Width + x];

    /// <summary>Whether a character is that of a special tile.</summary>
    public static bool IsSpecial(char tile) => char.IsAsciiLetter(tile);

    /// <summary>Reads a sketch file.</summary>
    /// <exception cref="InputException">The file cannot be read, or is no sketch.</exception>
    public static Sketch Load(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads rows of text. Blank lines before and after them, and spaces round them, are ignored.</summary>
    /// <param name="text">The rows.</param>
    /// <param name="source">What to call the text in an <see cref="InputException"/>.</param>
    public static Sketch Parse(string text, string source = "sketch")
    {
        var lines = TextFile.Lines(text);
        var first = Array.FindIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        var last = Array.FindLastIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        if (first < 0)
        {
            throw new InputException($"{source} is empty. A sketch is rows of '#', '.' and letters.");
        }

        var width = lines[first].Trim().Length;
        if (width > MaxSide || last - first >= MaxSide)
        {
            throw new InputException($"{source} is {width} by {last - first + 1} tiles, and a sketch may be {MaxSide} by {MaxSide} at most.");
        }

        var sketch =
            new Sketch(width, string.Concat(Enumerable.Range(first, last - first + 1).Select(index => ReadRow(lines[index], width, $"{source}:{index + 1}"))));
        var specials = sketch.Tiles.Count(IsSpecial);
        return specials <= MaxSpecialTiles
            ? sketch
            : throw new InputException($"{source} has {specials} special tiles, and a sketch may have {MaxSpecialTiles} at most.");
    }

    /// <summary>The numbers of the tiles that hold any of <paramref name="letters"/>.</summary>
    public IReadOnlyList<int> TilesOf(string letters)
    {
        List<int> found = [];
        for (var tile = 0; Tiles.AsSpan(tile).IndexOfAny(letters) is var skipped and >= 0; tile += skipped + 1)
        {
            found.Add(tile + skipped);
        }

        return found;
    }

    /// <summary>How many tiles differ from those of a sketch of the same size.</summary>
    public int TilesUnlike(Sketch other)
    {
        var different = 0;
        for (var tile = 0; tile < Tiles.Length; tile++)
        {
            different += Tiles[tile] == other.Tiles[tile] ? 0 : 1;
        }

        return different;
    }

    /// <summary>The undirected grid of its passable tiles.</summary>
    public TileGraph ToGraph()
    {
        var passable = new bool[Tiles.Length];
        for (var tile = 0; tile < passable.Length; tile++)
        {
            passable[tile] = Tiles[tile] != Impassable;
        }

        return TileGraph.Grid(Width, Height, passable);
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => string.Concat(Rows.Select(row => row + "\n"));

    private static string ReadRow(string line, int width, string place)
    {
        var row = line.Trim();
        var indent = line.Length - line.TrimStart().Length;
        for (var x = 0; x < row.Length; x++)
        {
            if (row[x] is not (Impassable or Empty) && !IsSpecial(row[x]))
            {
                var shown = row[x] is >= ' ' and <= '~' ? $"'{row[x]}'" : $"U+{(int)row[x]:X4}";
                throw new InputException(
                    $"{place}:{indent + x + 1}: error: {shown} is not a tile. Use '#' (impassable), '.' (empty) or a letter from A to Z or a to z.");
            }
        }

        return row.Length == width
            ? row
            : throw new InputException(
                $"{place}:{indent + Math.Min(row.Length, width) + 1}: error: this row has {row.Length} tiles, but the first has {width}.");
    }
}
