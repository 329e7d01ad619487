using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using Gvglg.Site.Playing;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>Each of the competition's games on a level of its own, which no entry made.</summary>
internal sealed class PracticePages(WebSite site, Venue venue)
{
    /// <summary>A bundled game is no secret.</summary>
    public static bool IsPublic(GameKit game) => GameKit.IsBundled(game.Description.Definition);

    /// <summary>Null if the game has no level to practise on.</summary>
    public static string? PathOf(GameKit game) =>
        game.OwnLevels.Count > 0 ? $"/practice/{Uri.EscapeDataString(game.Name)}" : null;

    public static Html Cards(IEnumerable<GameKit> games) => Html.Of($"<ul class='cards'>{games.Select(CardOf)}</ul>");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/practice/{game}", (HttpContext http, string game) =>
            venue.InTurn(() => Page(http, Find(http, game))));
        routes.MapGet("/practice/{game}/picture.png", async (HttpContext http, string game) =>
            Results.Bytes((await venue.InTurn(() => Find(http, game))).OwnPicture(0), "image/png"));
        routes.Map("/practice/{game}/socket", Play);
    }

    private static Html CardOf(GameKit game) => Card(
        PathOf(game),
        PathOf(game) is { } path ? $"{path}/picture.png" : null,
        Capital(game.Name),
        Html.Of($"{game.Summary}"));

    // A stranger gets the same answer for a secret game as for none, and so cannot guess at names.
    private GameKit Find(HttpContext http, string name)
    {
        var game = venue.Games.All().Find(game => game.Name == name && game.OwnLevels.Count > 0);
        if ((game is null || !IsPublic(game)) && !venue.ShowsOwnGames(http))
        {
            throw new RefusalException(
                StatusCodes.Status403Forbidden,
                "For the judges",
                "Until judging closes, only judges may see the competition's own games. Judges: open your link.");
        }

        return game ?? throw RefusalException.NotFound();
    }

    private IResult Page(HttpContext http, GameKit game)
    {
        var mayJudge = venue.JudgeOf(http) is not null && !venue.Jury.IsClosed;
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>Practise {Capital(game.Name)}</h1>
            <p class="note">{game.Summary} This level is not in the competition.</p></div>
            {If(mayJudge, Html.Of($"<a class='button primary' href='/judge'>Go to judging</a>"))}
            </div>
            {PlayerView.Free(game.OwnLevels[0], PathOf(game) + "/socket")}
            """);
        return site.Layout.Page($"Practise {game.Name}", body, "level");
    }

    private async Task Play(HttpContext http, string game)
    {
        var (kit, judge) = await venue.InTurn(() => (Find(http, game), venue.JudgeOf(http)));
        await PlaySocket.Serve(site, http, kit.OwnLevels[0], judge is null ? null : Quota.OfJudge(judge.Id));
    }
}
