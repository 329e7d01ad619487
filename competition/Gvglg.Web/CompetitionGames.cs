using System.Collections.Concurrent;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Hosting;
using Gvglg.Sdk;
using Gvglg.Site.Playing;
using Gvglg.Vgdl;

namespace Gvglg.Web;

/// <summary>The games as the store has them, each with the practice level that lies beside its file.</summary>
internal sealed class CompetitionGames(string folder, Store store)
{
    private readonly ConcurrentDictionary<(string Name, string Hash, PracticeFile? Practice), GameKit> kits = new();
    private string[] gameFiles = [];

    /// <summary>By name.</summary>
    public List<GameKit> All() => store
        .Use(context => context.CurrentLevels.Select(level => new { level.Game, level.GameHash }).Distinct()
            .OrderBy(level => level.Game).ToList())
        .ConvertAll(game => Find(game.Game, game.GameHash));

    public GameKit Of(LevelRow level) => Find(level.Game, level.GameHash);

    private GameKit Find(string name, string hash) =>
        kits.GetOrAdd((name, hash, PracticeFileOf(name)), key => Load(name, hash, key.Practice));

    private PracticeFile? PracticeFileOf(string game)
    {
        try
        {
            gameFiles = [.. CompetitionSettings.GameFilesOf(folder)];
        }
        catch (InputException)
        {
            // The organiser is in the middle of editing the settings, and the last good list serves.
        }

        return gameFiles.Where(file => Path.GetFileNameWithoutExtension(file) == game)
            .Select(file => LevelNames.Beside(file, 0))
            .Select(level => new PracticeFile(level, File.GetLastWriteTimeUtc(level))).FirstOrDefault();
    }

    private GameKit Load(string name, string hash, PracticeFile? practice)
    {
        var text = store.Use(context => context.Games.Where(row => row.Hash == hash).Select(row => row.Vgdl).Single());
        var game = GameDefinition.Parse(text, name + ".txt");
        try
        {
            return practice is not null
                ? new GameKit(game, [Level.Load(game, practice.Path).RequireAvatars().ToString()])
                : GameKit.IsBundled(game) ? GameKit.Bundled(name) : new GameKit(game, []);
        }
        catch (InputException fault)
        {
            store.Warn($"Judges cannot practise {name}: {PlainText.Line(fault.Message, 500)}");
            return new GameKit(game, []);
        }
    }

    private sealed record PracticeFile(string Path, DateTime Written);
}
