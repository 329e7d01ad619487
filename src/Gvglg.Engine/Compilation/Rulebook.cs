using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>A game compiled to tables that do not depend on the level. Immutable once built, and shared by all threads.</summary>
internal sealed class Rulebook
{
    /// <summary>The tick on which any game that is still going is lost.</summary>
    public const int LastTick = 2000;

    private readonly List<(int First, int Second, EffectKind? Effect)> shields = [];

    public Rulebook(GameDefinition definition)
    {
        Definition = definition;
        Players = definition.PlayerCount;
        Counters = Math.Max(0, definition.Arguments.Int("no_counters"));
        Layout = new ExtrasLayout(
            definition.Interactions.Count(line => (line.Delayed ?? line).Effect == EffectKind.PullWithIt));
        Types = [.. definition.Sprites.Select(sprite => new SpriteType(sprite, definition))];
        foreach (var type in Types)
        {
            Animate(type);
        }

        TurnOrder = [.. Enumerable.Reverse(definition.SpriteOrder).Distinct().Select(id => Types[id]).Where(type => type.Behaviour is not null)];
        for (var place = 0; place < TurnOrder.Length; place++)
        {
            TurnOrder[place].TurnBit = Job.BitFor(place, TurnOrder.Length);
        }

        Interactions = new InteractionTable(this);
        Endings = [.. definition.Terminations.Select(termination => Ending.For(termination, this))];
        TickLimit = Endings.OfType<Deadline>().Select(deadline => deadline.Limit).Append(LastTick).Min();
        ScoreMatters = Array.Exists(Endings, ending => ending.ComparesScores) || Interactions.Uses.Exists(use => use.Effect.Has(Traits.ReadsScore));
        (HasTimers, ShieldCount) = (TimedRules.Count > 0, shields.Count);
        TypeAnalysis.Run(this);
        Plans = new PlanCache(this);
    }

    public GameDefinition Definition { get; }
    public int Players { get; }
    public int Counters { get; }
    public ExtrasLayout Layout { get; }

    /// <summary>By id.</summary>
    public SpriteType[] Types { get; }
    public SpriteType[] TurnOrder { get; }
    public InteractionTable Interactions { get; }
    public List<TimedRule> TimedRules { get; } = [];
    public Ending[] Endings { get; }

    /// <summary>The first tick on which time alone ends the game.</summary>
    public int TickLimit { get; }
    public bool ScoreMatters { get; }
    public bool HasTimers { get; }
    public int ShieldCount { get; }
    public PlanCache Plans { get; }

    public int[] FamilyOf(int type) => type < 0 ? [] : Types[type].Family;

    /// <summary>The most of a resource that a sprite can hold: the <c>limit</c> of the last resource sprite that stands for it.</summary>
    public int LimitOf(int resource)
    {
        var standsForIt = Array.FindLast(Types, type => type.Definition.Class == SpriteClass.Resource && ResourceOf(type) == resource)
            ?? Array.Find(Types, type => type.Definition.Class == SpriteClass.ResourcePack && type.Id == resource && ResourceOf(type) == resource);
        return standsForIt?.Definition.Arguments.Int("limit") ?? 0;
    }

    /// <summary>A rule as a message names it.</summary>
    public string NameOfRule(int index)
    {
        var line = Definition.Interactions[index];
        var sprites = line.Seconds.Prepend(line.First).Select(type => type switch
        {
            InteractionDefinition.Edge => "EOS",
            InteractionDefinition.Time => "TIME",
            _ => Types[type].Definition.Name,
        });
        var effect = EffectTable.Of(line.Effect).Name;
        return $"the rule '{string.Join(' ', sprites)} > {effect}' on line {line.Position.Line}";
    }

    public int FindShield(int first, int second, EffectKind? effect) => shields.IndexOf((first, second, effect));

    public int AddShield(int first, int second, EffectKind? effect)
    {
        if (FindShield(first, second, effect) < 0)
        {
            shields.Add((first, second, effect));
        }

        return FindShield(first, second, effect);
    }

    /// <param name="line">Gives the timing and the rewards.</param>
    /// <param name="action">Gives the effect.</param>
    public TimedRule AddTimedRule(int ruleIndex, InteractionDefinition line, InteractionDefinition action, int[]? subjects)
    {
        var rule = new Rule(ruleIndex, line, EffectFactory.For(ruleIndex, action, this), this);
        TimedRules.Add(new TimedRule(TimedRules.Count, rule, subjects, line.Arguments.Int("timer"), line.Arguments.Flag("repeating")));
        return TimedRules[^1];
    }

    private static int ResourceOf(SpriteType type) =>
        type.Definition.Arguments.IsSet("resource_name") ? type.Definition.Arguments.Sprite("resource_name") : type.Id;

    private void Animate(SpriteType type)
    {
        type.Control = type.IsConcrete ? AvatarTable.For(type, this) : null;
        type.Behaviour = type.IsConcrete && !type.IsAvatar ? Behaviour.For(type, this) : null;
        if (type.Definition.Class is SpriteClass.Resource or SpriteClass.ResourcePack && type.Definition.Arguments.Flag("is_resource"))
        {
            type.Pickup = new Pickup(Layout.SlotOf(ResourceOf(type)), type.Definition.Arguments.Int("value"), LimitOf(ResourceOf(type)));
        }
    }
}
