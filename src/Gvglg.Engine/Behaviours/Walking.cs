namespace Gvglg.Engine;

/// <summary>Walks along the ground, and sets off again whenever it has stopped.</summary>
internal sealed class Pacing(SpriteType type) : Behaviour(type)
{
    private readonly bool steersInAir = type.Definition.Arguments.Flag("airsteering");

    public override bool IsRandom => true;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            Motion.Drift(state, Type, ref sprite);
            if (steersInAir || sprite.Box.X == sprite.Last.X)
            {
                var goesRight = sprite.Facing.X > 0 || (!(sprite.Facing.X < 0) && state.Dice.Below(2) == 1);
                sprite.Facing = Vec.Of(goesRight ? Heading.Right : Heading.Left);
                Motion.Push(state, Type, ref sprite, sprite.Facing, Type.MaxSpeed);
            }

            sprite.SetSpeed(Type.MaxSpeed, state.Block);
            sprite.Flags &= ~SpriteFlags.OnGround;
        }

        return !members.IsEmpty;
    }
}

/// <summary>Keeps going the way it faces, and now and then jumps from the ground.</summary>
internal sealed class Hopping(SpriteType type) : Behaviour(type)
{
    private readonly double probability = type.Definition.Arguments.Number("probability");

    public override bool IsRandom => probability is > 0 and < 1;

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            Motion.Drift(state, Type, ref sprite);
            if (sprite.Is(SpriteFlags.OnGround) && state.Now.SideDice.Chance(probability))
            {
                Motion.Jump(state, Type, ref sprite);
            }
            else
            {
                Motion.Push(state, Type, ref sprite, sprite.Facing, sprite.Speed);
            }

            sprite.Flags &= ~SpriteFlags.OnGround;
        }

        return !members.IsEmpty;
    }
}
