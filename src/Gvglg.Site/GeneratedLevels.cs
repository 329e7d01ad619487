using System.Text.Json;
using Gvglg.Hosting;

namespace Gvglg.Site;

/// <param name="Win">An action log.</param>
internal sealed record GeneratedLevel(string Game, string Generator, int Seed, string Text, string? Win);

/// <summary>The latest levels made for visitors, a file each, so that their addresses outlast a restart.</summary>
internal sealed class GeneratedLevels(SiteSettings settings)
{
    private const int Kept = 500;

    private readonly Recent<string, GeneratedLevel> recent = new(Kept);
    private readonly string folder = Path.Combine(settings.StateFolder, "levels");

    /// <summary>Returns the level's key.</summary>
    public string Add(GeneratedLevel level)
    {
        var key = RandomKey.New();
        recent.Add(key, level);
        try
        {
            AtomicFile.Write(PathOf(key), JsonSerializer.SerializeToUtf8Bytes(level, SiteJson.Options));
            var files = new DirectoryInfo(folder).GetFiles("*.json");
            foreach (var old in files.OrderByDescending(file => file.LastWriteTimeUtc).Skip(Kept))
            {
                old.Delete();
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            settings.Warn($"A new level is kept only until the site stops: {fault.Message}");
        }

        return key;
    }

    public GeneratedLevel? Find(string key)
    {
        try
        {
            return !RandomKey.IsWellFormed(key) ? null : recent.Find(key)
                ?? JsonSerializer.Deserialize<GeneratedLevel>(File.ReadAllBytes(PathOf(key)), SiteJson.Options);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    private string PathOf(string key) => Path.Combine(folder, key + ".json");
}
