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
    ];

    public static FileKind Named(string name) =>
        Array.Find(All, kind => kind.Name == name) ?? throw new InputException("The studio edits no such kind of file.");

    public bool FitsName(string file) => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    // Some published levels are ragged, but in each most rows are of one length, which is not so of prose.
    private static bool IsGrid(string text)
    {
        var rows = Array.FindAll(TextFile.Lines(text), line => line.Length > 0);
        return rows.Length > 0 && !GameHeading().IsMatch(text) && (Array.Exists(rows, row => row.Trim() == "LevelDescription")
            || 2 * rows.CountBy(row => row.Length).Max(length => length.Value) > rows.Length);
    }

    [GeneratedRegex(@"^[ \t]*(BasicGame|GameSpace|SpriteSet|InteractionSet|TerminationSet)\b", RegexOptions.Multiline)]
    private static partial Regex GameHeading();

    [GeneratedRegex("\"player\"\\s*:")]
    private static partial Regex ScenarioKey();

    [GeneratedRegex(@"^height[ \t]+\d", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MapHeading();
}
