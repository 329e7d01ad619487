namespace Gvglg.Vgdl;

/// <summary>Reads both forms of a level. A space can be a tile and the size sets the physics, so little is trimmed.</summary>
internal static class LevelReader
{
    public const string MappingHeading = "LevelMapping";
    public const string RowsHeading = "LevelDescription";

    public static Level Read(GameDefinition game, string text, string path)
    {
        var (source, rows, mapping) = Split(text, path);
        return Build(game, rows, mapping ?? game.Mapping, source);
    }

    /// <exception cref="VgdlException">It is no level, or is empty or too large.</exception>
    public static LevelText Split(string text, string path)
    {
        var lines = TextFile.Lines(text);
        var report = new Report(path, lines);
        var first = Array.FindIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        var opening = first < 0 ? "" : lines[first].Trim();
        if (IsGameLine(opening))
        {
            throw report.Refuse(new SourcePosition(first + 1, 1, opening.Length), "this is a game, not a level");
        }

        var heading = Array.FindIndex(lines, line => line.Trim() == RowsHeading);
        if (heading >= 0)
        {
            var mapping = ReadMapping(lines, heading, report);
            var top = SkipEmpty(lines, heading + 1);
            var end = Math.Max(top, Array.FindLastIndex(lines, line => line.Length > 0) + 1);
            return Sized(new LevelSource(path, lines, top, IsTrimmed: false), lines[top..end], mapping);
        }

        if (opening == MappingHeading)
        {
            throw report.Refuse(new SourcePosition(first + 1, 1, opening.Length), $"the mapping must be followed by a line '{RowsHeading}' and the rows");
        }

        var start = SkipEmpty(lines, 0);
        return Trimmed(lines) is { } rectangle
            ? Sized(new LevelSource(path, lines, first, IsTrimmed: true), rectangle, mapping: null)
            : Sized(new LevelSource(path, lines, start, IsTrimmed: false), lines[start..], mapping: null);
    }

    /// <summary>What a line of a level's own mapping says, or null if it maps nothing.</summary>
    public static (char Character, string[] Sprites)? EntryOf(string line) =>
        line.Trim() is [var character, .. var rest] && rest.TrimStart() is ['>', .. var sprites]
            ? (character, sprites.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : null;

    /// <summary>Whether a plain file of these rows reads back as the same rows.</summary>
    public static bool ReadsVerbatim(string[] rows) =>
        !Array.Exists(rows, row => row.Trim() is MappingHeading or RowsHeading || IsGameLine(row.Trim()))
        && (Trimmed(rows) is not { } rectangle || rectangle.AsSpan().SequenceEqual(rows));

    /// <summary>Makes the rows, which it takes over, into a level.</summary>
    public static Level Build(GameDefinition game, string[] rows, IReadOnlyDictionary<char, IReadOnlyList<string>> mapping, LevelSource? source)
    {
        var width = rows.Length == 0 ? 0 : rows[0].Length;
        CheckSize(width, rows.Length, source);
        for (var y = 1; y < rows.Length; y++)
        {
            if (rows[y].Length != width)
            {
                source ??= LevelSource.InCode([.. rows]);
                rows[y] = rows[y].Length < width ? rows[y].PadRight(width) : rows[y][..width];
            }
        }

        var level = new Level(game, rows, mapping, source);
        if (LevelCheck.HoldsImpossibleTile(level))
        {
            LevelCheck.Run(level, tooFewAvatars: Severity.Warning).Finish();
        }

        return level;
    }

    public static void CheckSize(int width, int height, LevelSource? source)
    {
        var fault = width <= 0 || height <= 0 ? "the level is empty"
            : width > InputLimits.LevelSide || height > InputLimits.LevelSide || width * height > InputLimits.LevelArea
                ? $"the level is {width} by {height} tiles; the limits are {InputLimits.LevelSide:N0} a side and {InputLimits.LevelArea:N0} in all"
                : null;
        if (fault is not null)
        {
            source ??= LevelSource.InCode([]);
            throw source.NewReport().Refuse(source.PositionOf(0, 0), fault);
        }
    }

    private static LevelText Sized(LevelSource source, string[] rows, Dictionary<char, IReadOnlyList<string>>? mapping)
    {
        CheckSize(rows is [var first, ..] ? first.Length : 0, rows.Length, source);
        return new LevelText(source, rows, mapping);
    }

    private static bool IsGameLine(string line) => line.Split(' ', 2)[0] is "BasicGame" or "GameSpace";

    // The first row sets the width, so an empty line cannot be it.
    private static int SkipEmpty(string[] lines, int from)
    {
        while (from < lines.Length && lines[from].Length == 0)
        {
            from++;
        }

        return from;
    }

    /// <summary>The lines without blank ones round them and spaces after them, if that leaves a rectangle without spaces.</summary>
    private static string[]? Trimmed(string[] lines)
    {
        var first = Array.FindIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        if (first < 0)
        {
            return null;
        }

        var last = Array.FindLastIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        var rows = Array.ConvertAll(lines[first..(last + 1)], line => line.TrimEnd());
        return Array.TrueForAll(rows, row => row.Length == rows[0].Length && !row.Contains(' ')) ? rows : null;
    }

    private static Dictionary<char, IReadOnlyList<string>> ReadMapping(string[] lines, int end, Report report)
    {
        var mapping = new Dictionary<char, IReadOnlyList<string>>();
        for (var i = 0; i < end; i++)
        {
            var line = lines[i].Trim();
            if (line is "" or MappingHeading)
            {
                continue;
            }

            if (EntryOf(line) is var (character, sprites))
            {
                mapping[character] = Array.AsReadOnly(sprites);
            }
            else if (line[0] != '#')
            {
                report.Error(new SourcePosition(i + 1, lines[i].IndexOf(line[0]) + 1, line.Length),
                    $"expected one character, '>' and its sprites, as in '{Grammar.Example(Section.LevelMapping)}'");
            }
        }

        report.Finish();
        return mapping;
    }
}
