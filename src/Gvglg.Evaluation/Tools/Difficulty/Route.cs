using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>Where someone is at each time from 0: straight lines between timed points.</summary>
public sealed class Route
{
    private readonly Point[] points;
    private readonly double[] times;

    // The last point is this one again, and the route goes on from here. -1 if the walker stops at the end.
    private readonly int loopStart;

    internal Route(Point[] points, double[] times, int loopStart = -1)
    {
        (this.points, this.times) = (points, times);
        this.loopStart = loopStart >= 0 && times[^1] > times[loopStart] ? loopStart : -1;
    }

    /// <summary>The corners; of a patrol, up to the end of its first round.</summary>
    public IReadOnlyList<Point> Points => points;

    /// <summary>When each point is reached.</summary>
    public IReadOnlyList<double> Times => times;

    /// <summary>The distance from the first point to the last, along the route.</summary>
    public double Length => points.Zip(points.Skip(1), (from, to) => (to - from).Length).Sum();

    /// <summary>Reads a recorded path: a JSON list of [x, y], walked at the player's speed, or of [x, y, time].</summary>
    /// <exception cref="InputException">It is malformed, or leaves the scenario's map.</exception>
    public static Route Parse(string json, Scenario scenario, string source = "path") =>
        ScenarioReader.ReadPath(JsonField.Parse(json, source), scenario.Size, scenario.Player.Speed);

    /// <summary>The position at a time.</summary>
    public Point At(double time)
    {
        if (loopStart >= 0 && time > times[^1])
        {
            time = times[loopStart] + (time - times[loopStart]) % (times[^1] - times[loopStart]);
        }

        var found = Array.BinarySearch(times, Math.Clamp(time, 0, times[^1]));
        return found >= 0 ? points[found] : LegFrom(~found - 1, times[~found - 1]).At(time);
    }

    internal static Route Walked(IReadOnlyList<Point> points, double speed, int loopStart = -1)
    {
        var times = new double[points.Count];
        for (var i = 1; i < times.Length; i++)
        {
            times[i] = times[i - 1] + (points[i] - points[i - 1]).Length / speed;
        }

        return new Route([.. points], times, loopStart);
    }

    /// <summary>About how many legs are begun before a time.</summary>
    internal double LegsUntil(double time) => points.Length + (loopStart < 0 ? 0 : (points.Length - loopStart) * time / (times[^1] - times[loopStart]));

    internal Leg FirstLeg() => LegFrom(0, 0);

    internal Leg LegAfter(in Leg leg) => LegFrom(leg.Index + 2 == points.Length && loopStart >= 0 ? loopStart : leg.Index + 1, leg.End);

    private Leg LegFrom(int index, double start)
    {
        if (index + 1 >= points.Length)
        {
            return new Leg(index, points[^1], default, start, double.PositiveInfinity);
        }

        var duration = times[index + 1] - times[index];
        return new Leg(index, points[index], duration > 0 ? (points[index + 1] - points[index]) * (1 / duration) : default, start, start + duration);
    }
}

/// <summary>A stretch of a route at one velocity.</summary>
internal readonly record struct Leg(int Index, Point From, Point Velocity, double Start, double End)
{
    public Point At(double time) => From + Velocity * (time - Start);
}
