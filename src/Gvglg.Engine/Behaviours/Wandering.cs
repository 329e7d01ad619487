using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Walks at random, keeping to each heading for <c>cons</c> more turns.</summary>
internal class Wandering(SpriteType type) : Behaviour(type)
{
    public override bool IsRandom => true;
    protected int RunLength { get; } = type.Definition.Arguments.Int("cons");

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            mover.Walk(ref sprite, Wander(state, ref sprite));
        }

        mover.Finish();
        return !members.IsEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Heading Wander(State state, ref Sprite sprite)
    {
        if (sprite.Tally < RunLength)
        {
            sprite.Tally++;
            return sprite.Heading;
        }

        sprite.Tally = 0;
        return sprite.Heading = state.Dice.NextHeading();
    }
}
