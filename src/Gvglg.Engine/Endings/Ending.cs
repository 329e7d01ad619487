using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>One line of the termination set.</summary>
internal abstract class Ending(Arguments arguments)
{
    private readonly bool[] wins = arguments.Flags("win");

    public bool ComparesScores { get; } = arguments.Flag("count_score");
    public int Limit { get; } = arguments.Int("limit");

    /// <summary>The types whose numbers it reads.</summary>
    public virtual int[] Counts => [];

    public static Ending For(TerminationDefinition definition, Rulebook rules)
    {
        var arguments = definition.Arguments;
        int[] Family(string field) => rules.FamilyOf(arguments.Sprite(field));
        int[] Families() => [.. Family("stype1"), .. Family("stype2"), .. Family("stype3")];
        return definition.Kind switch
        {
            TerminationKind.SpriteCounter => new HeadCount(arguments, Family("stype"), orFewer: true, orMore: false),
            TerminationKind.SpriteCounterMore => new HeadCount(arguments, Family("stype"), orFewer: false, orMore: true),
            TerminationKind.MultiSpriteCounter => new HeadCount(arguments, Families(), orFewer: false, orMore: arguments.Flag("min")),
            TerminationKind.MultiSpriteCounterSubTypes => new KindCount(arguments, Family("stype1")),
            TerminationKind.StopCounter => new Hold(arguments, Families()),
            TerminationKind.Timeout => new Deadline(arguments),
            _ => throw new ArgumentOutOfRangeException(nameof(definition), definition.Kind, "The engine has no code for this termination."),
        };
    }

    public abstract bool IsReached(State state);

    public virtual (bool First, bool Second) Winners(State state)
    {
        if (!ComparesScores)
        {
            return (wins is [true, ..], wins is [_, true, ..]);
        }

        var (first, second) = (state.Now.Players[0].Score, state.Now.Players[state.Rules.Players - 1].Score);
        return first == 0 && second == 0 ? default : (first >= second, second >= first);
    }
}

internal sealed class HeadCount(Arguments arguments, int[] types, bool orFewer, bool orMore) : Ending(arguments)
{
    public override int[] Counts => types;

    public override bool IsReached(State state)
    {
        var count = state.CountAlive(types);
        return (count == Limit || (count < Limit ? orFewer : orMore)) && !state.Now.EndsHeld;
    }
}

internal sealed class KindCount(Arguments arguments, int[] types) : Ending(arguments)
{
    private readonly int kinds = arguments.Int("subTypesNum");

    public override int[] Counts => types;

    public override bool IsReached(State state) => !state.Now.EndsHeld && state.CountAlive(types) == Limit && state.CountKinds(types) == kinds;
}

/// <summary>Never ends the game, but keeps the counting terminations from doing so.</summary>
internal sealed class Hold(Arguments arguments, int[] types) : Ending(arguments)
{
    private readonly bool holdsAbove = arguments.Flag("min");

    public override int[] Counts => types;

    public override bool IsReached(State state)
    {
        state.Now.EndsHeld = holdsAbove ? state.CountAlive(types) > Limit : state.CountAlive(types) == Limit;
        return false;
    }
}

internal sealed class Deadline(Arguments arguments) : Ending(arguments)
{
    private readonly bool usesCounters = arguments.Flag("use_counter"), comparesCounters = arguments.Flag("compare");
    private readonly int[] targets = arguments.Ints("limits");

    public override bool IsReached(State state) => state.Now.Tick >= Limit;

    public override (bool First, bool Second) Winners(State state)
    {
        if (!usesCounters)
        {
            return base.Winners(state);
        }

        var counters = state.Counters;
        if (comparesCounters)
        {
            var differ = !counters.IsEmpty && counters.ContainsAnyExcept(counters[0]);
            return (differ, !differ);
        }

        // Java keeps only the last player's comparison, and credits it to the first.
        var last = state.Rules.Players - 1;
        return (counters.Length == last + 1 && last < targets.Length && counters[last] == targets[last], false);
    }
}
