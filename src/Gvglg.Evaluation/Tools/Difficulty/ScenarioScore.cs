using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>The expected difficulty of a scenario: equations 1 to 4, integrated exactly along everyone's paths.</summary>
public sealed class ScenarioScore
{
    private readonly List<Encounter> encounters = [];
    private readonly Crowd crowd;
    private readonly double multiplier;

    internal ScenarioScore(Scenario scenario, Route player, Route[] agents)
    {
        (PlayerRoute, AgentRoutes, crowd) = (player, agents, scenario.Crowd);
        multiplier = crowd == Crowd.All ? Math.Pow(Encounter.CrowdFactor, agents.Length) : 1;
        for (var i = 0; i < agents.Length; i++)
        {
            Encounter.FindAll(player, agents[i], i, scenario.Agents[i], encounters);
        }

        var byAgent = new double[agents.Length];
        foreach (var encounter in Weighted)
        {
            byAgent[encounter.Agent] += multiplier * encounter.Integral();
        }

        (ByAgent, Difficulty) = (byAgent, byAgent.Sum());
    }

    /// <summary>The total, from the start to the goal.</summary>
    public double Difficulty { get; }

    /// <summary>Each agent's part of the total.</summary>
    public IReadOnlyList<double> ByAgent { get; }

    /// <summary>The player's path.</summary>
    public Route PlayerRoute { get; }

    /// <summary>Each agent's path.</summary>
    public IReadOnlyList<Route> AgentRoutes { get; }

    /// <summary>The time that the player takes.</summary>
    public double Duration => PlayerRoute.Times[^1];

    private IEnumerable<Encounter> Weighted => crowd == Crowd.All ? encounters : Encounter.WeightedByAttackers(encounters);

    /// <summary>Scores a scenario.</summary>
    /// <exception cref="InputException">The goal or a waypoint cannot be reached.</exception>
    public static ScenarioScore Of(Scenario scenario, CancellationToken cancellation = default) =>
        new ScenarioScorer(scenario, []).TryScore(scenario, out var fault, cancellation)
            ?? throw new InputException($"{scenario.Source}: error: {fault}");

    /// <summary>The player's path in at least so many straight pieces, for a heat map. Their rates times their durations add up to the total.</summary>
    public IReadOnlyList<HeatPiece> GetHeat(int pieces = 200)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pieces);
        double[] cuts = [.. Enumerable.Range(0, pieces).Select(i => Duration * i / pieces).Union(PlayerRoute.Times).Order()];
        var sums = new double[cuts.Length - 1];
        foreach (var encounter in Weighted)
        {
            var found = Array.BinarySearch(cuts, encounter.Start);
            for (var i = found >= 0 ? found : ~found - 1; cuts[i] < encounter.End; i++)
            {
                sums[i] += multiplier * encounter.During(cuts[i], cuts[i + 1]).Integral();
            }
        }

        return [.. sums.Select(
            (sum, i) => new HeatPiece(PlayerRoute.At(cuts[i]), PlayerRoute.At(cuts[i + 1]), cuts[i], cuts[i + 1], sum / (cuts[i + 1] - cuts[i])))];
    }
}

/// <summary>A straight piece of the player's path.</summary>
public readonly record struct HeatPiece
{
    internal HeatPiece(Point from, Point to, double start, double end, double rate) => (From, To, Start, End, Rate) = (from, to, start, end, rate);

    /// <summary>Where it begins.</summary>
    public Point From { get; }

    /// <summary>Where it ends.</summary>
    public Point To { get; }

    /// <summary>When the player enters it.</summary>
    public double Start { get; }

    /// <summary>When the player leaves it.</summary>
    public double End { get; }

    /// <summary>Its mean difficulty in a unit of time.</summary>
    public double Rate { get; }
}
