namespace Gvglg.Engine;

/// <summary>Missiles, and things that lie still. A type whose sprites have all come to rest sleeps until one is disturbed.</summary>
internal sealed class Drifting(SpriteType type) : Behaviour(type)
{
    private readonly bool neverRests = type.AlwaysMoves || type.Ages;

    public bool IsInert => !neverRests;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            Age(state, ref sprite);
        }

        mover.Finish();
        return neverRests ? !members.IsEmpty : IsRestless(members);
    }

    private bool IsRestless(Span<Sprite> members)
    {
        foreach (ref var sprite in members)
        {
            if (sprite.Rest < Type.Cooldown || (Type.CanDrift && sprite.Speed != 0 && (Type.IsContinuous || sprite.Is(SpriteFlags.Oriented))))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A missile that draws its direction on its first turn.</summary>
internal sealed class RandomFlight(SpriteType type) : Behaviour(type)
{
    private static readonly Vec Undecided = new(-1, -1);

    public override bool IsRandom => true;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            if (sprite.Facing.Is(Undecided))
            {
                sprite.Facing = Vec.Of(state.Dice.NextHeading());
            }

            mover.Drift(ref sprite);
        }

        mover.Finish();
        return !members.IsEmpty;
    }
}
