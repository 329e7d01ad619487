namespace Gvglg.Site.Pages;

/// <summary>A page of the site, and what a link to it says.</summary>
public sealed record Link(string Path, string Name);

/// <summary>The frame around every page.</summary>
public sealed class Layout
{
    private readonly ISitePart[] parts;
    private readonly Assets assets;

    internal Layout(ISitePart[] parts, Assets assets) => (this.parts, this.assets) = (parts, assets);

    private string SiteName => parts.Select(part => part.SiteName).FirstOrDefault(name => name is not null) ?? "Gvglg";

    /// <param name="script">The name of the module in Assets that brings the page to life.</param>
    public IResult Page(string title, Html body, string? script = null) => new Document(this, title, body, script);

    /// <summary>A page that fills the window, with tabs of its own beside the site's name.</summary>
    /// <param name="styles">The names of style sheets in Assets. Those that do not exist are left out.</param>
    public IResult Tool(string title, Html tabs, Html body, string script, string[] styles) =>
        new Document(this, title, body, script)
        {
            Tabs = tabs,
            Styles = [.. styles.Where(style => assets.Has($"{style}.css"))],
        };

    /// <summary>A page that only says something.</summary>
    public IResult Notice(string title, string text, Link? onward = null, string? script = null)
    {
        var body = Html.Of($"""
            <section class="notice">
            <h1>{title}</h1>
            <p class="lead">{text}</p>
            <a class="button primary" href="{onward?.Path ?? "/"}">{onward?.Name ?? "To the front page"}</a>
            </section>
            """);
        return Page(title, body, script);
    }

    private static Html Anchor(HttpContext http, Link section) =>
        Html.Of($"""<a href="{section.Path}" aria-current="{(http.Request.Path.StartsWithSegments(section.Path) ? "page" : "false")}">{section.Name}</a>""");

    private IEnumerable<Link> SectionsFor(HttpContext http) => parts.SelectMany(part => part.SectionsFor(http));

    private Html Frame(HttpContext http, Document page) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{(page.Title == SiteName ? page.Title : $"{page.Title} · {SiteName}")}</title>
        <link rel="icon" href="/assets/icon.svg">
        <link rel="stylesheet" href="/assets/site.css">
        <link rel="stylesheet" href="/assets/player.css">
        {page.Styles.Select(style => Html.Of($"<link rel='stylesheet' href='/assets/{style}.css'>"))}
        {Markup.If(page.Script is not null, Html.Of($"<script type='module' src='/assets/{page.Script}.js'></script>"))}
        </head>
        <body>
        <header class="top">
        <a class="brand" href="/"><img src="/assets/icon.svg" alt=""><span>{SiteName}</span></a>
        {page.Tabs}
        <nav aria-label="Site">{SectionsFor(http).Select(section => Anchor(http, section))}</nav>
        </header>
        <main>
        {page.Body}
        </main>
        <footer>Gvglg · general video game level generation</footer>
        </body>
        </html>
        """);

    private sealed record Document(Layout Layout, string Title, Html Body, string? Script) : IResult
    {
        public Html Tabs { get; init; } = Html.Empty;

        public string[] Styles { get; init; } = [];

        public Task ExecuteAsync(HttpContext httpContext) => Markup.AsResult(Layout.Frame(httpContext, this).ToString()).ExecuteAsync(httpContext);
    }
}
