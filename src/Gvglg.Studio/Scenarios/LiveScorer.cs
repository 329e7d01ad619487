using Gvglg.Evaluation.Difficulty;
using Gvglg.Hosting;
using Gvglg.Site;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Scenarios;

/// <summary>Scores scenarios as they are edited, and keeps the visibility graph of the obstacles that stay from one request to the next. Thread-safe.</summary>
internal sealed class LiveScorer
{
    private const int TerrainsKept = 4;
    private const int MostLegs = 100_000;

    // A scorer remembers every path that it has found.
    private const int MostUses = 500;

    private readonly Recent<string, Kept> terrains = new(TerrainsKept);

    /// <param name="dragged">The obstacle that will be elsewhere in the next request. Without one, this is <see cref="ScenarioScore.Of"/>.</param>
    public ScenarioScore? TryScore(Scenario scenario, int? dragged, out string? fault, CancellationToken cancellation)
    {
        int[] movable = dragged is { } index && index >= 0 && index < scenario.Obstacles.Count ? [index] : [];
        var staying = scenario.Obstacles.Select((each, i) => movable.Contains(i) ? "moves" : $"{each.Position}{each.Size}{each.Angle}");
        var key = Hashes.OfValues($"{scenario.Size}{scenario.Clearance} {string.Join(' ', staying)}");
        var kept = terrains.Find(key) is { } found && found.Use() < MostUses
            ? found
            : terrains.Add(key, new Kept(new ScenarioScorer(scenario, movable) { MostLegs = MostLegs }));
        return kept.Scorer.TryScore(scenario, out fault, cancellation);
    }

    /// <summary>Refuses a scenario whose agents, at the speeds that tuning may give them, would make each score a long one.</summary>
    public void CheckTunable(Scenario scenario, CancellationToken cancellation)
    {
        var fastest = scenario.Areas.SelectMany(area => area.Bounds).Concat(scenario.Bounds)
            .Select(bound => bound.Setting == AgentSetting.Speed ? bound.Maximum : 0).DefaultIfEmpty().Max();
        var busiest = scenario with { Agents = [.. scenario.Agents.Select(agent => agent with { Speed = Math.Max(agent.Speed, fastest) })] };
        if (TryScore(busiest, dragged: null, out var fault, cancellation) is null && fault!.Contains(".speed:", StringComparison.Ordinal))
        {
            throw new InputException($"{scenario.Source}: error: {fault}");
        }
    }

    private sealed class Kept(ScenarioScorer scorer)
    {
        private int uses;

        public ScenarioScorer Scorer => scorer;

        public int Use() => Interlocked.Increment(ref uses);
    }
}
