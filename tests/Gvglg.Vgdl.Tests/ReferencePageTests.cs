using System.Text;
using System.Text.RegularExpressions;

namespace Gvglg.Vgdl.Tests;

/// <summary>Keeps the tables of docs/vgdl.md equal to those that drive the parser. <c>GVGLG_UPDATE_DOCS=1</c> rewrites them.</summary>
internal sealed class ReferencePageTests
{
    [Test]
    public void TheLanguageReferenceIsFresh()
    {
        var path = Repository.PathOf("docs", "vgdl.md");
        var page = TextFile.Read(path);
        var parts = new Dictionary<string, string>
        {
            ["game"] = Fields(GameTable.Table.Common.OwnFields),
            ["sprites"] = Entries(SpriteTable.Table, "Class"),
            ["time"] = Fields(EffectTable.TimeFields),
            ["effects"] = Entries(EffectTable.Table, "Effect"),
            ["terminations"] = Entries(TerminationTable.Table, "Termination"),
            ["colours"] = $"The colours are {string.Join(", ", Values.Colours.Select(Code))}.\n",
            ["limits"] = LimitTable(),
        };
        var fresh = Regex.Replace(page, @"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)",
            match => $"{match.Groups[1]}\n{(parts.Remove(match.Groups[2].Value, out var part) ? part : "")}\n{match.Groups[3]}", RegexOptions.Singleline);
        Assert.That(parts.Keys, Is.Empty, "The page lacks these parts.");
        if (Environment.GetEnvironmentVariable("GVGLG_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = fresh);
        }

        Assert.That(page, Is.EqualTo(fresh), "Run this test with GVGLG_UPDATE_DOCS=1.");
    }

    private static string Entries(Table table, string heading)
    {
        var text = new StringBuilder($"| {heading} | What it does | Its own fields and defaults |\n|---|---|---|\n");
        foreach (var entry in table.Entries)
        {
            var parent = entry.Parent == table.Common ? "" : $" Has the fields of {Code(entry.Parent!.Name)}.";
            var defaults = entry.Defaults.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Code);
            var lines = entry.OwnFields.Select(field => $"{Code(field.Default is null ? field.Name : $"{field.Name}={field.Default}")} "
                + $"({TypeName(field.Type)}{(field.Is(FieldTraits.Required) ? ", required" : "")}): {field.Description}");
            var cell = string.Join("<br>", lines.Append(string.Join(' ', defaults)).Where(line => line.Length > 0));
            text.AppendLine(null, $"| {Code(entry.Name)} | {entry.Description}{parent} | {cell} |");
        }

        return $"{text}\nThe fields of {table.Common.Name}:\n\n{Fields(table.Common.OwnFields)}".ReplaceLineEndings("\n");
    }

    private static string Fields(IEnumerable<Field> fields) => "| Field | Type | Default | Meaning |\n|---|---|---|---|\n" + string.Concat(
        fields.Select(f => $"| {Code(f.Name)} | {TypeName(f.Type)} | {(f.Default is null ? "" : Code(f.Default))} | {f.Description} |\n"));

    private static string LimitTable() => FormattableString.Invariant($"""
        | What | At most |
        |---|---|
        | Any file | {TextFile.DefaultLimit / 1024 / 1024} MiB |
        | A game | {InputLimits.GameCharacters:N0} characters, and {InputLimits.LineCharacters:N0} in a line |
        | Nesting | {InputLimits.Nesting} deep |
        | Sprite definitions | {InputLimits.SpriteTypes} |
        | Rules | {InputLimits.Rules:N0} |
        | `repeat` | {InputLimits.Repeat} |
        | Players, counters | {InputLimits.Players}, {InputLimits.Counters} |
        | `square_size` | {InputLimits.SquareSize:N0} |
        | A level | {InputLimits.LevelArea:N0} tiles, and {InputLimits.LevelSide:N0} on a side |
        | Sprites in a tile of a level | {InputLimits.SpritesPerTile} |

        """).ReplaceLineEndings("\n");

    private static string TypeName(FieldType type) => type == FieldType.Int ? "integer" : type.ToString().ToLowerInvariant();

    private static string Code(string text) => $"`{text}`";
}
