using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <param name="fillsUp">Whether a gain that would reach the limit stops there, rather than being refused.</param>
internal sealed class AddHealth(Arguments arguments, bool fillsUp) : Effect(Traits.ChangesFirst)
{
    private readonly int amount = arguments.Int("value");

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        ref var health = ref state[first].Health;
        var limit = state.TypeOf(first).HealthLimit;
        if (!fillsUp && health + amount >= limit)
        {
            return Outcome.NoScore;
        }

        health = Math.Min(health + amount, limit);
        if (Has(Traits.KillsSecond) && second.Exists)
        {
            state.Kill(second);
        }

        return Outcome.Score;
    }
}

/// <summary>Hurts the first sprite or, when <c>stype</c> has any, the oldest sprite of the last such type.</summary>
internal sealed class SubtractHealth(Arguments arguments, Rulebook rules) : Effect(Traits.ChangesFirst)
{
    private readonly int amount = arguments.Int("value"), fatalLevel = arguments.Int("limit");

    public override int[] Seeks { get; } = rules.FamilyOf(arguments.Sprite("stype"));
    public override int[] Searches => [];

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        var victim = first;
        foreach (var type in Seeks)
        {
            victim = state.GroupOf(type).Count > 0 ? new Handle(type, 0) : victim;
        }

        if (!victim.Exists || (state[victim].Health -= amount) > fatalLevel)
        {
            return Outcome.Done;
        }

        state.Kill(victim);
        return Outcome.Fatal;
    }
}
