namespace Gvglg.Evaluation.Difficulty;

/// <summary>A time in which an agent has the player in range and neither changes course, so that equation 2 has a closed integral.</summary>
/// <param name="Offset">From the agent to the player, at <paramref name="Start"/>.</param>
/// <param name="Drift">The change of the offset in a unit of time.</param>
/// <param name="Weight">The difficulty of a unit of time at no distance.</param>
internal readonly record struct Encounter(int Agent, double Start, double End, Point Offset, Point Drift, double Range, double Weight)
{
    /// <summary>What each agent of a crowd multiplies the difficulty by (equation 3).</summary>
    public const double CrowdFactor = 1.1;

    // Below this share of the range, the closed form loses more digits than taking the middle does.
    private const double LeastDrift = 1e-6;

    /// <summary>Equation 2.</summary>
    public static double Closeness(double distance, double range) => Math.Max(0, 1 - distance / range);

    /// <summary>Adds every encounter of an agent with the player, in order of time.</summary>
    public static void FindAll(Route player, Route route, int index, Agent agent, List<Encounter> found)
    {
        Leg own = player.FirstLeg(), other = route.FirstLeg();
        for (double now = 0, arrival = player.Times[^1]; now < arrival && agent.Range > 0;)
        {
            var end = Math.Min(arrival, Math.Min(own.End, other.End));
            var meeting =
                new Encounter(index, now, end, own.At(now) - other.At(now), own.Velocity - other.Velocity, agent.Range, agent.Damage * agent.Accuracy);
            if (meeting.InRange() is var inRange && inRange.End > inRange.Start)
            {
                found.Add(inRange);
            }

            now = end;
            own = own.End <= now ? player.LegAfter(own) : own;
            other = other.End <= now ? route.LegAfter(other) : other;
        }
    }

    /// <summary>The same encounters, cut wherever the number of attackers changes and weighted by it.</summary>
    public static IEnumerable<Encounter> WeightedByAttackers(List<Encounter> encounters)
    {
        var changes = new SortedDictionary<double, int>();
        foreach (var encounter in encounters)
        {
            changes[encounter.Start] = changes.GetValueOrDefault(encounter.Start) + 1;
            changes[encounter.End] = changes.GetValueOrDefault(encounter.End) - 1;
        }

        var attackers = 0;
        double[] times = [.. changes.Where(change => change.Value != 0).Select(change => change.Key)];
        double[] factors = [.. times.Select(time => Math.Pow(CrowdFactor, attackers += changes[time]))];
        foreach (var encounter in encounters)
        {
            var found = Array.BinarySearch(times, encounter.Start);
            for (var i = found >= 0 ? found : ~found - 1; times[i] < encounter.End; i++)
            {
                yield return encounter.During(times[i], times[i + 1]) with { Weight = encounter.Weight * factors[i] };
            }
        }
    }

    public Encounter During(double from, double to)
    {
        var start = Math.Max(Start, from);
        return this with { Start = start, End = Math.Min(End, to), Offset = Offset + Drift * (start - Start) };
    }

    /// <summary>Equation 4.</summary>
    public double Integral()
    {
        double duration = Math.Max(0, End - Start), speed = Drift.Length;
        if (speed * duration < LeastDrift * Range)
        {
            return Weight * duration * Closeness((Offset + Drift * (duration / 2)).Length, Range);
        }

        double along = Offset.Dot(Drift) / speed, aside = Math.Abs(Offset.Cross(Drift)) / speed;
        var summedDistance = (Antiderivative(along + speed * duration, aside) - Antiderivative(along, aside)) / speed;
        return Weight * Math.Max(0, duration - summedDistance / Range);
    }

    // Of the distance from a point that lies aside of a line, along that line.
    private static double Antiderivative(double along, double aside) =>
        (along * double.Hypot(along, aside) + (aside * aside > 0 ? aside * aside * Math.Asinh(along / aside) : 0)) / 2;

    /// <summary>Equation 1: the part in which the distance is within the range. It is empty if there is none.</summary>
    private Encounter InRange()
    {
        var squaredSpeed = Drift.Dot(Drift);
        if (squaredSpeed == 0)
        {
            return Offset.Length <= Range ? this : default;
        }

        double nearest = Start - Offset.Dot(Drift) / squaredSpeed, cross = Offset.Cross(Drift);
        var squaredHalf = (Range * Range - cross * cross / squaredSpeed) / squaredSpeed;
        return squaredHalf > 0 ? During(nearest - Math.Sqrt(squaredHalf), nearest + Math.Sqrt(squaredHalf)) : default;
    }
}
