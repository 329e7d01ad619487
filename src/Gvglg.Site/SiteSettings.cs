using System.Net;

namespace Gvglg.Site;

public sealed record SiteSettings
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>Zero takes any that is free.</summary>
    public int Port { get; init; }

    /// <summary>The address that visitors use, when a proxy stands in front.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>The folder that is served: the studio's, and the competition's if there is one.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>Where the site keeps what must outlast a restart. It is made when first needed.</summary>
    public string StateFolder => Path.Combine(Folder, ".gvglg");

    /// <summary>Told of faults that a visitor sees only as an apology.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    /// <exception cref="FormatException">It is not the root of a site.</exception>
    public static Uri ParseUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/", Fragment: "", UserInfo: "" }
            ? url
            : throw new FormatException($"'{text}' is not an address such as https://HOST or http://HOST:PORT, with no path");
}
