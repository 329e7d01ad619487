namespace Gvglg.Engine;

/// <summary>Left and right turn the nose; up thrusts along it.</summary>
internal class LanderControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    private readonly double turn = type.Definition.Arguments.Number("angle_diff");

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        CoastAndTurn(state, ref player, ref avatar, action);
        if (action == GameAction.Up)
        {
            Motion.Push(state, Type, ref avatar, Vec.AtAngle(player.Rotation), avatar.Speed);
        }
    }

    protected void CoastAndTurn(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        Coast(state, ref avatar);
        player.Rotation += action == GameAction.Left ? -turn : action == GameAction.Right ? turn : 0;
    }
}

/// <summary>A lander with reverse thrust and a gun.</summary>
internal sealed class SpaceshipControl(SpriteType type, GameAction[] actions, Armoury armoury) : LanderControl(type, actions)
{
    public override int[] Makes => armoury.Missiles;

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        base.Act(state, ref player, ref avatar, action);
        if (action == GameAction.Down)
        {
            Motion.Push(state, Type, ref avatar, Vec.AtAngle(player.Rotation + Math.PI), avatar.Speed);
        }
        else if (action == GameAction.Use)
        {
            // Java pulls the trigger twice.
            armoury.FireFirstLoaded(state, player.Avatar, Vec.AtAngle(player.Rotation));
            armoury.FireFirstLoaded(state, player.Avatar, Vec.AtAngle(player.Rotation));
        }
    }
}

/// <summary>Always driving; up and down choose the gear, which the sprite's tally holds.</summary>
internal sealed class CarControl(SpriteType type, GameAction[] actions) : LanderControl(type, actions)
{
    private const double CruisingSpeed = 5;

    // By gear: as the game began, forward, reverse.
    private readonly double[] halfTurns = [type.Definition.Arguments.Number("facing"), 0, 1];

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        CoastAndTurn(state, ref player, ref avatar, action);
        avatar.Tally = action == GameAction.Up ? 1 : action == GameAction.Down ? 2 : avatar.Tally;
        Motion.Push(state, Type, ref avatar, Vec.AtAngle(player.Rotation + halfTurns[avatar.Tally] * Math.PI), CruisingSpeed);
    }
}

/// <summary>Up and down swing the barrel.</summary>
internal sealed class CannonControl(SpriteType type, GameAction[] actions, Armoury armoury) : ShooterControl(type, actions, armoury)
{
    private readonly double swing = type.Definition.Arguments.Number("angle_diff");

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        base.Act(state, ref player, ref avatar, action);
        if (action == GameAction.Use)
        {
            // Java pulls the trigger twice.
            Armoury.FireAhead(state, player.Avatar);
        }

        ref var cannon = ref state[player.Avatar];
        var (turn, facing) = (Vec.AtAngle(action == GameAction.Up ? -swing : action == GameAction.Down ? swing : 0), cannon.Facing);
        cannon.Facing = new Vec(facing.X * turn.X - facing.Y * turn.Y, facing.X * turn.Y + facing.Y * turn.X);
        player.Rotation = Math.Atan2(cannon.Facing.Y, cannon.Facing.X);
        if (action is GameAction.Up or GameAction.Down)
        {
            Motion.Push(state, Type, ref cannon, Vec.AtAngle(action == GameAction.Up ? player.Rotation : player.Rotation + Math.PI), cannon.Speed);
        }
    }
}

/// <summary>Is blown to the right, and flaps to stay up.</summary>
internal sealed class BirdControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        Steer(state, ref avatar, action);
        var wind = Vec.Of(Math.Abs(avatar.Facing.X) < 0.5 ? Heading.Right : Heading.None);
        if (action == GameAction.Use)
        {
            Motion.Flap(state, Type, ref avatar);
        }

        Motion.Push(state, Type, ref avatar, wind, avatar.Speed);
        player.Rotation = Math.Atan2(avatar.Facing.Y, avatar.Facing.X);
    }
}
