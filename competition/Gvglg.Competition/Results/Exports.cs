using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Gvglg.Competition.Storage;
using Gvglg.Vgdl;

namespace Gvglg.Competition.Results;

/// <summary>The results as JSON, as CSV, and as a folder of everything.</summary>
internal static class Exports
{
    private static readonly SearchValues<char> UnfitForFileNames = SearchValues.Create("%/\\:*?\"<>|");

    private static readonly (string Heading, Func<LevelRow, object?> Value)[] Columns =
    [
        ("generator", level => level.Generator), ("game", level => level.Game), ("number", level => level.Number), ("seed", level => level.Seed),
        ("verdict", level => level.Verdict?.Name()), ("detail", level => level.Detail), ("passedScreening", level => level.PassedScreening),
        ("screenedOutBy", level => level.ReadScore() is { } score ? score.Problem ?? string.Join(' ', score.ScreenedOutBy) : null),
        ("proven", level => level.Proven), ("fitness", level => level.Fitness), ("cpuMs", level => level.CpuMs), ("wallMs", level => level.WallMs),
        ("peakMemory", level => level.PeakMemory), ("sandboxed", level => level.Sandboxed), ("engine", level => level.Engine),
        ("entryHash", level => level.EntryHash), ("gameHash", level => level.GameHash), ("finishedAt", level => level.FinishedAt?.ToString("u")),
    ];

    public static void WriteJson(ResultSet results, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("name", results.Name);
        json.WriteNumber("pending", results.Standings.Sum(entry => entry.Pending));
        json.WriteBoolean("sandboxed", results.Standings.All(entry => entry.Unsandboxed == 0));
        json.WritePropertyName("scoring");
        JsonSerializer.Serialize(json, results.Scoring, JsonSerializerOptions.Web);
        json.WritePropertyName("standings");
        JsonSerializer.Serialize(json, results.Standings, JsonSerializerOptions.Web);
        json.WritePropertyName("judging");
        JsonSerializer.Serialize(json, results.Judgement, JsonSerializerOptions.Web);
        json.WriteStartArray("levels");
        foreach (var level in results.Levels())
        {
            JsonSerializer.Serialize(json, Describe(level), JsonSerializerOptions.Web);
            PassOn();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        PassOn();
        output.Write('\n');

        void PassOn()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
    }

    public static void WriteCsv(ResultSet results, TextWriter output)
    {
        output.Write(string.Join(',', Columns.Select(column => column.Heading)) + "\r\n");
        foreach (var level in results.Levels())
        {
            output.Write(string.Join(',', Columns.Select(column => Cell(column.Value(level)))) + "\r\n");
        }
    }

    /// <summary>Writes <c>results.json</c>, <c>results.csv</c>, <c>levels/ENTRY/GAME_lvlN.txt</c> with its win, and <c>entrants/ENTRY.html</c>.</summary>
    public static void WriteFolder(ResultSet results, string folder)
    {
        WriteWhole(Path.Combine(folder, "results.json"), json => WriteJson(results, json));

        // Spreadsheets take a file for UTF-8 only if it has the byte-order mark.
        WriteWhole(Path.Combine(folder, "results.csv"), csv => WriteCsv(results, csv), Encoding.UTF8);
        VoteExports.WriteFolder(results, folder);
        foreach (var entry in results.Standings)
        {
            WriteWhole(Path.Combine(folder, "entrants", FileName(entry.Generator) + ".html"), new EntrantPage(results, entry).Write);
            var levels = Directory.CreateDirectory(Path.Combine(folder, "levels", FileName(entry.Generator))).FullName;
            foreach (var level in results.LevelsOf(entry.Generator))
            {
                var path = Path.Combine(levels, LevelNames.FileOf(FileName(level.Game), level.Number));
                Replace(path, level.Text);
                Replace(path + ".actions", level.Win);
            }
        }
    }

    /// <summary>Text is quoted, and gets an apostrophe where a spreadsheet would take it for a formula.</summary>
    public static string Cell(object? value) => value switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        string text => $"\"{Defused(text).Replace("\"", "\"\"")}\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    // Where the list separator is a semicolon, a spreadsheet starts a new cell at each one, quoted or not.
    private static string Defused(string text) =>
        string.Join(';', text.Split(';').Select(part => part.TrimStart().TrimStart('"') is ['=' or '+' or '-' or '@', ..] ? "'" + part : part));

    private static string FileName(string name) => string.Concat(name.Select(c => UnfitForFileNames.Contains(c) ? $"%{(int)c:X2}" : c.ToString()));

    // An export that breaks off leaves the earlier file, not half of a new one.
    private static void WriteWhole(string path, Action<TextWriter> write, Encoding? encoding = null)
    {
        using var file = new AtomicFile(path);
        using (var writer = new StreamWriter(file.Content, encoding ?? new UTF8Encoding(false), leaveOpen: true))
        {
            write(writer);
        }

        file.Commit();
    }

    // What an earlier export left under this name is no longer true.
    private static void Replace(string path, string? text)
    {
        File.Delete(path);
        if (text is not null)
        {
            File.WriteAllText(path, text);
        }
    }

    private static object Describe(LevelRow level) => new
    {
        level.Generator,
        level.Game,
        level.Number,
        level.Seed,
        Verdict = level.Verdict?.Name(),
        level.Detail,
        level.PassedScreening,
        level.Proven,
        level.Fitness,
        Level = level.Text,
        level.Notes,
        level.Output,
        level.CpuMs,
        level.WallMs,
        level.PeakMemory,
        level.TimeLimitMs,
        level.MemoryLimit,
        level.Sandboxed,
        level.Attempts,
        level.Machine,
        level.Engine,
        level.EntryHash,
        level.GameHash,
        level.FinishedAt,
        Score = level.ReadScore(),
    };
}
