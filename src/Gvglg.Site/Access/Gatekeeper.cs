using System.Net;
using System.Threading.RateLimiting;

namespace Gvglg.Site.Access;

/// <summary>The checks that every request passes.</summary>
internal sealed class Gatekeeper(SiteSettings settings) : IDisposable
{
    // Charts place their marks with style attributes. No script runs but the site's own files.
    private const string Policy =
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private readonly PartitionedRateLimiter<HttpContext> requests = ByAddress(Limits.RequestBurst, Limits.RequestsPerSecond, TimeSpan.FromSeconds(1));
    private readonly PartitionedRateLimiter<HttpContext> signIns = ByAddress(Limits.SignInsPerMinute, Limits.SignInsPerMinute, TimeSpan.FromMinutes(1));

    public static string AddressOf(HttpContext http) => http.Connection.RemoteIpAddress?.ToString() ?? "";

    /// <exception cref="RefusalException">The request may not go on.</exception>
    public void Admit(HttpContext http)
    {
        var headers = http.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        headers["Referrer-Policy"] = "same-origin";
        Spend(requests, http);
        if (!IsOurHost(http.Request.Host))
        {
            throw new RefusalException(StatusCodes.Status400BadRequest, "Wrong address", "To serve the site under this name, start it with --url.");
        }

        var acts = http.WebSockets.IsWebSocketRequest || !(HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method));
        if (acts && !IsOurOrigin(http.Request))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, "Not from this site", "Only this site's own pages may send that.");
        }
    }

    public void AdmitSignIn(HttpContext http) => Spend(signIns, http);

    public void Dispose()
    {
        requests.Dispose();
        signIns.Dispose();
    }

    private static PartitionedRateLimiter<HttpContext> ByAddress(int burst, int refill, TimeSpan period) =>
        PartitionedRateLimiter.Create<HttpContext, string>(http => RateLimitPartition.GetTokenBucketLimiter(
            AddressOf(http), _ => new TokenBucketRateLimiterOptions { TokenLimit = burst, TokensPerPeriod = refill, ReplenishmentPeriod = period }));

    private static void Spend(PartitionedRateLimiter<HttpContext> limiter, HttpContext http)
    {
        using var lease = limiter.AttemptAcquire(http);
        if (!lease.IsAcquired)
        {
            throw RefusalException.TooFast();
        }
    }

    private static bool Same(string? one, string? other) => string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    // Another site's page can point its own name at loopback, and would then count as the same origin.
    private bool IsOurHost(HostString host) => !IPAddress.IsLoopback(settings.Address) || Same(host.Host, "localhost")
        || Same(host.Host, settings.PublicUrl?.Host) || (IPAddress.TryParse(host.Host, out var address) && IPAddress.IsLoopback(address));

    private bool IsOurOrigin(HttpRequest request) => request.Headers.Origin is [{ } origin]
        && (Same(origin, $"{request.Scheme}://{request.Host}") || Same(origin, settings.PublicUrl?.GetLeftPart(UriPartial.Authority)));
}
