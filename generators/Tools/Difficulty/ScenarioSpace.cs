using Gvglg.Evaluation.Difficulty;
using Gvglg.Search;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tuning;

/// <summary>What a scenario's areas and bounds let tuning change, as a vector: first the obstacles' places, then the agents' settings.</summary>
internal sealed class ScenarioSpace
{
    private const int MostValues = 300;
    private const int MostPushes = 12;
    private const double Overshoot = 1.5;

    // Values are rounded before they are scored, so that the file is tidy and scores the same.
    private const int Digits = 6;

    private readonly Scenario scenario;
    private readonly List<Placement> placements = [];
    private readonly List<(int[] Agents, AgentSetting Setting)> groups = [];
    private readonly List<double> start = [];
    private readonly List<Interval> bounds = [];

    public ScenarioSpace(Scenario scenario)
    {
        this.scenario = scenario;
        IsImplied = scenario.Areas.Count == 0 && scenario.Bounds.Count == 0;
        var areas = IsImplied ? [new Area(scenario.Size * 0.5, scenario.Size)] : scenario.Areas;
        foreach (var (index, obstacle) in scenario.Obstacles.Index())
        {
            if (!obstacle.IsFixed && areas.FirstOrDefault(area => area.Moves && area.Contains(obstacle.Position)) is { } area)
            {
                AddPlacement(index, area);
            }
        }

        foreach (var group in Enumerable.Range(0, scenario.Agents.Count).GroupBy(AreaOfAgent))
        {
            foreach (var agents in group.Chunk(IsImplied ? 1 : scenario.Agents.Count))
            {
                AddGroup(agents, IsImplied ? BoundsAround(scenario.Agents[agents[0]]) : group.Key?.Bounds ?? scenario.Bounds);
            }
        }

        if (start.Count is 0 or > MostValues)
        {
            throw new InputException($"{scenario.Source}: error: areas: " + (start.Count == 0
                ? "there is nothing to tune; put an area round obstacles that may move, or give bounds for agents"
                : $"there are {start.Count:N0} values to tune, and the limit is {MostValues}; mark obstacles as fixed, or group agents in areas"));
        }

        Scorer = new ScenarioScorer(scenario, placements.Select(placement => placement.Obstacle));

        Area? AreaOfAgent(int agent) => areas.FirstOrDefault(area => area.Bounds.Count > 0 && area.Contains(scenario.Agents[agent].Position));
    }

    /// <summary>Whether the scenario has no areas or bounds, so that all may change.</summary>
    public bool IsImplied { get; }

    public IReadOnlyList<double> Start => start;

    public IReadOnlyList<Interval> Bounds => bounds;

    public ScenarioScorer Scorer { get; }

    /// <summary>The scenario of a vector, and the overlap that is left after pushing its obstacles apart.</summary>
    public (Scenario Scenario, double Overlap) Decode(double[] vector)
    {
        // With the penalty alone, most samples overlap and the search shrinks to steps that change no path.
        var variant = Arrange(vector);
        var pushes = new Point[placements.Count];
        for (var round = 0; ; round++)
        {
            var overlap = Scorer.Overlap(variant, pushes);
            if (overlap == 0 || round == MostPushes)
            {
                return (variant, overlap);
            }

            Obstacle[] obstacles = [.. variant.Obstacles];
            foreach (var (placement, push) in placements.Zip(pushes))
            {
                var obstacle = obstacles[placement.Obstacle];
                obstacles[placement.Obstacle] = placement.Put(obstacle, obstacle.Position + push * Overshoot);
            }

            variant = variant with { Obstacles = obstacles };
        }
    }

    private Scenario Arrange(double[] vector)
    {
        Obstacle[] obstacles = [.. scenario.Obstacles];
        Agent[] agents = [.. scenario.Agents];
        var next = 0;
        foreach (var placement in placements)
        {
            var centre = new Point(Take(), Take());
            var turned = obstacles[placement.Obstacle] with { Angle = placement.Turns ? Take() : obstacles[placement.Obstacle].Angle };
            obstacles[placement.Obstacle] = placement.Put(turned, centre);
        }

        foreach (var (members, setting) in groups)
        {
            var value = Take();
            foreach (var member in members)
            {
                agents[member] = agents[member].With(setting, value);
            }
        }

        return scenario with { Obstacles = obstacles, Agents = agents };

        double Take() => Within(bounds[next], vector[next++]);
    }

    private static double Within(Interval range, double value) => Math.Clamp(Math.Round(value, Digits), range.Minimum, range.Maximum);

    private static Bound[] BoundsAround(Agent agent) =>
    [
        .. Enum.GetValues<AgentSetting>()
            .Where(setting => agent[setting] > 0 && (setting != AgentSetting.Speed || agent.Waypoints.Count > 0))
            .Select(setting => new Bound(setting, agent[setting] / 2, setting == AgentSetting.Accuracy ? Math.Min(1, agent[setting] * 2) : agent[setting] * 2)),
    ];

    private void AddPlacement(int index, Area area)
    {
        var obstacle = scenario.Obstacles[index];
        Point least = area.Position - area.Size * 0.5, most = area.Position + area.Size * 0.5, extent = obstacle.GetExtent();
        var placement = new Placement(
            index, new Interval(Math.Max(0, least.X), Math.Min(scenario.Size.X, most.X)), new Interval(Math.Max(0, least.Y), Math.Min(scenario.Size.Y, most.Y)),
            area.Turns);
        var diagonal = double.Hypot(obstacle.Size.X, obstacle.Size.Y);
        if (!placement.Fits(area.Turns ? new Point(diagonal, diagonal) : extent))
        {
            if (IsImplied)
            {
                return;
            }

            throw new InputException(
                $"{scenario.Source}: error: obstacles[{index}]: it is too large to {(area.Turns ? "turn" : "move")} in its area; "
                + "mark it as fixed, or enlarge the area");
        }

        var side = Math.Min(obstacle.Size.X, obstacle.Size.Y);
        var (across, down) = placement.RoomFor(area.Turns ? new Point(side, side) : extent);
        placements.Add(placement);
        Add(obstacle.Position.X, across);
        Add(obstacle.Position.Y, down);
        if (area.Turns)
        {
            Add(obstacle.Angle, new Interval(obstacle.Angle - 90, obstacle.Angle + 90));
        }
    }

    private void AddGroup(int[] agents, IReadOnlyList<Bound> allowed)
    {
        foreach (var bound in allowed)
        {
            groups.Add((agents, bound.Setting));
            Add(agents.Average(agent => scenario.Agents[agent][bound.Setting]), new Interval(bound.Minimum, bound.Maximum));
        }
    }

    private void Add(double value, Interval range)
    {
        start.Add(value);
        bounds.Add(range);
    }

    /// <summary>An obstacle and the part of its area that is on the map.</summary>
    private sealed record Placement(int Obstacle, Interval Across, Interval Down, bool Turns)
    {
        public bool Fits(Point extent) => extent.X <= Across.Maximum - Across.Minimum && extent.Y <= Down.Maximum - Down.Minimum;

        public Obstacle Put(Obstacle obstacle, Point centre)
        {
            var (across, down) = RoomFor(obstacle.GetExtent());
            return obstacle with { Position = new Point(Within(across, centre.X), Within(down, centre.Y)) };
        }

        /// <summary>The centres at which all of the obstacle is inside.</summary>
        public (Interval Across, Interval Down) RoomFor(Point extent) => (Shrunk(Across, extent.X / 2), Shrunk(Down, extent.Y / 2));

        private static Interval Shrunk(Interval range, double margin) => new(range.Minimum + margin, Math.Max(range.Minimum + margin, range.Maximum - margin));
    }
}
