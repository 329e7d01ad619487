using Gvglg.Site;
using Gvglg.Site.Pages;
using Gvglg.Site.Playing;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>What the competition is. It names no entry and shows none of their levels.</summary>
internal sealed class FrontPage(WebSite site, Venue venue)
{
    private const string Lead = "A competition between programs that design game levels. Each gets the rules of a game "
        + "that it has never seen, and must return a good level. People play the levels and decide who wins.";

    private static readonly Html AfterTheClose = Html.Of($"""
        <a class="button primary" href="/results">See who won</a><a class="button" href="/gallery">Play the levels</a>
        """);

    private static readonly Html BeforeTheClose = Html.Of($"""
        <a class="button primary" href="/judge">I am a judge</a><a class="button" href="/games">Try some games</a>
        """);

    private static readonly Html HowItWorks = Steps(
        ("Generate", "Every entry makes levels for the same games, with the same time and memory."),
        ("Screen", "Simulated players try each level. Those that pass the checks go on to the judges."),
        ("Judge", "Invited judges play two levels of a game, not knowing whose, and say which they prefer. "
            + "The entry preferred most often wins."));

    public void Map(IEndpointRouteBuilder routes) =>
        routes.MapGet("/", (HttpRequest request) => venue.InTurn(() => Page(request.HttpContext)));

    private IResult Page(HttpContext http)
    {
        var (games, isClosed) = (venue.Games.All(), venue.Jury.IsClosed);
        var (entries, levels, votes) = venue.Store.Use(context => (
            context.CurrentLevels.Select(level => level.Generator).Distinct().Count(),
            context.ScreenedLevels.Count(),
            context.CountedPairs.Count()));
        var stage = isClosed ? "Judging has closed"
            : venue.Jury.HasPairs() ? "Judging is open"
            : "Judging has not begun";
        var actions = Html.Of(
            $"{(isClosed ? AfterTheClose : BeforeTheClose)}{If(venue.SignIns.Admits(http), Hero.StudioLink)}");
        return site.Layout.Page(venue.Name, Html.Of($"""
            {Hero.Of(stage, venue.Name, Lead, actions)}
            {Tallies(
                (entries, entries == 1 ? "entry" : "entries"),
                Counted(games.Count, "game"),
                Counted(levels, "level", isClosed ? "passed screening" : "to judge"),
                Counted(votes, "vote"))}
            {HowItWorks}
            {If(games.Count > 0, Games(http, games))}
            """));
    }

    private Html Games(HttpContext http, List<GameKit> games)
    {
        var shown = venue.ShowsOwnGames(http) ? games : games.FindAll(PracticePages.IsPublic);
        var secret = Html.Of($"""
            <p class="note">Until judging closes, only the judges see the competition's own
            {(games.Count - shown.Count == 1 ? "game" : "games")}.</p>
            """);
        return Html.Of($"<h2>The games</h2>{If(shown.Count < games.Count, secret)}{PracticePages.Cards(shown)}");
    }
}
