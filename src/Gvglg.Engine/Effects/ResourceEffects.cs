using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>The resources that a sprite holds.</summary>
internal static class Stock
{
    public static int Of(State state, Handle holder, int slot) =>
        holder.IsTile ? 0 : state.Extras.Get(state[holder], slot);

    /// <summary>Never leaves less than nothing.</summary>
    public static void Add(State state, Handle holder, int slot, int amount) =>
        state.Extras.Set(ref state[holder], slot, Math.Max(0, Of(state, holder, slot) + amount));
}

/// <summary>Whether a sprite holds at least, or at most, <c>limit</c> of a <c>resource</c>.</summary>
internal sealed class StockTest(Arguments arguments, Rulebook rules, bool atLeast)
{
    public int Slot { get; } = rules.Layout.SlotOf(arguments.Sprite("resource"));
    public int Limit { get; } = arguments.Int("limit");

    public bool Holds(State state, Handle holder) => atLeast ? Stock.Of(state, holder, Slot) >= Limit : Stock.Of(state, holder, Slot) <= Limit;
}

/// <summary>The second takes as much of the first as it has room for.</summary>
internal sealed class CollectResource : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (state.TypeOf(first).Pickup is not { } pickup)
        {
            return Outcome.Done;
        }

        var room = pickup.Limit - Stock.Of(state, second, pickup.Slot);
        if (room <= 0)
        {
            return Outcome.NoScore;
        }

        Stock.Add(state, second, pickup.Slot, Math.Min(pickup.Amount, room));
        if (Has(Traits.KillsFirst))
        {
            state.Remove(first);
        }

        return Outcome.Score;
    }
}

/// <summary>With the right tool the second takes all of the first or, lacking room, wastes it.</summary>
internal sealed class CollectResourceIfHeld(Arguments arguments, Rulebook rules) : Effect
{
    private readonly int toolSlot = rules.Layout.SlotOf(arguments.Sprite("heldResource")), toolsNeeded = arguments.Int("value");

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (state.TypeOf(first).Pickup is not { } pickup)
        {
            return Outcome.Done;
        }

        if (Stock.Of(state, second, toolSlot) < toolsNeeded)
        {
            return Outcome.NoScore;
        }

        var fits = Stock.Of(state, second, pickup.Slot) + pickup.Amount <= pickup.Limit;
        if (fits)
        {
            Stock.Add(state, second, pickup.Slot, pickup.Amount);
        }

        if (Has(Traits.KillsFirst))
        {
            state.Kill(first);
        }

        return fits ? Outcome.Score : Outcome.NoScore;
    }
}

internal sealed class ChangeResource(Arguments arguments, Rulebook rules) : Effect
{
    private readonly int slot = rules.Layout.SlotOf(arguments.Sprite("resource")), limit = rules.LimitOf(arguments.Sprite("resource"));
    private readonly int amount = arguments.Int("value");

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (Stock.Of(state, first, slot) + amount > limit)
        {
            return Outcome.NoScore;
        }

        Stock.Add(state, first, slot, amount);
        if (Has(Traits.KillsSecond))
        {
            state.Remove(second);
        }

        return Outcome.Score;
    }
}
