using System.Text.Json;
using Gvglg.Competition.Storage;
using Gvglg.Hosting;

namespace Gvglg.Competition.Jobs;

/// <summary>
/// Finished levels that the database does not have yet, a file each. If the harness ends while the database is
/// locked, full or away, the next one on this machine stores them.
/// </summary>
internal sealed class HeldResults
{
    private const string Extension = ".json";
    private const int LocationHashLength = 16;

    private readonly Store store;

    // How a file's path starts: beside a SQLite database and, as that disk may be the full one, in the user's folder.
    private readonly List<string> prefixes = [];

    public HeldResults(Store store)
    {
        this.store = store;
        var location = store is SqliteStore ? Path.GetFullPath(store.Location) : store.Location;
        if (store is SqliteStore)
        {
            prefixes.Add($"{location}-held-");
        }

        var own = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (Path.IsPathRooted(own))
        {
            prefixes.Add(Path.Combine(own, "gvglg", $"held-{Hashes.OfValues(location)[..LocationHashLength]}-"));
        }
    }

    /// <summary>Stores a result, and keeps it in a file for as long as that takes.</summary>
    public void Save(LevelRow level, LevelResult result, CancellationToken cancellation)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(result);
        var file = (result.Verdict == Verdict.HarnessError ? [] : prefixes)
            .Select(prefix => prefix + level.Key + Extension)
            .FirstOrDefault(path => Succeeds(() => AtomicFile.Write(path, json)));
        new LevelLedger(store, level.Id, cancellation).Save(result, level.Faults);
        if (file is not null)
        {
            Succeeds(() => File.Delete(file));
        }
    }

    /// <summary>Stores what an earlier process left.</summary>
    public void Recover(CancellationToken cancellation)
    {
        foreach (var prefix in prefixes.Where(prefix => Directory.Exists(Path.GetDirectoryName(prefix))))
        {
            string[] files = [];
            var pattern = $"{Path.GetFileName(prefix)}*{Extension}";
            Succeeds(() => files = Directory.GetFiles(Path.GetDirectoryName(prefix)!, pattern));
            Array.ForEach(files, file => Recover(file, key: file[prefix.Length..^Extension.Length], cancellation));
        }
    }

    // The files are a second line of defence, so trouble with them must not stop the first.
    private static bool Succeeds(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            return false;
        }
    }

    private void Recover(string file, string key, CancellationToken cancellation)
    {
        LevelResult? result = null;
        Succeeds(() => result = JsonSerializer.Deserialize<LevelResult>(File.ReadAllBytes(file)));
        var level = store.Use(context => context.Levels.SingleOrDefault(level => level.Key == key), cancellation);
        if (result is not null && level is not null)
        {
            new LevelLedger(store, level.Id, cancellation).Save(result, level.Faults);
        }

        Succeeds(() => File.Delete(file));
    }
}
