using System.Text.RegularExpressions;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Files;

/// <summary>A kind of file that the studio edits. Its extension says little, so the content must look the part too, though it may have errors.</summary>
internal sealed partial record FileKind(string Name, string[] Extensions, Func<string, bool> Resembles)
{
    private static readonly FileKind[] All =
    [
        new("game", [".txt", ".vgdl"], GameHeading().IsMatch),
        new("level", [".txt"], IsGrid),
        new("sketch", [".txt", ".sketch"], text => IsGrid(text) && text.All(c => char.IsAsciiLetter(c) || char.IsWhiteSpace(c) || c is '#' or '.')),
        new("scenario", [".json"], ScenarioKey().IsMatch),
        new("map", [".map"], MapHeading().IsMatch),
        new("log", [".actions"], LogHeading().IsMatch),
    ];

    public static FileKind Named(string name) =>
        Array.Find(All, kind => kind.Name == name) ?? throw new InputException("The studio edits no such kind of file.");

    public bool FitsName(string file) => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    // A level may be ragged, but then most of its rows are of one length or its tiles come in runs. Prose has neither.
    private static bool IsGrid(string text)
    {
        var rows = Array.FindAll(TextFile.Lines(text), line => line.Length > 0);
        var repeats = rows.Sum(row => row.Skip(1).Where((tile, x) => tile == row[x] && tile != ' ').Count());
        return rows.Length > 0 && !GameHeading().IsMatch(text)
            && (Array.Exists(rows, row => row.Trim() == LevelReader.RowsHeading)
                || AreMostlyAlike([.. rows.Select(row => row.Length)])
                || AreMostlyAlike([.. rows.Select(row => row.Trim().Length).Where(length => length > 0)])
                || 3 * repeats > rows.Sum(row => row.Length));
    }

    private static bool AreMostlyAlike(int[] lengths) =>
        lengths.CountBy(length => length).Any(alike => 2 * alike.Value > lengths.Length);

    [GeneratedRegex(@"\A\s*-?\d+[ \t]+-?\d")]
    private static partial Regex LogHeading();

    [GeneratedRegex(@"^[ \t]*(BasicGame|GameSpace|SpriteSet|InteractionSet|TerminationSet)\b", RegexOptions.Multiline)]
    private static partial Regex GameHeading();

    [GeneratedRegex("\"player\"\\s*:")]
    private static partial Regex ScenarioKey();

    [GeneratedRegex(@"^height[ \t]+\d", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MapHeading();
}
