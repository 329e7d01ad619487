using System.Reflection;
using Gvglg.Hosting;
using Gvglg.Site.Access;
using Microsoft.Net.Http.Headers;

namespace Gvglg.Site;

/// <summary>Serves the files of the Assets folders, which are compiled into this assembly and the parts'.</summary>
internal sealed class Assets(IEnumerable<ISitePart> parts)
{
    private static readonly Dictionary<string, string> Types = new()
    {
        [".js"] = "text/javascript; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    private readonly Dictionary<string, IResult> files = parts
        .Select(part => part.GetType().Assembly).Append(typeof(Assets).Assembly).Distinct()
        .SelectMany(assembly => assembly.GetManifestResourceNames(), (assembly, name) => (assembly, name))
        .ToDictionary(file => file.name, file => Read(file.assembly, file.name));

    public bool Has(string name) => files.ContainsKey(name);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/assets/{**name}", (HttpContext http, string? name) =>
        {
            http.Response.Headers.CacheControl = "no-cache";
            return files.GetValueOrDefault(name ?? "") ?? throw RefusalException.NotFound();
        });
    }

    private static IResult Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var tag = new EntityTagHeaderValue($"\"{Hashes.Of(bytes)}\"");
        return Results.Bytes(bytes, Types[Path.GetExtension(name)], entityTag: tag);
    }
}
