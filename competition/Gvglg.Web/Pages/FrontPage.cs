using Gvglg.Games;
using Gvglg.Web.Studio;
using static Gvglg.Web.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>What the competition is. It names no entry and shows none of their levels.</summary>
internal sealed class FrontPage(Site site)
{
    private const int HeroLevel = 3;

    private static readonly string[] Showpieces = ["frogs", "pacman", "zelda"];

    private static Html StudioLink => Html.Of($"<a class='button' href='{StudioPages.Home}'>Open the studio</a>");

    public void Map(IEndpointRouteBuilder routes) => routes.MapGet("/", async (HttpContext http) =>
        site.Venue is { } venue ? await venue.InTurn(() => OfCompetition(venue, site.Workshop.Access.Admits(http))) : OfGames());

    private static Html Hero(string eyebrow, string title, string lead, Html actions) => Html.Of($"""
        <section class="hero">
        <div>
        <p class="eyebrow">{eyebrow}</p>
        <h1>{title}</h1>
        <p class="lead">{lead}</p>
        <div class="actions">{actions}</div>
        </div>
        <div class="fan">{Showpieces.Select(game => Html.Of($"<img alt='' src='/games/{game}/{HeroLevel}/picture.png'>"))}</div>
        </section>
        """);

    private IResult OfGames() => site.Layout.Page("Gvglg", Html.Of($"""
        {Hero(
            "General video game level generation",
            "Levels by programs that never saw the game",
            "A generator reads a game's rules for the first time and designs a level for it. Play the games, then ask for a level that nobody has played.",
            Html.Of($"<a class='button primary' href='/games'>Play {Count(BundledGames.Names.Count, "game")}</a>{StudioLink}"))}
        {Steps(
            ("Play", "Every game comes with levels of its own, easiest first. Use the arrow keys, or the buttons on a phone."),
            ("Generate", "Choose a generator, and in a few seconds it makes a new level from the rules alone."),
            ("Watch", "See how a controller would play any level, or replay a log, and scrub back and forth."),
            ("Design", "Write a game or paint a level in the studio, and see what it is worth while you work."))}
        """));

    private IResult OfCompetition(Venue venue, bool isOrganiser)
    {
        var (games, isClosed) = (venue.Games(), venue.Jury.IsClosed);
        var (entries, levels, votes) = venue.Store.Use(context => (
            context.CurrentLevels.Select(level => level.Generator).Distinct().Count(), context.ScreenedLevels.Count(), context.CastPairs.Count()));
        var actions = isClosed
            ? Html.Of($"<a class='button primary' href='/results'>See who won</a><a class='button' href='/gallery'>Play the levels</a>")
            : Html.Of($"<a class='button primary' href='/judge'>I am a judge</a><a class='button' href='/games'>Try some games</a>");
        return site.Layout.Page(venue.Name, Html.Of($"""
            {Hero(
                isClosed ? "Judging has closed" : "Judging is open",
                venue.Name,
                "A competition between programs that design game levels. Each gets the rules of a game that it has never seen, and must return a good level. "
                    + "People play the levels and decide who wins.",
                Html.Of($"{actions}{If(isOrganiser, StudioLink)}"))}
            {Tallies((entries, entries == 1 ? "entry" : "entries"), (games.Count, "games"), (levels, "levels to judge"), (votes, "votes"))}
            {Steps(
                ("Generate", "Every entry makes levels for the same games, with the same time and memory."),
                ("Screen", "Simulated players try each level. Those that pass the checks go on to the judges."),
                ("Judge", "Invited judges play two levels of a game, not knowing whose, and say which they prefer. The entry preferred most often wins."))}
            {If(games.Count > 0, Html.Of($"<h2>The games</h2>{JudgePages.PracticeCards(games)}"))}
            """));
    }
}
