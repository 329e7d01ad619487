using Gvglg.Site.Access;
using Gvglg.Site.Pages;

namespace Gvglg.Site;

/// <summary>A group of pages that a <see cref="WebSite"/> serves, with the assets compiled into its assembly.</summary>
public interface ISitePart
{
    /// <summary>The site's name, if this part gives it one.</summary>
    string? SiteName => null;

    void Map(WebSite site, IEndpointRouteBuilder routes);

    /// <summary>Its links at the top of every page, for this visitor.</summary>
    IEnumerable<Link> SectionsFor(HttpContext http);

    /// <summary>Its own way to refuse this request, or null for a page that says why.</summary>
    IResult? Refuse(HttpContext http, RefusalException refusal) => null;
}
