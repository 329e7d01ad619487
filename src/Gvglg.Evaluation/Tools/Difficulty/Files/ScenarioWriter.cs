using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>Writes a scenario as people do, with a line for each thing, where a serialiser would spend one on each number.</summary>
internal static class ScenarioWriter
{
    public static string Write(Scenario scenario) => "{\n  " + Join(
        ",\n  ",
        ("name", Text(scenario.Name)),
        ("description", Text(scenario.Description)),
        ("size", scenario.Size),
        ("clearance", scenario.Clearance > 0 ? scenario.Clearance : null),
        ("crowd", scenario.Crowd == Crowd.All ? null : Text(ScenarioReader.NameOf(scenario.Crowd))),
        ("player", Of(scenario.Player)),
        ("bounds", Of(scenario.Bounds)),
        ("areas", scenario.Areas.Count > 0 ? Lines(scenario.Areas, Of) : null),
        ("agents", Lines(scenario.Agents, Of)),
        ("obstacles", Lines(scenario.Obstacles, Of))) + "\n}\n";

    private static string Of(Player player) => Object(
        ("start", player.Start),
        ("goal", player.Goal),
        ("speed", player.Speed),
        ("path", player.Path is { } path ? List(path.Points.Zip(path.Times, (point, time) => List([point.X, point.Y, time]))) : null));

    private static string Of(Agent agent) => Object(
        ("name", Text(agent.Name)),
        ("position", agent.Position),
        ("waypoints", List(agent.Waypoints)),
        ("speed", agent.Speed),
        ("range", agent.Range),
        ("damage", agent.Damage),
        ("accuracy", agent.Accuracy));

    private static string Of(Obstacle obstacle) => Object(
        ("name", Text(obstacle.Name)), ("position", obstacle.Position), ("size", obstacle.Size), ("angle", obstacle.Angle),
        ("fixed", obstacle.IsFixed ? "true" : null));

    private static string Of(Area area) => Object(
        ("name", Text(area.Name)),
        ("position", area.Position),
        ("size", area.Size),
        ("move", area.Moves ? null : "false"),
        ("turn", area.Turns ? "true" : null),
        ("bounds", Of(area.Bounds)));

    private static string? Of(IReadOnlyList<Bound> bounds) =>
        bounds.Count == 0 ? null : Object([.. bounds.Select(bound => (ScenarioReader.NameOf(bound.Setting), (object?)List([bound.Minimum, bound.Maximum])))]);

    private static string? Text(string? text) => text is null ? null : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)))}]";

    private static string Lines<T>(IReadOnlyList<T> items, Func<T, string> write) =>
        items.Count == 0 ? "[]" : $"[\n    {string.Join(",\n    ", items.Select(write))}\n  ]";

    private static string Object(params (string Name, object? Value)[] fields) => $"{{ {Join(", ", fields)} }}";

    private static string Join(string separator, params (string Name, object? Value)[] fields) =>
        string.Join(separator, fields.Where(field => field.Value is not null).Select(field => FormattableString.Invariant($"\"{field.Name}\": {field.Value}")));
}
