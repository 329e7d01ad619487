using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Spawns with some probability once in each cooldown, and dies when it has made its <c>total</c>.</summary>
internal class Spawning : Behaviour
{
    private readonly int odds;
    private readonly int total;
    private readonly Vec launchFacing;
    private readonly int[]? batch;

    public Spawning(SpriteType type) : base(type)
    {
        var arguments = type.Definition.Arguments;
        odds = Dice.CoarseOdds(arguments.Number("prob"));
        total = arguments.Int("total");
        launchFacing = Vec.Of(arguments.Direction("spawnorientation"));
        batch = arguments.Has("stypes") ? arguments.Sprites("stypes") : null;
    }

    public override int[] Makes => batch ?? [Type.Prototype.Link];
    public override bool IsRandom => odds > 0 && odds < Dice.CoarseOdds(1);

    public override bool Run(State state)
    {
        var count = state.Groups[Type.Id].Count;
        for (var index = 0; index < count; index++)
        {
            ref var sprite = ref state.Members(Type.Id)[index];
            sprite.BeginTurn();
            Produce(state, ref sprite, index);
        }

        return count > 0;
    }

    /// <summary>Makes the spawner produce another type from now on.</summary>
    public virtual void Retool(State state, ref Sprite spawner, int oldType, int newType) => spawner.Link = (short)(batch is null ? newType : -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Produce(State state, ref Sprite sprite, int index)
    {
        // The phase is (first tick + this tick) modulo the cooldown, as in Java, kept up without a division.
        sprite.Phase = sprite.Phase < 0 ? 2 * state.Now.Tick % Type.Cooldown : sprite.Phase + 1 == Type.Cooldown ? 0 : sprite.Phase + 1;
        if (state.Dice.CoarseChance(odds) && sprite.Phase == 0)
        {
            sprite = ref Emit(state, new Handle(Type.Id, index));
        }

        DriftAndAge(state, ref sprite, index);
        if (total > 0 && sprite.Tally >= total)
        {
            state.Kill(new Handle(Type.Id, index));
        }
    }

    private ref Sprite Emit(State state, Handle spawner)
    {
        ReadOnlySpan<int> linked = [state[spawner].Link];
        foreach (var product in batch is null ? linked : batch)
        {
            var child = state.Spawn(product, state[spawner].Box);
            if (child.Exists)
            {
                ref var parent = ref state[spawner];
                ref var facing = ref state[child].Facing;
                facing = !launchFacing.IsZero ? launchFacing : facing.IsZero ? parent.Facing : facing;
                // An endless spawner keeps no tally, so that its states repeat.
                parent.Tally += total > 0 ? 1 : 0;
            }
        }

        return ref state[spawner];
    }
}

/// <summary>A spawner that also takes a random step each turn.</summary>
internal sealed class WanderingSpawning(SpriteType type) : Spawning(type)
{
    public override bool IsRandom => true;

    public override bool Run(State state)
    {
        var count = state.Groups[Type.Id].Count;
        for (var index = 0; index < count; index++)
        {
            ref var sprite = ref state.Members(Type.Id)[index];
            sprite.BeginTurn();
            Motion.Walk(state, Type, ref sprite, state.Dice.NextHeading());
            Produce(state, ref sprite, index);
        }

        return count > 0;
    }
}

/// <summary>A spawner that draws its product from a list each turn.</summary>
internal sealed class RandomSpawning : Spawning
{
    private readonly int[] products;

    // A slot for each product: zero, or one more than the type that has replaced it.
    private readonly int replacements;

    public RandomSpawning(SpriteType type, Rulebook rules) : base(type)
    {
        products = type.Definition.Arguments.Sprites("stypeMissile") is { Length: > 0 } listed ? listed : [-1];
        replacements = rules.Layout.Take(products.Length);
    }

    public override int[] Makes => products;
    public override bool IsRandom => products.Length > 1 || base.IsRandom;

    public override bool Run(State state)
    {
        var count = state.Groups[Type.Id].Count;
        for (var index = 0; index < count; index++)
        {
            ref var sprite = ref state.Members(Type.Id)[index];
            sprite.BeginTurn();
            sprite.Link = (short)Product(state, sprite, state.Dice.Below(products.Length));
            Produce(state, ref sprite, index);
        }

        return count > 0;
    }

    public override void Retool(State state, ref Sprite spawner, int oldType, int newType)
    {
        for (var place = 0; place < products.Length; place++)
        {
            if (Product(state, spawner, place) == oldType)
            {
                state.Lockers.Set(ref spawner, replacements + place, newType + 1);
                return;
            }
        }
    }

    private int Product(State state, in Sprite spawner, int place) =>
        state.Lockers.Get(spawner, replacements + place) is > 0 and var replaced ? replaced - 1 : products[place];
}
