using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gvglg.Site;

/// <summary>How the server and its scripts write JSON to each other.</summary>
public static class SiteJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };
}
