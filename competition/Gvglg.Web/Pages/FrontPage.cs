using Gvglg.Site;
using Gvglg.Site.Pages;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>What the competition is. It names no entry and shows none of their levels.</summary>
internal sealed class FrontPage(WebSite site, Venue venue)
{
    public void Map(IEndpointRouteBuilder routes) =>
        routes.MapGet("/", (HttpRequest request) => venue.InTurn(() => Page(venue.Secret.Admits(request.HttpContext))));

    private IResult Page(bool isOrganiser)
    {
        var (games, isClosed) = (venue.Games(), venue.Jury.IsClosed);
        var (entries, levels, votes) = venue.Store.Use(context => (
            context.CurrentLevels.Select(level => level.Generator).Distinct().Count(), context.ScreenedLevels.Count(), context.CastPairs.Count()));
        var actions = isClosed
            ? Html.Of($"<a class='button primary' href='/results'>See who won</a><a class='button' href='/gallery'>Play the levels</a>")
            : Html.Of($"<a class='button primary' href='/judge'>I am a judge</a><a class='button' href='/games'>Try some games</a>");
        return site.Layout.Page(venue.Name, Html.Of($"""
            {Hero.Of(
                isClosed ? "Judging has closed" : "Judging is open",
                venue.Name,
                "A competition between programs that design game levels. Each gets the rules of a game that it has never seen, and must return a good level. "
                    + "People play the levels and decide who wins.",
                Html.Of($"{actions}{If(isOrganiser, Hero.StudioLink)}"))}
            {Tallies((entries, entries == 1 ? "entry" : "entries"), (games.Count, "games"), (levels, "levels to judge"), (votes, "votes"))}
            {Steps(
                ("Generate", "Every entry makes levels for the same games, with the same time and memory."),
                ("Screen", "Simulated players try each level. Those that pass the checks go on to the judges."),
                ("Judge", "Invited judges play two levels of a game, not knowing whose, and say which they prefer. The entry preferred most often wins."))}
            {If(games.Count > 0, Html.Of($"<h2>The games</h2>{JudgePages.PracticeCards(games)}"))}
            """));
    }
}
