namespace Gvglg.Site.Pages;

/// <summary>The top of a front page.</summary>
public static class Hero
{
    private const int LevelShown = 3;

    private static readonly string[] Showpieces = ["frogs", "pacman", "zelda"];

    public static Html StudioLink => Html.Of($"<a class='button' href='/studio'>Open the studio</a>");

    public static Html Of(string eyebrow, string title, string lead, Html actions) => Html.Of($"""
        <section class="hero">
        <div>
        <p class="eyebrow">{eyebrow}</p>
        <h1>{title}</h1>
        <p class="lead">{lead}</p>
        <div class="actions">{actions}</div>
        </div>
        <div class="fan">{Showpieces.Select(Picture)}</div>
        </section>
        """);

    private static Html Picture(string game) => Html.Of($"<img alt='' src='/games/{game}/{LevelShown}/picture.png'>");
}
