namespace Gvglg.Engine;

/// <summary>Walks, and faces the way that it goes.</summary>
internal sealed class FacingControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action) => SteerAndFace(state, ref avatar, action);
}

/// <summary>Walks, and fires the way that it faces.</summary>
internal class ShooterControl(SpriteType type, GameAction[] actions, Armoury armoury) : AvatarControl(type, actions)
{
    public override int[] Makes => armoury.Missiles;
    protected Armoury Armoury => armoury;

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        SteerAndFace(state, ref avatar, action);
        if (action == GameAction.Use)
        {
            armoury.FireAhead(state, player.Avatar);
        }
    }
}

/// <summary>Stands still; each key fires a weapon of its own.</summary>
internal sealed class KeyboardControl(SpriteType type, GameAction[] actions, Armoury armoury) : ShooterControl(type, actions, armoury)
{
    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        Coast(state, ref avatar);
        if (action != GameAction.Nil)
        {
            Armoury.TryFire(state, player.Avatar, Array.IndexOf(ActionsWithNil, action), avatar.Facing.Unit());
        }
    }
}

/// <summary>Walks sideways, and leaves its missile on its own spot.</summary>
internal sealed class FlakControl : AvatarControl
{
    private readonly int ammoSlot;
    private readonly int ammoReserve;
    private readonly int ammoCost;

    public FlakControl(SpriteType type, GameAction[] actions, Rulebook rules) : base(type, actions)
    {
        var arguments = type.Definition.Arguments;
        ammoSlot = arguments.IsSet("ammo") ? rules.Layout.SlotOf(arguments.Sprite("ammo")) : -1;
        ammoReserve = Math.Max(0, arguments.Int("minAmmo"));
        ammoCost = arguments.Int("ammoCost");
    }

    public override int[] Makes => [Type.Link];

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        Steer(state, ref avatar, action);
        if (action == GameAction.Use && (ammoSlot < 0 || state.Extras.Get(avatar, ammoSlot) > ammoReserve))
        {
            Fire(state, player.Avatar);
        }
    }

    private void Fire(State state, Handle avatar)
    {
        var missile = state.Spawn(Type.Link, state[avatar].Box);
        if (!missile.Exists)
        {
            return;
        }

        state[missile].Flags |= SpriteFlags.FromAvatar;
        if (ammoSlot >= 0)
        {
            state.Extras.Set(ref state[avatar], ammoSlot, state.Extras.Get(state[avatar], ammoSlot) - ammoCost);
        }
    }
}

/// <summary>Flies on whatever the player does.</summary>
internal sealed class UnsteeredControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action) => Motion.Drift(state, Type, ref avatar);
}

/// <summary>Never stops; the arrows turn it.</summary>
internal sealed class OngoingControl(SpriteType type, GameAction[] actions, Armoury? armoury) : AvatarControl(type, actions)
{
    public override int[] Makes => armoury?.Missiles ?? [];

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        if (HeadingOf(action) != Heading.None)
        {
            Motion.Turn(ref avatar, Vec.Of(HeadingOf(action)));
        }

        Motion.Drift(state, Type, ref avatar);
        if (action == GameAction.Use)
        {
            armoury?.FireAhead(state, player.Avatar);
        }
    }
}

/// <summary>Never stops, turns only at right angles, and leaves a trail.</summary>
internal sealed class TrailControl(SpriteType type, GameAction[] actions) : AvatarControl(type, actions)
{
    // Java leaves walls when no trail is named, and behind every avatar of the type but the first.
    private const int Wall = 0;
    private readonly int trail = type.Definition.Arguments.IsSet("spawnBehind") ? type.Definition.Arguments.Sprite("spawnBehind") : Wall;

    public override int[] Makes => [trail, Wall];

    public override void Act(State state, ref Player player, ref Sprite avatar, GameAction action)
    {
        var wish = Vec.Of(HeadingOf(action));
        if (!wish.IsZero && wish.X * avatar.Facing.X + wish.Y * avatar.Facing.Y == 0)
        {
            Motion.Turn(ref avatar, wish);
        }

        Motion.Drift(state, Type, ref avatar);
        if (!avatar.Box.Overlaps(avatar.Last))
        {
            state.Spawn(avatar.Is(SpriteFlags.Original) ? trail : Wall, avatar.Last);
        }
    }
}
