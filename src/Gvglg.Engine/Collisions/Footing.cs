namespace Gvglg.Engine;

/// <summary>Walkers and jumpers learn that they stand on something while they are being tested for a collision with it.</summary>
internal static class Footing
{
    public const int Depth = 3;

    /// <summary>The box, and as far below it as ground is felt.</summary>
    public static Box Reach(Box box) => box.Union(box.Shifted(0, Depth));

    public static bool Touches(State state, Handle walker, Handle other)
    {
        ref var sprite = ref state[walker];
        ref var ground = ref state[other];
        var landsOnIt = sprite.Box.Y > sprite.Last.Y && ground.Last.Y > sprite.Last.Y + sprite.Box.Height / 2;
        if (landsOnIt && state.TypeOf(other).IsSolid && sprite.Box.Shifted(0, Depth).Overlaps(ground.Box))
        {
            sprite.Flags |= SpriteFlags.OnGround;
        }

        return sprite.Box.Overlaps(ground.Box);
    }

    /// <summary>Feels each sprite within reach, and keeps those that the walker overlaps.</summary>
    public static Span<Handle> KeepTouching(State state, Handle walker, Span<Handle> inReach)
    {
        var kept = 0;
        foreach (var other in inReach)
        {
            if (Touches(state, walker, other))
            {
                inReach[kept++] = other;
            }
        }

        return inReach[..kept];
    }
}
