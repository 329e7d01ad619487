using Gvglg.Hosting;
using Gvglg.Site;
using Gvglg.Site.Pages;
using Gvglg.Studio.Assist;
using Gvglg.Studio.Files;
using Gvglg.Studio.Games;
using Gvglg.Studio.Levels;
using Gvglg.Studio.Scenarios;
using Gvglg.Studio.Sketches;

namespace Gvglg.Studio;

/// <summary>The studio's screens and all that they call, behind <see cref="StudioAccess"/>.</summary>
internal sealed class StudioPages(WebSite site, Workshop shop)
{
    public const string Home = "/studio";

    private Screen[] Screens { get; } =
    [
        new GameScreen(shop),
        new LevelScreen(shop),
        new EvolveScreen(shop),
        new SketchScreen(),
        new ScenarioScreen(),
    ];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet(Home, Enter);
        var guarded = routes.MapGroup(Home).AddEndpointFilter((call, next) => shop.Access.Admits(call.HttpContext) ? next(call) : throw shop.Access.Refusal());
        var api = new StudioApi(guarded, shop, site);
        new FileCalls(shop.Folder).Map(api);
        new PlayCalls(site, shop).Map(guarded, api);
        foreach (var screen in Screens)
        {
            guarded.MapGet(screen.Name, () => Page(screen));
            screen.Map(api);
        }
    }

    private void Enter(HttpContext http, string? key)
    {
        if (key is not null)
        {
            shop.Access.Unlock(http, key);
        }

        http.SeeOther(shop.Access.NeedsSignIn(http) ? "/organiser" : $"{Home}/{Screens[0].Name}");
    }

    // Drafts are filed under the folder, since the next site on this port may serve another.
    private IResult Page(Screen screen) => site.Layout.Tool(
        $"{screen.Title} · Studio",
        Html.Of($"<nav class='screens' aria-label='Studio'>{Screens.Select(each => Tab(each, each == screen))}</nav>"),
        Html.Of($"<div class='studio' data-screen='{screen.Name}' data-folder='{Hashes.OfValues(shop.Folder.Root)[..12]}'>{screen.Body}</div>"),
        $"studio/{screen.Name}",
        ["studio/studio", $"studio/{screen.Name}"]);

    private static Html Tab(Screen screen, bool isCurrent) =>
        Html.Of($"<a href='{Home}/{screen.Name}' aria-current='{(isCurrent ? "page" : "false")}'>{screen.Title}</a>");
}
