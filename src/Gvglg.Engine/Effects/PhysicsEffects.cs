using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>Stops at the wall and keeps the part of the motion that runs along it.</summary>
internal sealed class WallStop() : Effect(Traits.ChangesFirst | Traits.ReadsFirstFacing)
{
    /// <summary>Keeps this part of the facing, and the share of the speed that went with it, but never less speed than gravity.</summary>
    public static void KeepMotion(State state, ref Sprite sprite, Vec kept)
    {
        sprite.Facing = kept.Unit();
        var gravity = Motion.Gravity(state.Plan.Types[sprite.Type], sprite);
        sprite.SetSpeed(Math.Max(kept.Length * sprite.Speed, gravity), state.Block);
    }

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        ref var sprite = ref state[first];
        var wall = state.BoxOf(second);
        state.Place(first, StepBack.PointOfContact(sprite, wall));
        var gap = sprite.Box.Centre - wall.Centre;
        KeepMotion(state, ref sprite, Math.Abs(gap.X) > Math.Abs(gap.Y) ? sprite.Facing with { X = 0 } : sprite.Facing with { Y = 0 });
        return Outcome.Done;
    }
}

/// <summary>Leaves a paddle at an angle that grows with the distance from its middle.</summary>
internal sealed class BounceDirection(Arguments arguments) : Effect(Traits.ReadsFirstFacing)
{
    private readonly double steepest = arguments.Number("maxBounceAngleDeg") * (Math.PI / 180);

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        ref var ball = ref state[first];
        var paddle = state.BoxOf(second);
        var origin = ball.Box.At(ball.Last.X, ball.Last.Y);
        var timeToSide = Math.Abs(Math.Min(Math.Abs(origin.X - paddle.Right), Math.Abs(origin.Right - paddle.X)) / ball.Velocity.X);
        var timeToFace = Math.Abs(Math.Min(Math.Abs(origin.Y - paddle.Bottom), Math.Abs(origin.Bottom - paddle.Y)) / ball.Velocity.Y);
        var offset = ball.Box.Centre - paddle.Centre;
        if (timeToFace < timeToSide)
        {
            var turn = Deflection(offset.X, paddle.Width);
            ball.Facing = new Vec(turn.Y, offset.Y < 0 ? -turn.X : turn.X).Unit();
        }
        else if (timeToSide < timeToFace)
        {
            var turn = Deflection(-offset.Y, paddle.Height);
            ball.Facing = new Vec(offset.X > 0 ? turn.X : -turn.X, -turn.Y).Unit();
        }
        else
        {
            ball.Facing = ball.Facing with { X = -ball.Facing.X };
        }

        return Outcome.Done;
    }

    private Vec Deflection(double offset, int paddleLength) => Vec.AtAngle(Math.Clamp(offset / (0.5 * paddleLength), -1, 1) * steepest);
}

internal sealed class WaterPhysics : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        state[first].Flags |= SpriteFlags.InWater;
        return Outcome.Done;
    }
}

internal sealed class HalfSpeed : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        state[first].SetSpeed(state[first].Speed * 0.5, state.Block);
        return Outcome.Done;
    }
}

/// <param name="change">The new speed, from the old one and the rule's <c>value</c>.</param>
internal sealed class ChangeAllSpeeds(Arguments arguments, Rulebook rules, Func<double, double, double> change) : Effect
{
    private readonly double value = arguments.Number("value");

    public override int[] Seeks { get; } = rules.FamilyOf(arguments.Sprite("stype"));

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        foreach (var type in Seeks)
        {
            foreach (ref var sprite in state.Members(type))
            {
                sprite.SetSpeed(change(sprite.Speed, value), state.Block);
                state.Wake(state.Plan.Types[type]);
            }
        }

        return Outcome.Done;
    }
}
