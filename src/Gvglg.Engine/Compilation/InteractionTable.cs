using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>The interaction set in the order in which it runs, which is not the order in which it is written.</summary>
internal sealed class InteractionTable
{
    private readonly Dictionary<(int First, int Second), List<(Rule Rule, EffectKind Kind)>> rulesByPair = [];
    private readonly List<(int First, int Second)> pairOrder = [];
    private readonly List<int> edgeOrder = [];

    public InteractionTable(Rulebook rules)
    {
        for (var index = 0; index < rules.Definition.Interactions.Count; index++)
        {
            Add(index, rules.Definition.Interactions[index], rules);
        }

        var checks = edgeOrder.Count + pairOrder.Count;
        BitsAreShared = checks > 64;
        Edges = [.. edgeOrder.Select((type, place) =>
            new EdgeRules(type, Job.BitFor(place, checks), [.. rulesByPair[(type, InteractionDefinition.Edge)].Select(entry => entry.Rule)]))];
        Pairs = [.. pairOrder.Select((pair, place) => new PairRules(pair.First, pair.Second, Job.BitFor(edgeOrder.Count + place, checks),
            [.. rulesByPair[pair].Select(entry => new ShieldedRule(entry.Rule, rules.FindShield(pair.First, pair.Second, entry.Kind)))]))];
    }

    /// <summary>As in Java, a type with several <c>EOS</c> lines appears once for each, with all of them each time.</summary>
    public EdgeRules[] Edges { get; }

    /// <summary>Each pair stands where it is first named, with all its rules.</summary>
    public PairRules[] Pairs { get; }

    /// <summary>The <c>TIME</c> rules, each with the tick on which it first goes off.</summary>
    public List<(TimedRule Rule, int Tick)> Clocks { get; } = [];
    public List<EffectUse> Uses { get; } = [];
    public bool BitsAreShared { get; }

    private void Add(int index, InteractionDefinition line, Rulebook rules)
    {
        var isEnabled = line.Arguments.Flag("enabled");
        if (line.Seconds.Contains(InteractionDefinition.Time))
        {
            if (isEnabled)
            {
                AddClock(index, line, rules);
            }

            return;
        }

        var rule = new Rule(index, line, EffectFactory.For(index, line, rules), rules);
        foreach (var second in line.Seconds)
        {
            var isEdge = second == InteractionDefinition.Edge;
            var isNew = rulesByPair.TryAdd((line.First, second), []);
            if (isEdge)
            {
                edgeOrder.Add(line.First);
            }
            else if (isNew)
            {
                pairOrder.Add((line.First, second));
            }

            for (var repeat = 0; isEnabled && repeat < (isEdge ? 1 : line.Arguments.Int("repeat")); repeat++)
            {
                rulesByPair[(line.First, second)].Add((rule, line.Effect));
            }

            Uses.Add(new EffectUse(rule.Effect, rules.FamilyOf(line.First), isEdge ? null : rules.FamilyOf(second)));
        }
    }

    private void AddClock(int index, InteractionDefinition line, Rulebook rules)
    {
        var clock = rules.AddTimedRule(index, line, line, line.First < 0 ? null : rules.FamilyOf(line.First));
        // Java only notes whether nextExecution is given: if so the first wait is the timer, and if not there is none.
        Clocks.Add((clock, line.Arguments.Int("nextExecution") == -1 ? -1 : line.Arguments.Int("timer")));
        Uses.Add(new EffectUse(clock.Rule.Effect, clock.Subjects, null));
    }
}

internal sealed record EdgeRules(int Type, ulong Bit, Rule[] Rules);

internal sealed record PairRules(int First, int Second, ulong Bit, ShieldedRule[] Rules);

/// <param name="Shield">The entry of <see cref="Workspace.Shields"/> that turns the rule off, or -1.</param>
internal readonly record struct ShieldedRule(Rule Rule, int Shield);

/// <summary>An effect and the types that it is applied to; null for a side that is no sprite.</summary>
internal sealed record EffectUse(Effect Effect, int[]? Firsts, int[]? Seconds);
