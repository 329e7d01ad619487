using System.Text.Json;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>Reads and checks a scenario's JSON.</summary>
internal static class ScenarioReader
{
    public const int MostObstacles = 20_000;
    public const int MostAgents = 1000;

    private const int Version = 1;
    private const int MostWaypoints = 100;
    private const int MostAreas = 100;
    private const int MostPathPoints = 100_000;
    private const double Largest = 1e6;
    private const double Smallest = 1e-6;

    private static readonly AgentSetting[] Settings = Enum.GetValues<AgentSetting>();

    /// <param name="readMap">Gives the text of the file that <c>map</c> names; null where there are no files.</param>
    public static Scenario Read(string json, string source, Func<string, string>? readMap)
    {
        var root = Current(JsonField.Parse(json, source))
            .Object("version", "name", "description", "size", "map", "clearance", "crowd", "player", "agents", "obstacles", "areas", "bounds");
        var map = root.Optional("map") is not { } file ? null
            : readMap is null ? throw file.Fault("no file can be opened here; 'gvglg difficulty import' turns a map into obstacles")
            : MovingAiMap.Import(readMap(file.Text()), file.Text());
        var size = map is not null && root.Optional("size") is null ? map.Size : ReadSize(root.Required("size"));
        var agents = ReadList(root, "agents", MostAgents, agent => ReadAgent(agent, size));
        var obstacles = ReadList(root, "obstacles", MostObstacles - (map?.Obstacles.Count ?? 0), ReadObstacle);
        return new Scenario(size, ReadPlayer(root.Required("player"), size), agents, [.. obstacles, .. map?.Obstacles ?? []])
        {
            Source = source,
            Name = root.Optional("name")?.Text(),
            Description = root.Optional("description")?.Text(),
            Clearance = root.Optional("clearance")?.Number(0, Largest) ?? 0,
            Crowd = root.Optional("crowd") is { } crowd ? ReadCrowd(crowd) : Crowd.All,
            Areas = ReadList(root, "areas", MostAreas, area => ReadArea(area, size)),
            Bounds = ReadBounds(root),
        };
    }

    public static Route ReadPath(JsonField path, Point size, double speed)
    {
        var items = path.Items(MostPathPoints);
        if (items.Length < 2)
        {
            throw path.Fault("a path needs at least two points");
        }

        var isTimed = items[0].Tuple("[x, y] or [x, y, time]", 2, 3).Length == 3;
        JsonField[][] rows = [.. items.Select(item => isTimed ? item.Tuple("[x, y, time] like the first", 3) : item.Tuple("[x, y] like the first", 2))];
        Point[] points = [.. rows.Select(row => OnMap(row, size))];
        if (!isTimed)
        {
            return Route.Walked(points, speed);
        }

        // A recording may have the clock's time.
        double[] times = [.. rows.Select(row => row[2].Number(0, Largest * Largest))];
        for (var i = 1; i < times.Length; i++)
        {
            if (times[i] < times[i - 1])
            {
                throw rows[i][2].Mismatch("no earlier than the time before it");
            }
        }

        return new Route(points, [.. times.Select(time => time - times[0])]);
    }

    public static string NameOf<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    // Before the other fields, of which a later format may have more.
    private static JsonField Current(JsonField root) =>
        root.Value.ValueKind == JsonValueKind.Object && root.Optional("version") is { } field && field.Number(1, Largest) is > Version and var version
            ? throw field.Fault($"this file has version {version} of the format, and this gvglg reads version {Version}. Upgrade gvglg")
            : root;

    private static T[] ReadList<T>(JsonField parent, string name, int most, Func<JsonField, T> read) =>
        [.. (parent.Optional(name)?.Items(most) ?? []).Select(read)];

    private static Crowd ReadCrowd(JsonField crowd) => crowd.Text() switch
    {
        "all" => Crowd.All,
        "attacking" => Crowd.Attacking,
        _ => throw crowd.Mismatch("\"all\" or \"attacking\""),
    };

    private static Player ReadPlayer(JsonField player, Point size)
    {
        player.Object("start", "goal", "speed", "path");
        var speed = player.Optional("speed")?.Number(Smallest, Largest) ?? 1;
        var path = player.Optional("path") is { } recorded ? ReadPath(recorded, size, speed) : null;
        return new Player(End("start", 0), End("goal", ^1), speed) { Path = path };

        Point End(string name, Index index) => path is not null && player.Optional(name) is null ? path.Points[index] : ReadPlace(player.Required(name), size);
    }

    private static Agent ReadAgent(JsonField agent, Point size)
    {
        agent.Object("name", "position", "waypoints", "speed", "range", "damage", "accuracy");
        var waypoints = ReadList(agent, "waypoints", MostWaypoints, waypoint => ReadPlace(waypoint, size));
        var speed = waypoints.Length == 0 && agent.Optional("speed") is null ? 0 : Setting(AgentSetting.Speed);
        var position = ReadPlace(agent.Required("position"), size);
        return new Agent(position, waypoints, speed, Setting(AgentSetting.Range), Setting(AgentSetting.Damage), Setting(AgentSetting.Accuracy))
        {
            Name = agent.Optional("name")?.Text(),
        };

        double Setting(AgentSetting setting) => ReadSetting(agent.Required(NameOf(setting)), setting);
    }

    private static double ReadSetting(JsonField value, AgentSetting setting) =>
        value.Number(0, setting == AgentSetting.Accuracy ? 1 : Largest) is var number and (0 or >= Smallest)
            ? number
            : throw value.Mismatch("0, or at least 0.000001");

    private static Obstacle ReadObstacle(JsonField obstacle)
    {
        obstacle.Object("name", "position", "size", "angle", "fixed");
        return new Obstacle(ReadPair(obstacle.Required("position"), "[x, y]", -Largest), ReadSize(obstacle.Required("size")))
        {
            Name = obstacle.Optional("name")?.Text(),
            Angle = obstacle.Optional("angle")?.Number(-Largest, Largest) ?? 0,
            IsFixed = obstacle.Optional("fixed")?.Flag() ?? false,
        };
    }

    private static Area ReadArea(JsonField area, Point size)
    {
        area.Object("name", "position", "size", "move", "turn", "bounds");
        return new Area(ReadPlace(area.Required("position"), size), ReadSize(area.Required("size")))
        {
            Name = area.Optional("name")?.Text(),
            Moves = area.Optional("move")?.Flag() ?? true,
            Turns = area.Optional("turn")?.Flag() ?? false,
            Bounds = ReadBounds(area),
        };
    }

    private static List<Bound> ReadBounds(JsonField parent)
    {
        var bounds = parent.Optional("bounds")?.Object([.. Settings.Select(NameOf)]);
        List<Bound> read = [];
        foreach (var setting in Settings)
        {
            if (bounds?.Optional(NameOf(setting)) is { } range)
            {
                double[] ends = [.. range.Tuple("[minimum, maximum]", 2).Select(end => ReadSetting(end, setting))];
                read.Add(ends[0] <= ends[1] ? new Bound(setting, ends[0], ends[1]) : throw range.Mismatch("[minimum, maximum]"));
            }
        }

        return read;
    }

    private static Point ReadSize(JsonField size) => ReadPair(size, "[width, height]", Smallest);

    private static Point ReadPair(JsonField pair, string form, double least)
    {
        var items = pair.Tuple(form, 2);
        return new Point(items[0].Number(least, Largest), items[1].Number(least, Largest));
    }

    private static Point ReadPlace(JsonField place, Point size) => OnMap(place.Tuple("[x, y]", 2), size);

    private static Point OnMap(JsonField[] items, Point size) => new(items[0].Number(0, size.X), items[1].Number(0, size.Y));
}
