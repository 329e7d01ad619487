using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>A level in continuous space, as Berseth, Haworth, Kapadia and Faloutsos (2014) model it: a player, agents that attack, and obstacles.</summary>
/// <param name="Size">The map reaches from [0, 0] to this corner.</param>
/// <param name="Player">Who crosses the map.</param>
/// <param name="Agents">Who attacks.</param>
/// <param name="Obstacles">What is in the way.</param>
public sealed record Scenario(Point Size, Player Player, IReadOnlyList<Agent> Agents, IReadOnlyList<Obstacle> Obstacles)
{
    /// <summary>The file that messages name.</summary>
    public string Source { get; init; } = "scenario";

    /// <summary>A title.</summary>
    public string? Name { get; init; }

    /// <summary>The author's notes.</summary>
    public string? Description { get; init; }

    /// <summary>How far every path keeps from the sides of obstacles.</summary>
    public double Clearance { get; init; }

    /// <summary>Which agents raise the multiplier of 1.1 each.</summary>
    public Crowd Crowd { get; init; }

    /// <summary>Where tuning may move obstacles, and which agents it may change.</summary>
    public IReadOnlyList<Area> Areas { get; init; } = [];

    /// <summary>What tuning may change of the agents that no area has.</summary>
    public IReadOnlyList<Bound> Bounds { get; init; } = [];

    /// <summary>Reads a scenario file, or a Moving AI map as a scenario without agents.</summary>
    /// <exception cref="InputException">It is malformed. The message names the field or line.</exception>
    public static Scenario Load(string path)
    {
        var text = TextFile.Read(path);
        return path.EndsWith(".map", StringComparison.OrdinalIgnoreCase)
            ? MovingAiMap.Import(text, path)
            : ScenarioReader.Read(text, path, map => TextFile.Read(Path.Combine(Path.GetDirectoryName(path) ?? "", map)));
    }

    /// <summary>Reads JSON. It opens no file, and so refuses the field <c>map</c>.</summary>
    /// <exception cref="InputException">It is malformed. The message names the field or line.</exception>
    public static Scenario Parse(string json, string source = "scenario") => ScenarioReader.Read(json, source, readMap: null);

    /// <summary>Reads JSON, with the text of the map that it names, if it names one.</summary>
    /// <exception cref="InputException">Either is malformed, or a map is named and none is given.</exception>
    public static Scenario ParseWithMap(string json, string? map, string source) =>
        ScenarioReader.Read(json, source, map is null ? null : _ => map);

    /// <summary>The text of a file that needs no other, with a line for each agent, obstacle and area.</summary>
    public string ToJson() => ScenarioWriter.Write(this);
}

/// <summary>The player, who takes the shortest path from the start to the goal.</summary>
/// <param name="Start">Where the player is at time 0.</param>
/// <param name="Goal">Where the player is going.</param>
/// <param name="Speed">Distance in a unit of time.</param>
public sealed record Player(Point Start, Point Goal, double Speed)
{
    /// <summary>A recorded path that stands in for the shortest.</summary>
    public Route? Path { get; init; }
}

/// <summary>An enemy. It walks to its first waypoint and then round them all for ever; without waypoints or speed it stands still.</summary>
/// <param name="Position">Where it is at time 0.</param>
/// <param name="Waypoints">Its patrol.</param>
/// <param name="Speed">Distance in a unit of time.</param>
/// <param name="Range">How far it attacks.</param>
/// <param name="Damage">Harm in a unit of time, at no distance.</param>
/// <param name="Accuracy">The share of its attacks that hit.</param>
public sealed record Agent(Point Position, IReadOnlyList<Point> Waypoints, double Speed, double Range, double Damage, double Accuracy)
{
    /// <summary>A label.</summary>
    public string? Name { get; init; }

    /// <summary>The value of a setting.</summary>
    public double this[AgentSetting setting] => setting switch
    {
        AgentSetting.Speed => Speed,
        AgentSetting.Range => Range,
        AgentSetting.Damage => Damage,
        _ => Accuracy,
    };

    /// <summary>The agent with another value for a setting.</summary>
    public Agent With(AgentSetting setting, double value) => setting switch
    {
        AgentSetting.Speed => this with { Speed = value },
        AgentSetting.Range => this with { Range = value },
        AgentSetting.Damage => this with { Damage = value },
        _ => this with { Accuracy = value },
    };
}

/// <summary>A rectangle that nobody can cross.</summary>
/// <param name="Position">Its centre.</param>
/// <param name="Size">Its width and height before it is turned.</param>
/// <param name="Angle">Degrees by which it is turned from the x axis towards the y axis.</param>
public sealed record Obstacle(Point Position, Point Size, double Angle = 0)
{
    /// <summary>A label.</summary>
    public string? Name { get; init; }

    /// <summary>Whether tuning leaves it alone even inside an area.</summary>
    public bool IsFixed { get; init; }

    /// <summary>Its four corners, in order round it.</summary>
    public IReadOnlyList<Point> GetCorners() => new Box(this, 0).Corners();

    /// <summary>The size of the upright rectangle round it.</summary>
    public Point GetExtent() => new Box(this, 0).Reach * 2;
}

/// <summary>An upright rectangle that has the obstacles and agents which stand in it, unless an earlier area has them.</summary>
/// <param name="Position">Its centre.</param>
/// <param name="Size">Its width and height.</param>
public sealed record Area(Point Position, Point Size)
{
    /// <summary>A label.</summary>
    public string? Name { get; init; }

    /// <summary>Whether its obstacles may move within it.</summary>
    public bool Moves { get; init; } = true;

    /// <summary>Whether its obstacles may turn as they move.</summary>
    public bool Turns { get; init; }

    /// <summary>What may change of its agents, who all get the same value.</summary>
    public IReadOnlyList<Bound> Bounds { get; init; } = [];

    /// <summary>Whether a point is inside or on the edge.</summary>
    public bool Contains(Point point) => Math.Abs(point.X - Position.X) <= Size.X / 2 && Math.Abs(point.Y - Position.Y) <= Size.Y / 2;
}

/// <summary>The values that tuning may give to a setting, both ends included.</summary>
/// <param name="Setting">What may change.</param>
/// <param name="Minimum">The lowest value.</param>
/// <param name="Maximum">The highest value.</param>
public readonly record struct Bound(AgentSetting Setting, double Minimum, double Maximum);

/// <summary>What can be tuned of an agent.</summary>
public enum AgentSetting
{
    /// <summary>Distance in a unit of time.</summary>
    Speed,

    /// <summary>How far it attacks.</summary>
    Range,

    /// <summary>Harm in a unit of time, at no distance.</summary>
    Damage,

    /// <summary>The share of its attacks that hit.</summary>
    Accuracy,
}

/// <summary>The two readings of the paper's equation 3.</summary>
public enum Crowd
{
    /// <summary>As printed: every agent of the scenario counts.</summary>
    All,

    /// <summary>As its text has it: the agents that have the player in range at that moment.</summary>
    Attacking,
}
