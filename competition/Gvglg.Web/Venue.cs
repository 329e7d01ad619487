using System.Collections.Concurrent;
using Gvglg.Competition.Judging;
using Gvglg.Competition.Results;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Site.Access;
using Gvglg.Site.Playing;
using Gvglg.Vgdl;

namespace Gvglg.Web;

/// <summary>The competition that a site serves.</summary>
internal sealed class Venue
{
    private readonly ConcurrentDictionary<(string Name, string Hash), GameKit> kits = new();
    private readonly string[] gameFiles;
    private readonly Lock turn = new();
    private Task line = Task.CompletedTask;

    public Venue(string folder, Store store)
    {
        (Folder, Store, Jury) = (folder, store, new Jury(store, TimeProvider.System));
        Name = store.Use(context => context.Competition.Select(row => row.Name).SingleOrDefault()) ?? CompetitionSettings.Load(folder).Name;
        gameFiles = [.. CompetitionSettings.GameFilesOf(folder)];
        Secret = new OrganiserSecret(folder);
    }

    public string Name { get; }

    public string Folder { get; }

    public Store Store { get; }

    public Jury Jury { get; }

    public OrganiserSecret Secret { get; }

    /// <summary>Does the database work of judges and visitors in turn, so that a crowd of them occupies one thread.</summary>
    public Task<T> InTurn<T>(Func<T> work)
    {
        lock (turn)
        {
            var task = line.ContinueWith(_ => work(), TaskScheduler.Default);
            line = task;
            return task;
        }
    }

    public ResultSet ReadResults() => Store.Use(context => context.Competition.Any())
        ? new ResultSet(Store)
        : throw new RefusalException(StatusCodes.Status404NotFound, "No levels yet", "The entries have not been run.");

    public LevelRow? FindLevel(long id) => Store.Use(context => context.CurrentLevels.SingleOrDefault(level => level.Id == id));

    public GameKit GameOf(LevelRow level) => GameOf(level.Game, level.GameHash);

    public Playable Open(LevelRow level) => Playable.Parse(GameOf(level), level.Text!);

    /// <summary>The competition's games, by name.</summary>
    public List<GameKit> Games() => Store
        .Use(context => context.CurrentLevels.Select(level => new { level.Game, level.GameHash }).Distinct().OrderBy(level => level.Game).ToList())
        .ConvertAll(game => GameOf(game.Game, game.GameHash));

    /// <summary>Standings and levels would sway the judges, so until the close they are the organiser's alone.</summary>
    public async Task<bool> ShowsResults(HttpContext http) => Secret.Admits(http) || await InTurn(() => Jury.IsClosed);

    /// <summary>The routes that <see cref="ShowsResults"/> guards.</summary>
    public RouteGroupBuilder ResultRoutes(IEndpointRouteBuilder routes, string prefix) => routes.MapGroup(prefix).AddEndpointFilter(async (call, next) =>
    {
        if (!await ShowsResults(call.HttpContext))
        {
            throw new RefusalException(
                StatusCodes.Status403Forbidden, "Judging is still open",
                "The standings and every entry's levels appear here once it closes, so that no judge is swayed.");
        }

        return await next(call);
    });

    private GameKit GameOf(string name, string hash) => kits.GetOrAdd((name, hash), _ =>
    {
        var game = GameDefinition.Parse(Store.Use(context => context.Games.Where(row => row.Hash == hash).Select(row => row.Vgdl).Single()), name + ".txt");
        return new GameKit(game, OwnLevels(game));
    });

    private IReadOnlyList<string> OwnLevels(GameDefinition game)
    {
        var beside = gameFiles.Where(file => Path.GetFileNameWithoutExtension(file) == game.Name).Select(file => LevelNames.Beside(file, 0)).ToList();
        try
        {
            return beside is [var file, ..] ? [Level.Load(game, file).RequireAvatars().ToString()]
                : GameKit.IsBundled(game) ? BundledGames.LevelTexts(game.Name)
                : [];
        }
        catch (InputException fault)
        {
            Store.Warn($"Judges cannot practise {game.Name}: {PlainText.Line(fault.Message, 500)}");
            return [];
        }
    }
}
