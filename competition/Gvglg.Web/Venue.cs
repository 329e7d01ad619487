using Gvglg.Competition.Judging;
using Gvglg.Competition.Results;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Playing;

namespace Gvglg.Web;

/// <summary>The competition that a site serves.</summary>
internal sealed class Venue
{
    public const string JudgeCookie = "gvglg-judge";

    private readonly Lock turn = new();
    private Task line = Task.CompletedTask;

    public Venue(SiteSettings settings, Store store, TimeProvider clock)
    {
        var folder = settings.Folder;
        (Folder, Store, Jury) = (folder, store, new Jury(store, clock));
        Name = store.Use(context => context.Competition.Select(row => row.Name).SingleOrDefault()) ?? CompetitionSettings.Load(folder).Name;
        (Games, SignIns) = (new CompetitionGames(folder, store), new SignIns(settings, clock));
    }

    public string Name { get; }

    public string Folder { get; }

    public Store Store { get; }

    public Jury Jury { get; }

    public CompetitionGames Games { get; }

    public SignIns SignIns { get; }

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

    public Playable Open(LevelRow level) => Playable.Parse(Games.Of(level), level.Text!);

    public JudgeRow? JudgeOf(HttpContext http) => Jury.FindJudge(http.Request.Cookies[JudgeCookie]);

    /// <summary>An entrant who saw the competition's own games could make levels for them by hand.</summary>
    public bool ShowsOwnGames(HttpContext http) => SignIns.Admits(http) || JudgeOf(http) is not null || Jury.IsClosed;

    /// <summary>Standings and levels would sway the judges, so until the close they are the organiser's alone.</summary>
    public async Task<bool> ShowsResults(HttpContext http) =>
        SignIns.Admits(http) || await InTurn(() => Jury.IsClosed);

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
}
