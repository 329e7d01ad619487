using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// The common cases of <see cref="Motion"/>, for a loop over many sprites of one type. It tells the state of all their moves at once,
/// so <see cref="Finish"/> must follow the loop.
/// </summary>
internal ref struct Mover(State state, SpriteType type)
{
    private readonly int cooldown = type.Cooldown;
    private ulong checksNear;
    private bool anyMoved;

    /// <inheritdoc cref="Motion.Drift"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Drift(ref Sprite sprite)
    {
        if (sprite.Is(SpriteFlags.CourseUnknown))
        {
            Motion.Drift(state, type, ref sprite);
        }
        else if (sprite.Is(SpriteFlags.Drifts) && sprite.Rest >= cooldown)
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
        else if (sprite.Rest >= cooldown && heading != Heading.None && sprite.Stride != 0)
        {
            sprite.Rest = 0;
            Place(ref sprite, sprite.Box.Shifted(heading, sprite.Stride));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(ref Sprite sprite, Box box)
    {
        sprite.Box = box;
        checksNear |= state.Zones.ChecksAt(sprite.Zone = state.Zones.Locate(box));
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
