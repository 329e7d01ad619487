using Gvglg.Competition.Storage;
using Gvglg.Site;
using Gvglg.Site.Pages;
using Gvglg.Web.Pages;

namespace Gvglg.Web;

/// <summary>The pages of a competition.</summary>
public sealed class JudgingSite : ISitePart, IDisposable
{
    private readonly Venue venue;

    internal JudgingSite(Venue venue) => this.venue = venue;

    public string SiteName => venue.Name;

    public string SecretFile => venue.SignIns.Secret.Location;

    /// <summary>Opens the competition in the settings' folder.</summary>
    /// <param name="database">A PostgreSQL connection string, or null for what the folder says.</param>
    /// <param name="create">Whether a missing SQLite file is made.</param>
    public static JudgingSite Open(SiteSettings settings, string? database, bool create)
    {
        var store = Store.Open(settings.Folder, database, create, settings.Warn);
        try
        {
            return new JudgingSite(new Venue(settings, store, TimeProvider.System));
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    public bool IsOrganiser(HttpContext http) => venue.SignIns.Admits(http);

    public void Map(WebSite site, IEndpointRouteBuilder routes)
    {
        new FrontPage(site, venue).Map(routes);
        new JudgePages(site, venue).Map(routes);
        new PracticePages(site, venue).Map(routes);
        new ResultPages(site, venue).Map(routes);
        new GalleryPages(site, venue).Map(routes);
        new OrganiserPages(site, venue).Map(routes);

        // A judge who could try the bundled generators would learn to know their levels.
        new GamePages(site, mayGenerate: venue.ShowsResults).Map(routes);
    }

    public IEnumerable<Link> SectionsFor(HttpContext http) =>
    [
        new("/judge", "Judge"),
        GamePages.Link,
        new("/results", "Results"),
        new("/gallery", "Gallery"),
        new("/organiser", "Organiser"),
    ];

    public void Dispose() => venue.Store.Dispose();
}
