using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Missiles, and things that lie still. A type whose sprites have all come to rest sleeps until one is disturbed.</summary>
internal sealed class Drifting(SpriteType type) : Behaviour(type)
{
    private readonly bool neverRests = type.AlwaysMoves || type.Prototype.TimeToLive >= 0;

    public bool IsInert => !neverRests;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        var restless = neverRests && !members.IsEmpty;
        for (var index = 0; index < members.Length; index++)
        {
            ref var sprite = ref members[index];
            sprite.BeginTurn();
            DriftAndAge(state, ref sprite, index);
            restless = restless || IsRestless(sprite);
        }

        return restless;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRestless(in Sprite sprite) =>
        sprite.Rest < Type.Cooldown || (Type.CanDrift && sprite.Speed != 0 && (Type.IsContinuous || sprite.Is(SpriteFlags.Oriented)));
}

/// <summary>A missile that draws its direction on its first turn.</summary>
internal sealed class RandomFlight(SpriteType type) : Behaviour(type)
{
    private static readonly Vec Undecided = new(-1, -1);

    public override bool IsRandom => true;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            if (sprite.Facing.Is(Undecided))
            {
                sprite.Facing = Vec.Of(state.Dice.NextHeading());
            }

            Motion.Drift(state, Type, ref sprite);
        }

        return !members.IsEmpty;
    }
}
