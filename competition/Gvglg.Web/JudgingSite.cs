using Gvglg.Site;
using Gvglg.Site.Pages;
using Gvglg.Web.Pages;

namespace Gvglg.Web;

/// <summary>The pages of a competition.</summary>
internal sealed class JudgingSite(Venue venue) : ISitePart
{
    public string SiteName => venue.Name;

    public void Map(WebSite site, IEndpointRouteBuilder routes)
    {
        new FrontPage(site, venue).Map(routes);
        new JudgePages(site, venue).Map(routes);
        new ResultPages(site, venue).Map(routes);
        new GalleryPages(site, venue).Map(routes);
        new OrganiserPages(site, venue).Map(routes);

        // A judge who could try the bundled generators would learn to know their levels.
        new GamePages(site, mayGenerate: venue.ShowsResults).Map(routes);
    }

    public IEnumerable<Section> SectionsFor(HttpContext http) =>
    [
        new("/judge", "Judge"),
        GamePages.Section,
        new("/results", "Results"),
        new("/gallery", "Gallery"),
        new("/organiser", "Organiser"),
    ];
}
