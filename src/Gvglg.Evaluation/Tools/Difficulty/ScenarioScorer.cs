namespace Gvglg.Evaluation.Difficulty;

/// <summary>
/// Scores many variants of one scenario, and keeps what it learns about the obstacles that stay. A variant has the same map and obstacles,
/// apart from the place and angle of those named as movable. Thread-safe.
/// </summary>
public sealed class ScenarioScorer
{
    private readonly int[] movable;
    private readonly Box[] staying;
    private readonly Terrain terrain;

    /// <summary>Prepares for variants of <paramref name="scenario"/>.</summary>
    /// <param name="movable">Indices into the scenario's obstacles.</param>
    public ScenarioScorer(Scenario scenario, IEnumerable<int> movable)
    {
        this.movable = [.. movable];
        Obstacle[] others = [.. Enumerable.Range(0, scenario.Obstacles.Count).Except(this.movable).Select(index => scenario.Obstacles[index])];
        staying = [.. others.Select(obstacle => new Box(obstacle, 0))];
        terrain = new Terrain(scenario.Size, others, scenario.Clearance);
    }

    /// <summary>How often all agents together may turn before the player arrives, which bounds the work of a score.</summary>
    public int MostLegs { get; init; } = 5_000_000;

    /// <summary>The score, or null and the field at fault if the goal or a waypoint cannot be reached.</summary>
    public ScenarioScore? TryScore(Scenario variant, out string? fault, CancellationToken cancellation = default)
    {
        var finder = new PathFinder(terrain, [.. movable.Select(index => variant.Obstacles[index])], cancellation);
        if (RouteOf(variant.Player, finder, out fault) is not { } player)
        {
            return null;
        }

        var routes = new Route[variant.Agents.Count];
        double legs = 0;
        for (var i = 0; i < routes.Length; i++)
        {
            if (RouteOf(variant.Agents[i], finder, out fault) is not { } route)
            {
                fault = $"agents[{i}].{fault}";
                return null;
            }

            routes[i] = route;
            if ((legs += route.LegsUntil(player.Times[^1])) > MostLegs)
            {
                fault = $"agents[{i}].speed: the agents would turn more than {MostLegs:N0} times before the player arrives";
                return null;
            }
        }

        return new ScenarioScore(variant, player, routes);
    }

    /// <summary>
    /// The overlap of equation 5: how deep each movable obstacle reaches into the others, and 1 for each that lies across a recorded path.
    /// </summary>
    /// <param name="pushes">If given, receives for each movable obstacle a move that lessens its overlap.</param>
    public double Overlap(Scenario variant, Span<Point> pushes = default)
    {
        Box[] boxes = [.. movable.Select(index => new Box(variant.Obstacles[index], 0))];
        double sum = 0;
        for (var i = 0; i < boxes.Length; i++)
        {
            var box = boxes[i];
            var push = WayOut(box, staying, ref sum) + (WayOut(box, boxes.AsSpan(0, i), ref sum) + WayOut(box, boxes.AsSpan(i + 1), ref sum)) * 0.5;
            sum += variant.Player.Path?.Points is { } path && path.Zip(path.Skip(1)).Any(leg => box.Meets(leg.First, leg.Second)) ? 1 : 0;
            if (!pushes.IsEmpty)
            {
                pushes[i] = push;
            }
        }

        return sum;
    }

    private static Point WayOut(in Box box, ReadOnlySpan<Box> others, ref double depth)
    {
        Point sum = default;
        foreach (ref readonly var other in others)
        {
            var way = box.WayOutOf(other);
            (sum, depth) = (sum + way, depth + way.Length);
        }

        return sum;
    }

    private static Route? RouteOf(Player player, PathFinder finder, out string? fault)
    {
        var shortest = finder.Find(player.Start, player.Goal);
        fault = shortest is not null ? null
            : finder.IsCovered(player.Start) ? $"player.start: {player.Start} is inside an obstacle"
            : $"player.goal: {Unreachable(player.Goal, finder)}";
        return shortest is null ? null : player.Path ?? Route.Walked(shortest, player.Speed);
    }

    private static Route? RouteOf(Agent agent, PathFinder finder, out string? fault)
    {
        fault = null;
        List<Point> points = [agent.Position];
        int stops = agent.Speed > 0 ? agent.Waypoints.Count : 0, loopStart = -1;
        for (var stop = 0; stops > 0 && stop <= stops; stop++)
        {
            var next = agent.Waypoints[stop % stops];
            if (finder.Find(points[^1], next) is not { } path)
            {
                fault = finder.IsCovered(agent.Position)
                    ? $"position: {agent.Position} is inside an obstacle"
                    : $"waypoints[{stop % stops}]: {Unreachable(next, finder)}";
                return null;
            }

            points.AddRange(path.AsSpan(1));
            loopStart = stop == 0 ? points.Count - 1 : loopStart;
        }

        return Route.Walked(points, agent.Speed, loopStart);
    }

    private static string Unreachable(Point point, PathFinder finder) =>
        finder.IsCovered(point) ? $"{point} is inside an obstacle" : $"obstacles block every path to {point}";
}
