using Gvglg.Site.Access;

namespace Gvglg.Site.Pages;

/// <summary>Forms, cookies and where a browser goes next.</summary>
public static class Requests
{
    /// <summary>Assets/request.js sent it, and shows the answer in the page that the visitor is on.</summary>
    public static bool IsFromScript(this HttpContext http) => http.Request.Headers.XRequestedWith == "gvglg";

    /// <summary>Sends the browser on after a post, so that a reload does not post again.</summary>
    public static void SeeOther(this HttpContext http, string path)
    {
        // A script cannot read where a redirect leads.
        http.Response.StatusCode = http.IsFromScript() ? StatusCodes.Status204NoContent : StatusCodes.Status303SeeOther;
        http.Response.Headers.Location = path;
    }

    public static async Task<IFormCollection> Form(this HttpContext http) => http.Request.HasFormContentType
        ? await http.Request.ReadFormAsync(http.RequestAborted)
        : throw RefusalException.BadInput("That was not a form.");

    /// <summary>Sets a cookie that scripts cannot read and that other sites' posts do not carry.</summary>
    public static void Remember(this HttpContext http, SiteSettings settings, string name, string value, TimeSpan? time)
    {
        // A browser that has come round the proxy, by plain HTTP, would drop a secure cookie without a word.
        var isSecure = settings.PublicUrl?.Scheme == Uri.UriSchemeHttps
            && !http.Request.Headers.Origin.ToString().StartsWith("http://", StringComparison.Ordinal);
        http.Response.Cookies.Append(
            name, value, new() { HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = isSecure, MaxAge = time });
    }

    /// <summary>The page of this site that a form was posted from.</summary>
    internal static Link? WayBack(this HttpContext http) =>
        HttpMethods.IsPost(http.Request.Method)
        && http.Request.GetTypedHeaders().Referer is { IsAbsoluteUri: true, AbsolutePath: ['/', not '/', ..] path }
            ? new Link(path, "Back to the form")
            : null;
}
