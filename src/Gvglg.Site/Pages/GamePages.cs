using Gvglg.Games;
using Gvglg.Generators;
using Gvglg.Sdk;
using Gvglg.Site.Access;
using Gvglg.Site.Playing;
using Gvglg.Vgdl;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Site.Pages;

/// <summary>The bundled games, with their own levels and freshly generated ones.</summary>
/// <param name="mayGenerate">Whether a visitor may run generators.</param>
public sealed class GamePages(WebSite site, Func<HttpContext, Task<bool>> mayGenerate)
{
    private const int CoverLevel = 2;

    private static readonly Dictionary<string, Lazy<GameKit>> Games =
        BundledGames.Names.ToDictionary(name => name, name => new Lazy<GameKit>(() => GameKit.Bundled(name)));

    private readonly GeneratedLevels generated = new(site.Settings);

    public static Link Link { get; } = new("/games", "Games");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/games", List);
        routes.MapGet("/games/{game}", (string game) => Results.Redirect($"/games/{Find(game).Name}/0"));
        routes.MapPost("/games/{game}/generate", Generate);
        routes.MapGet("/games/{game}/{level}", Play);
        routes.Map("/games/{game}/{level}/socket", (HttpContext http, string game, string level) => PlaySocket.Serve(site, http, Find(game, level)));
        routes.MapGet("/games/{game}/{level}/level.txt", (string game, string level) => Results.Text(Find(game, level).Level.ToString()));
        routes.MapGet("/games/{game}/{number:int}/picture.png", (string game, int number) =>
            number >= 0 && number < Find(game).OwnLevels.Count ? Results.Bytes(Find(game).OwnPicture(number), "image/png") : throw RefusalException.NotFound());
    }

    private static GameKit Find(string game) => Games.GetValueOrDefault(game)?.Value ?? throw RefusalException.NotFound();

    private Playable Find(string game, string level) =>
        int.TryParse(level, out var number) ? Find(game).OwnLevels.ElementAtOrDefault(number) ?? throw RefusalException.NotFound()
        : generated.Find(level) is { } made && made.Game == game ? Playable.Parse(Find(game), made.Text, made.Win)
        : throw new RefusalException(
            StatusCodes.Status404NotFound, "That level is gone", "Only the latest generated levels are kept.")
        {
            Onward = new Link($"/games/{Find(game).Name}/0", "Back to the game"),
        };

    private IResult List() => site.Layout.Page("Games", Html.Of($"""
        <h1>Games</h1>
        <p class="lead">Each is a page of rules in VGDL. Everything else, from the pictures to the legend, is worked out from them.</p>
        <ul class="cards">{BundledGames.Names.Select(name =>
            Card($"/games/{name}/0", $"/games/{name}/{CoverLevel}/picture.png", Capital(name), Html.Of($"{BundledGames.Summary(name)}")))}</ul>
        """));

    private async Task<IResult> Play(HttpContext http, string game, string level)
    {
        var (playable, made) = (Find(game, level), generated.Find(level));
        var tabs = playable.Game.OwnLevels.Select((own, number) =>
            Html.Of($"<a href='/games/{game}/{number}' aria-current='{(ReferenceEquals(own, playable) ? "page" : "false")}'>{number}</a>"));
        var offered = BundledGenerators.NamesFor(playable.Game.Description);
        var chosen = made?.Generator ?? BundledGenerators.Default;
        var generator = Html.Of($"""
            <form class="field-row" method="post" action="/games/{game}/generate" data-busy="Generating…">
            <select name="generator" aria-label="Generator">{Options(offered, chosen)}</select>
            <button class="primary">New level</button>
            </form>
            """);
        var about = made is null ? Html.Of($"{playable.Game.Summary}") : Html.Of($"""
            Made by {made.Generator} from seed {made.Seed},
            {(playable.Win is null ? "but not proven winnable" : "and proven winnable")}.
            <a href="/games/{game}/{level}/level.txt" download="{game}_{made.Seed}.txt">Save the level</a>
            """);
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>{Capital(game)}</h1><p class="note">{about}</p></div>
            <nav class="chips" aria-label="Levels"><span>Level</span>{tabs}</nav>
            {If(await mayGenerate(http), generator)}
            </div>
            {PlayerView.Free(playable, $"/games/{game}/{level}/socket")}
            """);
        return site.Layout.Page(Capital(game), body, "level");
    }

    private async Task Generate(HttpContext http, string game)
    {
        var (kit, name, seed) = (Find(game), (await http.Form())["generator"].ToString(), Random.Shared.Next(1_000_000));
        var generator = BundledGenerators.Find(name) ?? throw RefusalException.BadInput("There is no such generator.");
        if (!await mayGenerate(http))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, "Judging is still open", "Until it closes, only the organiser can run generators here.");
        }

        try
        {
            var threads = Math.Max(1, Environment.ProcessorCount - 1);
            var request = new GenerationRequest { Seed = seed, Time = Limits.GenerationTime(generator), Threads = threads };
            var level = await site.HeavyWork.Run(
                limit => GeneratorRunner.Run(generator, kit.Description, request, limit), Limits.HeavyWorkTime, http.RequestAborted);
            var made = new GeneratedLevel(game, name, seed, level.Level.ToString(), level.Win?.ToString());
            http.SeeOther($"/games/{game}/{generated.Add(made)}");
        }
        catch (InputException fault)
        {
            throw RefusalException.BadInput($"{name} made no level for {game}. {fault.Message}");
        }
    }
}
