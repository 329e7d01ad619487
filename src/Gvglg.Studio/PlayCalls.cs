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
        var playable = new Playable(kit, request.Level.Read(kit).RequireAvatars()) { Win = request.Win is null ? null : ActionLog.Parse(request.Win) };
        DryRun.Require(kit.Description, playable.Level, cancellation);
        return new { Markup = PlayerView.Free(offered.Add(key, playable), $"{StudioPages.Home}/play/{key}").ToString() };
    }

    /// <param name="Win">An action log to offer for watching.</param>
    private sealed record Request(GameText Game, LevelData Level, string? Win = null);
}
