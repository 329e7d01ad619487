using Gvglg.Hosting;
using Gvglg.Sdk;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using Gvglg.Site.Playing;

namespace Gvglg.Studio;

/// <summary>Lets Assets/studio/play.js put the site's player on a level that exists only in the browser.</summary>
internal sealed class PlayCalls(WebSite site, Workshop shop)
{
    private const int LevelsKept = 16;

    private readonly Recent<string, Playable> offered = new(LevelsKept);

    public void Map(IEndpointRouteBuilder routes, StudioApi api)
    {
        api.Quick<Request>("play", Offer);
        routes.Map("/play/{key}", (HttpContext http, string key) => PlaySocket.Serve(site, http, offered.Find(key) ?? throw RefusalException.NotFound()));
    }

    private object Offer(Request request, CancellationToken cancellation)
    {
        var (kit, key) = (shop.Kit(request.Game), RandomKey.New());
        var level = request.Level.Read(kit).RequireAvatars();
        DryRun.Require(kit.Description, level, cancellation);
        var win = request.Win is null
            ? null
            : WinningLogs.Confirm(kit.Description, level, ActionLog.Parse(request.Win));
        var playable = new Playable(kit, level) { Win = win };
        return new { Markup = PlayerView.Free(offered.Add(key, playable), $"{StudioPages.Home}/play/{key}").ToString() };
    }

    /// <param name="Win">An action log to offer for watching, if it still wins.</param>
    private sealed record Request(GameText Game, LevelData Level, string? Win = null);
}
