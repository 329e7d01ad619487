using Gvglg.Competition;
using Gvglg.Web.Access;
using Microsoft.Net.Http.Headers;

namespace Gvglg.Web;

/// <summary>Serves the files of the Assets folder, which are compiled into this assembly.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, string> Types = new()
    {
        [".js"] = "text/javascript; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    private static readonly Dictionary<string, IResult> Files = typeof(Assets).Assembly.GetManifestResourceNames().ToDictionary(name => name, Read);

    public static bool Has(string name) => Files.ContainsKey(name);

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/assets/{**name}", (HttpContext http, string? name) =>
        {
            http.Response.Headers.CacheControl = "no-cache";
            return Files.GetValueOrDefault(name ?? "") ?? throw RefusalException.NotFound();
        });
    }

    private static IResult Read(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Results.Bytes(bytes, Types[Path.GetExtension(name)], entityTag: new EntityTagHeaderValue($"\"{Hashes.Of(bytes)}\""));
    }
}
