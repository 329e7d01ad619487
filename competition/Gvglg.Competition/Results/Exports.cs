using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Gvglg.Competition.Storage;
using Gvglg.Hosting;

namespace Gvglg.Competition.Results;

/// <summary>The results as JSON, as CSV, and as a folder of everything.</summary>
public static class Exports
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

    public static void WriteCsv(ResultSet results, TextWriter output) => Csv.Write(Rows(results), output);

    /// <summary>Writes <c>results.json</c>, <c>results.csv</c>, <c>levels/ENTRY/GAME_lvlN.txt</c> with its win, and <c>entrants/ENTRY.html</c>.</summary>
    public static void WriteFolder(ResultSet results, string folder)
    {
        WriteWhole(Path.Combine(folder, "results.json"), json => WriteJson(results, json));
        Csv.Save(Rows(results), Path.Combine(folder, "results.csv"));
        VoteExports.WriteFolder(results, folder);
        RemoveEarlierEntries(results, folder);
        foreach (var entry in results.Standings)
        {
            WriteWhole(PageOf(folder, entry.Generator), new EntrantPage(results, entry).Write);
            Directory.CreateDirectory(LevelsOf(folder, entry.Generator));
            foreach (var level in results.LevelsOf(entry.Generator))
            {
                var path = LevelOf(folder, level.Generator, level.Game, level.Number);
                WriteIfAny(path, level.Text);
                WriteIfAny(path + ".actions", level.Win);
            }
        }
    }

    private static IEnumerable<object?[]> Rows(ResultSet results) => results.Levels()
        .Select(level => Array.ConvertAll(Columns, column => column.Value(level)))
        .Prepend([.. Columns.Select(column => new Csv.Unquoted(column.Heading))]);

    // Only under the names that an export writes, so that the organiser's own files in the folder stay.
    private static void RemoveEarlierEntries(ResultSet results, string folder)
    {
        var entries = new HashSet<string>();
        foreach (var (entry, game, number) in results.EverPlanned())
        {
            entries.Add(entry);
            Remove(LevelOf(folder, entry, game, number));
            Remove(LevelOf(folder, entry, game, number) + ".actions");
        }

        foreach (var entry in entries.Except(results.Standings.Select(standing => standing.Generator)))
        {
            Remove(PageOf(folder, entry));
            var levels = new DirectoryInfo(LevelsOf(folder, entry));
            if (levels.Exists && !levels.EnumerateFileSystemInfos().Any())
            {
                levels.Delete();
            }
        }
    }

    private static string PageOf(string folder, string entry) =>
        Path.Combine(folder, "entrants", FileName(entry) + ".html");

    private static string LevelsOf(string folder, string entry) => Path.Combine(folder, "levels", FileName(entry));

    private static string LevelOf(string folder, string entry, string game, int number) =>
        Path.Combine(LevelsOf(folder, entry), LevelNames.FileOf(FileName(game), number));

    private static string FileName(string name) => string.Concat(name.Select(c => UnfitForFileNames.Contains(c) ? $"%{(int)c:X2}" : c.ToString()));

    // An export that breaks off leaves the earlier file, not half of a new one.
    private static void WriteWhole(string path, Action<TextWriter> write)
    {
        using var file = new AtomicFile(path);
        using (var writer = new StreamWriter(file.Content, new UTF8Encoding(false), leaveOpen: true))
        {
            write(writer);
        }

        file.Commit();
    }

    private static void Remove(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    private static void WriteIfAny(string path, string? text)
    {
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
