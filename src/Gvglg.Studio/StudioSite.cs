using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;

namespace Gvglg.Studio;

/// <summary>The studio, as a part of a site.</summary>
/// <param name="isOrganiser">On a competition's site, tells the one visitor who may use the studio.</param>
public sealed class StudioSite(SiteSettings settings, Predicate<HttpContext>? isOrganiser = null) : ISitePart
{
    /// <summary>The path and query of the link that lets its user in.</summary>
    public string Entrance => Workshop.Access.Key is { } key ? $"{StudioPages.Home}?key={key}" : StudioPages.Home;

    public string Folder => Workshop.Folder.Root;

    internal Workshop Workshop { get; } = new(settings, isOrganiser);

    public void Map(WebSite site, IEndpointRouteBuilder routes) => new StudioPages(site, Workshop).Map(routes);

    public IEnumerable<Link> SectionsFor(HttpContext http) =>
        Workshop.Access.NeedsSignIn(http) ? [] : [new Link(StudioPages.Home, "Studio")];

    public IResult? Refuse(HttpContext http, RefusalException refusal) =>
        StudioApi.Owns(http) ? StudioApi.Failure(refusal) : null;
}
