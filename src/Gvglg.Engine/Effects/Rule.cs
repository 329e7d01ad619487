using System.Runtime.CompilerServices;
using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>One line of the interaction set: an effect and what it pays.</summary>
internal sealed class Rule
{
    private readonly int[] scores, fatalScores, counts, elseCounts;
    private readonly Outcome granted;

    // The types whose sprites the effect goes through each time that it is applied.
    private readonly int[] searched;

    public Rule(int index, InteractionDefinition definition, Effect effect, Rulebook rules)
    {
        var arguments = definition.Arguments;
        (Index, Effect) = (index, effect);
        searched = Array.FindAll(effect.Searches, type => type >= 0);
        scores = Spread(arguments.Ints("scoreChange"), rules.Players);
        fatalScores = arguments.Has("scoreChangeIfKilled") ? Spread(arguments.Ints("scoreChangeIfKilled"), rules.Players) : scores;
        counts = Spread(arguments.Ints("counter"), rules.Counters);
        elseCounts = Spread(arguments.Ints("counterElse"), rules.Counters);
        Pays = scores.Length + fatalScores.Length + counts.Length + elseCounts.Length > 0;
        granted = (arguments.Flag("applyScore") ? Outcome.Score : 0) | (arguments.Flag("count") ? Outcome.Count : 0)
            | (arguments.Flag("countElse") ? Outcome.CountElse : 0);
        IsBatch = arguments.IsSet("inBatch") ? arguments.Flag("inBatch") : effect is Rebound;
    }

    /// <summary>Its place in <see cref="GameDefinition.Interactions"/>.</summary>
    public int Index { get; }
    public Effect Effect { get; }
    public bool Pays { get; }

    /// <summary>Takes all that the first sprite touches at once, not one by one.</summary>
    public bool IsBatch { get; }

    public void Fire(State state, Handle first, Handle second)
    {
        var outcome = Apply(state, first, second);
        if (Pays)
        {
            Pay(state, outcome, 1);
        }

        Record(state, first, second);
    }

    public void FireBatch(State state, Handle first, Span<Handle> seconds)
    {
        Pay(state, Outcome.Done, Effect is Rebound rebound ? rebound.ApplyToAll(state, first, seconds) : 0);
        foreach (var second in seconds)
        {
            Record(state, first, second);
        }
    }

    /// <summary>A timer pays whatever its effect did, and touches the counters only when it names a sprite.</summary>
    public void FireOnTime(State state, Handle sprite)
    {
        Apply(state, sprite, Handle.None);
        Pay(state, sprite.Exists ? Outcome.Done : Outcome.NoCount | Outcome.NoCountElse, 1);
        Record(state, sprite, Handle.None);
    }

    /// <summary>An amount for each receiver, the first standing in for any that is missing; empty if all are zero.</summary>
    private static int[] Spread(int[] amounts, int receivers)
    {
        var spread = new int[receivers];
        for (var receiver = 0; receiver < receivers && amounts.Length > 0; receiver++)
        {
            spread[receiver] = amounts[receiver < amounts.Length ? receiver : 0];
        }

        return Array.Exists(spread, amount => amount != 0) ? spread : [];
    }

    [SeldomRun, MethodImpl(MethodImplOptions.NoInlining)]
    private static void Write(State state, int rule, Handle first, Handle second) =>
        state.Journal!.Add(new Firing(rule, Describe(state, first), Describe(state, second)));

    private static Participant Describe(State state, Handle handle)
    {
        if (!handle.Exists)
        {
            return Participant.Nobody;
        }

        ref var sprite = ref state[handle];
        return new Participant(handle.Type, sprite.Id, sprite.Box.X, sprite.Box.Y, state.TypeOf(handle).IsAvatar || sprite.Is(SpriteFlags.FromAvatar));
    }

    private static void AddTo(State state, int[] amounts, int times)
    {
        for (var counter = 0; counter < amounts.Length; counter++)
        {
            state.Counters[counter] += amounts[counter] * times;
        }
    }

    private Outcome Apply(State state, Handle first, Handle second)
    {
        var lacksSprite = (!second.Exists && Effect.Has(Traits.NeedsSecond))
            || (!first.Exists && Effect.Has(Traits.NeedsFirst));
        return lacksSprite || !MaySearch(state) ? Outcome.Done : Effect.Apply(state, first, second);
    }

    private bool MaySearch(State state) =>
        searched.Length == 0 || state.MaySearch(state.CountListed(searched), searches: 1, Overrun.RuleSearch, Index);

    private void Pay(State state, Outcome outcome, int times)
    {
        // Each refusal is the bit above its grant.
        var due = (outcome | granted) & ~(Outcome)((int)(outcome & (Outcome.NoScore | Outcome.NoCount | Outcome.NoCountElse)) >> 1);
        if ((due & Outcome.Score) != 0)
        {
            var amounts = (outcome & Outcome.Fatal) != 0 ? fatalScores : scores;
            for (var player = 0; player < amounts.Length; player++)
            {
                state.Now.Players[player].Score += (long)amounts[player] * times;
            }
        }

        AddTo(state, counts, (due & Outcome.Count) != 0 ? times : 0);
        AddTo(state, elseCounts, (due & Outcome.CountElse) != 0 ? times : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(State state, Handle first, Handle second)
    {
        if (state.Journal is not null)
        {
            Write(state, Index, first, second);
        }
    }
}
