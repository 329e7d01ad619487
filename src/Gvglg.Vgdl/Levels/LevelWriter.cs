namespace Gvglg.Vgdl;

/// <summary>
/// Carries edits into the text of a level's file. Its comments, unused characters, blank lines and ragged ends stay. It
/// needs no game, so a level with faults can be written too.
/// </summary>
internal static class LevelWriter
{
    private const string Indent = "    ";

    /// <summary>The text, or null if no file reads back as these rows and this mapping.</summary>
    /// <param name="rows">All of one length.</param>
    /// <param name="mapping">The level's own, or null for the plain form.</param>
    /// <param name="original">The text of the level before the edits, if it had a file.</param>
    public static string? Write(
        IReadOnlyList<string> rows, IReadOnlyDictionary<char, IReadOnlyList<string>>? mapping, string? original)
    {
        var old = original is null ? null : LevelReader.Split(original, "level");
        var lines = old?.Source.Lines ?? [];
        var top = old?.Source.FirstRow ?? 0;
        string[] above = lines[..top], below = lines[(top + (old?.Rows.Length ?? 0))..];
        var lastEnd = original is null || original.EndsWith('\n') ? "\n" : "";
        var heading = mapping is null ? []
            : WithMapping(old?.Mapping is null ? NewHeading : above, mapping, [.. rows.SelectMany(row => row)]);

        // A space that is painted can make the blanks round the rows count as tiles, and then they must go.
        string[][] choices =
        [
            [.. mapping is null ? above : heading, .. old is null ? rows : RowsOver(old, rows), .. below],
            [.. heading, .. rows],
        ];
        return choices.Select(choice => string.Join('\n', choice) + lastEnd)
            .FirstOrDefault(text => ReadsAs(text, rows, mapping));
    }

    private static string[] NewHeading => [LevelReader.MappingHeading, "", LevelReader.RowsHeading];

    /// <summary>The lines of the rows. Each keeps what its line had beyond the level's edge, or lacked.</summary>
    private static IEnumerable<string> RowsOver(LevelText old, IReadOnlyList<string> rows)
    {
        var (even, width) = (old.EvenRows(), rows[0].Length);
        return even[0].Length == width ? rows.Select(LineOf) : rows;

        string LineOf(string row, int y)
        {
            // When the height changes, a row is the old one at the same distance from the top or the bottom, or is new.
            int[] places = [y, y + even.Length - rows.Count];
            var otherwise = rows.Count == even.Length ? y : -1;
            var place = places.FirstOrDefault(at => even.ElementAtOrDefault(at) == row, otherwise);
            var line = place < 0 ? row : old.Source.Lines[old.Source.FirstRow + place];
            return line.Length >= width ? row + line[width..] : row.TrimEnd(' ').PadRight(line.Length);
        }
    }

    /// <summary>The lines above the rows, with each character that is in use mapped as it should be.</summary>
    private static string[] WithMapping(
        string[] heading, IReadOnlyDictionary<char, IReadOnlyList<string>> mapping, HashSet<char> used)
    {
        List<string> lines = [.. heading];
        foreach (var character in used.Order())
        {
            var sprites = mapping.GetValueOrDefault(character) ?? [];
            var own = lines.FindLastIndex(line => LevelReader.EntryOf(line)?.Character == character);
            if (sprites.SequenceEqual(own < 0 ? [] : LevelReader.EntryOf(lines[own])!.Value.Sprites))
            {
                continue;
            }

            var last = lines.FindLastIndex(line => LevelReader.EntryOf(line) is not null);
            var model = own >= 0 ? own : last;
            var indent = model < 0 ? Indent : lines[model][..^lines[model].TrimStart().Length];
            var entry = $"{indent}{character} > {string.Join(' ', sprites)}";
            if (own >= 0)
            {
                lines[own] = entry;
            }
            else
            {
                var title = lines.FindIndex(line => line.Trim() == LevelReader.MappingHeading);
                lines.Insert(Math.Max(last, title) + 1, entry);
            }
        }

        return [.. lines];
    }

    private static bool ReadsAs(
        string text, IReadOnlyList<string> rows, IReadOnlyDictionary<char, IReadOnlyList<string>>? mapping)
    {
        try
        {
            var read = LevelReader.Split(text, "level");
            return read.EvenRows().SequenceEqual(rows) && (read.Mapping is null) == (mapping is null)
                && rows.SelectMany(row => row).Distinct().All(character =>
                    (read.Mapping?.GetValueOrDefault(character) ?? [])
                    .SequenceEqual(mapping?.GetValueOrDefault(character) ?? []));
        }
        catch (VgdlException)
        {
            return false;
        }
    }
}
