namespace Gvglg.Engine;

/// <summary>Runs, and jumps when it stands on something solid.</summary>
internal class JumperControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    private readonly double groundFactor = type.Definition.Arguments.Number("ground_speedup_factor");
    private readonly double airDivisor = type.Definition.Arguments.Number("air_slowdown_factor");

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        Coast(state, ref avatar);
        var (wish, isOnGround) = (Vec.Of(HeadingOf(action)), avatar.Is(SpriteFlags.OnGround));
        if (!wish.IsZero)
        {
            Motion.Push(state, Type, ref avatar, wish with { X = isOnGround ? wish.X * groundFactor : wish.X / airDivisor }, avatar.Speed);
        }
        else if (action == GameAction.Use && isOnGround)
        {
            Motion.Jump(state, Type, ref avatar);
        }

        avatar.Flags &= ~SpriteFlags.OnGround;
    }
}

/// <summary>A jumper that conjures blocks beside itself. Its tally is the tick of the last one.</summary>
internal sealed class BuilderControl(SpriteType type, GameAction[] actions) : JumperControl(type, actions)
{
    private const int TicksBetweenBlocks = 5;
    private const double Reach = 1.2;

    public override int[] Makes { get; } = type.Definition.Arguments.Sprites("stype");

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        base.Act(state, ref player, ref avatar, action);
        if (action is GameAction.Left or GameAction.Right)
        {
            avatar.Heading = HeadingOf(action);
        }
        else if (action == GameAction.Up && avatar.Tally + TicksBetweenBlocks <= state.Now.Tick)
        {
            avatar.Tally = state.Now.Tick;
            Motion.Push(state, Type, ref avatar, Vec.Of(Heading.Down), -1);
            var side = Vec.Of(avatar.Heading);
            var (x, y) = (avatar.Box.X + side.X * avatar.Last.Width * Reach, avatar.Box.Y + side.Y * avatar.Last.Height);
            foreach (var block in Makes)
            {
                state.Spawn(block, (int)x, (int)y);
            }
        }
    }
}
