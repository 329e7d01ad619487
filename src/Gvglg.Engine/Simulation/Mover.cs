using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// The common cases of <see cref="Motion"/>, for a loop over many sprites of one type.
/// It tells the state of all their moves at once, so <see cref="Finish"/> must follow the loop.
/// A ?: among the arguments of a call to it would keep it out of registers.
/// It does not wake the type: that is for its own turn, and for sending sprites back.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal ref struct Mover(State state, SpriteType type)
{
    // Read-only, so that the specialiser may follow it.
    private readonly SpriteType type = type;
    private ulong checksNear;
    private bool anyMoved;

    /// <inheritdoc cref="Motion.Drift"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Drift(ref Sprite sprite)
    {
        if (type.Coasts)
        {
            Motion.Drift(state, type, ref sprite);
        }
        else if (Motion.HasCourse(state, type, ref sprite) && sprite.Rest >= type.Cooldown)
        {
            sprite.Rest = 0;
            Place(ref sprite, sprite.Box.Shifted(sprite.Course));
        }
    }

    /// <inheritdoc cref="Motion.Walk"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Walk(ref Sprite sprite, Heading heading)
    {
        if (!type.WalksPlainly)
        {
            Motion.Push(state, type, ref sprite, Vec.Of(heading), sprite.Speed);
        }
        else if (sprite.Rest >= type.Cooldown && heading != Heading.None && sprite.Stride != 0)
        {
            sprite.Rest = 0;
            Place(ref sprite, sprite.Box.Shifted(heading, sprite.Stride));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(ref Sprite sprite, Box box)
    {
        checksNear |= state.RoleOf(type).Put(state, ref sprite, box);
        anyMoved = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PutBack(ref Sprite sprite)
    {
        checksNear |= state.RoleOf(type).PutBack(state, ref sprite);
        anyMoved = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Finish()
    {
        if (anyMoved)
        {
            state.NoteMove(type, checksNear);
        }
    }
}
