using System.Text.Json;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Scenarios;

/// <summary>A scenario as its file has it, and the text of the map that it names, so that scoring opens no file.</summary>
internal sealed record ScenarioData(JsonElement File, string? Map = null)
{
    public const int MostObstacles = 2000;
    public const int MostAgents = 200;
    public const int MostWaypoints = 1000;
    public const int MostPathPoints = 2000;

    /// <summary>How many obstacles the file itself lists. Those of its map come after them.</summary>
    internal int OwnObstacles => File.TryGetProperty("obstacles", out var list) && list.ValueKind == JsonValueKind.Array ? list.GetArrayLength() : 0;

    /// <summary>Without comments and trailing commas, which a browser cannot read.</summary>
    public static ScenarioData Parse(string text, string source, string? map) => new(JsonField.Parse(text, source).Value, map);

    /// <exception cref="InputException">It is malformed, or too large to answer for at once.</exception>
    public Scenario Read(string source = "scenario")
    {
        var scenario = Scenario.ParseWithMap(File.GetRawText(), Map, source);
        (string What, int Count, int Most)[] sizes =
        [
            ("obstacles", scenario.Obstacles.Count, MostObstacles),
            ("agents", scenario.Agents.Count, MostAgents),
            ("waypoints", scenario.Agents.Sum(agent => agent.Waypoints.Count), MostWaypoints),
            ("points of a recorded path", scenario.Player.Path?.Points.Count ?? 0, MostPathPoints),
        ];
        return Array.Find(sizes, size => size.Count > size.Most) is ({ } what, var count, var most)
            ? throw new InputException($"The studio takes up to {most:N0} {what}, and this scenario has {count:N0}. 'gvglg difficulty' takes more.")
            : scenario;
    }
}
