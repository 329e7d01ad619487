namespace Gvglg.Engine;

/// <summary>
/// A game's plans, by cast, so that a generator's thousands of levels share a few. Safe for any thread.
/// </summary>
internal sealed class PlanCache(Rulebook rules)
{
    private const int MostPlans = 512;

    private readonly Dictionary<string, Plan> plans = [];

    /// <summary>How many have been sent to the <see cref="Compiler"/>.</summary>
    public int Specialised { get; set; }

    public Plan For(Census census)
    {
        var cast = census.DescribeCast();
        lock (plans)
        {
            if (!plans.TryGetValue(cast, out var plan))
            {
                plan = new Plan(rules, census);
                if (plans.Count < MostPlans)
                {
                    plans.Add(cast, plan);
                }
            }

            return plan;
        }
    }
}
