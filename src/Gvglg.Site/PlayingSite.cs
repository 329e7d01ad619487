using Gvglg.Games;
using Gvglg.Site.Pages;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Site;

/// <summary>The front page and the games of a site that serves no competition.</summary>
public sealed class PlayingSite : ISitePart
{
    private static Html PlayLink =>
        Html.Of($"<a class='button primary' href='/games'>Play {Count(BundledGames.Names.Count, "game")}</a>");

    private static Html FrontPage => Html.Of($"""
        {Hero.Of(
            "General video game level generation",
            "Levels by programs that never saw the game",
            "A generator reads a game's rules for the first time and designs a level for it. "
                + "Play the games, then ask for a level that nobody has played.",
            Html.Of($"{PlayLink}{Hero.StudioLink}"))}
        {Steps(
            ("Play", "Every game comes with levels of its own, easiest first. "
                + "Use the arrow keys, or the buttons on a phone."),
            ("Generate", "Choose a generator, and in a few seconds it makes a new level from the rules alone."),
            ("Watch", "See how a controller would play any level, or replay a log, and scrub back and forth."),
            ("Design", "Write a game or paint a level in the studio, and see what it is worth while you work."))}
        """);

    public void Map(WebSite site, IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", () => site.Layout.Page("Gvglg", FrontPage));
        new GamePages(site, mayGenerate: _ => Task.FromResult(true)).Map(routes);
    }

    public IEnumerable<Link> SectionsFor(HttpContext http) => [GamePages.Link];
}
