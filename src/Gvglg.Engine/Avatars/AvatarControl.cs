using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>What a player's action does to an avatar of one type. By itself, walks where it is told.</summary>
internal class AvatarControl
{
    private readonly int allowed;

    public AvatarControl(SpriteType type, GameAction[] actions)
    {
        Type = type;
        ActionsWithNil = [.. actions, GameAction.Nil];
        foreach (var action in actions)
        {
            allowed |= 1 << (int)action;
        }
    }

    /// <summary>In Java's order, with nil last.</summary>
    public GameAction[] ActionsWithNil { get; }

    /// <summary>The types that it can spawn.</summary>
    public virtual int[] Makes => [];
    protected SpriteType Type { get; }

    public bool Allows(GameAction action) => action <= GameAction.Use && (allowed & (1 << (int)action)) != 0;

    /// <summary><paramref name="avatar"/> is the player's, and goes stale as soon as anything is spawned.</summary>
    public virtual void Act(State state, ref Player player, ref Sprite avatar, GameAction action) => Steer(state, ref avatar, action);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Heading HeadingOf(GameAction action) => (Heading)Math.Min((uint)action - 1, (uint)Heading.None);

    /// <returns>Whether it moved on the grid.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Steer(State state, ref Sprite avatar, GameAction action)
    {
        Coast(state, ref avatar);
        return Motion.Walk(state, Type, ref avatar, HeadingOf(action));
    }

    /// <summary>Steers, and turns to face the way that it went.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void SteerAndFace(State state, ref Sprite avatar, GameAction action)
    {
        if (Steer(state, ref avatar, action))
        {
            avatar.Facing = avatar.Speed < 0 ? avatar.Displacement.Unit() : Vec.Of(HeadingOf(action));
        }
    }

    /// <summary>Under continuous physics an avatar keeps its momentum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Coast(State state, ref Sprite avatar)
    {
        if (Type.IsContinuous)
        {
            Motion.Drift(state, Type, ref avatar);
        }
    }
}
