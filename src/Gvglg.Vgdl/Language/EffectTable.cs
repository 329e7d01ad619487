using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

/// <summary>
/// Every effect, in the order of <see cref="EffectKind"/>, with its fields and what it means. "The first" and
/// "the second" are the two sprites of the rule.
/// </summary>
internal static partial class EffectTable
{
    private const FieldTraits Named = Required | Strict;

    /// <summary>What a <c>TIME</c> rule has besides its effect's fields.</summary>
    public static Field[] TimeFields { get; } =
    [
        Int("timer", "-1", "Ticks until it fires, and between repeats."),
        Int("nextExecution", "-1",
            "With -1 a `TIME` rule first fires at tick 0; with any other value, at tick `timer`."),
        Flag("repeating", "It fires again every `timer` ticks."),
    ];

    public static Table<EffectMeaning> Table { get; } = Build();

    public static Entry Of(EffectKind effect) => Table.Entries[(int)effect];

    private static Table<EffectMeaning> Build()
    {
        var table = new Table<EffectMeaning>("effect", Common());
        AddMotion(table);
        AddKilling(table);
        AddSpawning(table);
        AddTransforming(table);
        AddBookkeeping(table);
        return table;
    }

    private static Entry Common() => new("every effect", null, "", "",
        new("scoreChange", FieldType.Scores, "0", "Added to the score. An effect with a condition mostly scores only when that holds."),
        new("counter", FieldType.Counts, "0", "Added to the game's counters."),
        new("counterElse", FieldType.Counts, "0", "Also added to the counters; by `transformIfCount`, only when it uses `estype`."),
        Number("prob", "1", "The chance that it happens. Only `attractGaze`, and `spawn` and its variants other than `spawnIfCounterSubTypes`, use it."),
        Int("repeat", "1", "How often a rule between two sprites is applied in a tick."),
        FlagOn("enabled", "False turns the rule off."),
        FlagOn("applyScore", "False turns `scoreChange` off, for effects without a condition."),
        FlagOn("count", "False turns `counter` off."),
        FlagOn("countElse", "False turns `counterElse` off."));

    /// <summary>The start of an effect that does nothing at the edge or on a timer.</summary>
    private static EffectMeaning OnBoth => new() { Involves = Party.Both };

    /// <summary>The start of an effect that needs no sprite at all.</summary>
    private static EffectMeaning Anywhere => new() { Involves = Party.None };

    private static Party If(bool condition, Party party) => condition ? party : Party.None;

    private static Party SecondIfAsked(Arguments rule) => If(rule.Flag("killSecond"), Party.Second);

    private static Holding AtLeast(Party holder, Arguments rule) =>
        new(holder, rule.Name("resource"), rule.Int("limit"));

    private static Holding AtMost(Party holder, Arguments rule) => AtLeast(holder, rule) with { IsCeiling = true };

    private static ResourceChange? Price(Party payer, Arguments rule, int amount) =>
        amount == 0 ? null : new(payer, rule.Name("resource"), -amount);
}
