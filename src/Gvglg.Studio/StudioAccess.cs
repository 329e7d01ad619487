using System.Net;
using System.Security.Cryptography;
using System.Text;
using Gvglg.Hosting;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;

namespace Gvglg.Studio;

/// <summary>
/// Who may use the studio, which reads and writes files: a competition's organiser, or else whoever sits at this machine or has the key.
/// The site has already turned away other sites' pages.
/// </summary>
internal sealed class StudioAccess(SiteSettings settings, Predicate<HttpContext>? isOrganiser)
{
    private const string Cookie = "gvglg-studio";

    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Real-IP"];

    /// <summary>Made anew at each start of a site that has no organiser and that other machines can reach.</summary>
    public string? Key { get; } =
        isOrganiser is null && (!IPAddress.IsLoopback(settings.Address) || settings.PublicUrl is not null)
            ? RandomKey.New()
            : null;

    public bool Admits(HttpContext http) => isOrganiser is not null ? isOrganiser(http)
        : Key is not null ? IsKey(http.Request.Cookies[Cookie])
        : !Array.Exists(ProxyHeaders, http.Request.Headers.ContainsKey);

    public bool NeedsSignIn(HttpContext http) => isOrganiser?.Invoke(http) == false;

    public RefusalException Refusal() => isOrganiser is not null
        ? new(StatusCodes.Status403Forbidden, "For the organiser", "The studio is the organiser's. Sign in with the organiser's secret first.")
        : new(StatusCodes.Status403Forbidden, "The studio is locked", Key is null
            ? "To use the studio through a proxy, start the site with --url."
            : "The studio can change files on the server. Open it by the link that gvglg serve printed when it started.");

    /// <summary>Lets the browser in from now on, if this is the key.</summary>
    public void Unlock(HttpContext http, string key) => http.Remember(settings, Cookie, IsKey(key) ? key : throw Refusal(), time: null);

    private bool IsKey(string? given) =>
        Key is not null && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given ?? ""), Encoding.UTF8.GetBytes(Key));
}
