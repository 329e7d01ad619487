using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Grid and continuous physics. Positions are whole pixels, and every fraction of one is dropped.</summary>
internal static class Motion
{
    private const double GravityInWater = 0.2;
    private const int TakeOffPixels = 5;

    public static double Gravity(SpriteType type, in Sprite sprite) => sprite.Is(SpriteFlags.InWater) ? GravityInWater : type.Gravity;

    /// <summary>The movement that a sprite makes by itself, along its facing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Drift(State state, SpriteType type, ref Sprite sprite)
    {
        if (type.Coasts)
        {
            Coast(state, type, ref sprite);
        }
        else if (HasCourse(state, type, ref sprite))
        {
            TryShift(state, type, ref sprite, sprite.Course);
        }
    }

    /// <summary>
    /// Whether a sprite on a grid is to drift by its <see cref="Sprite.Course"/>, which this brings up to date.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasCourse(State state, SpriteType type, ref Sprite sprite)
    {
        if (!type.CanDrift || !type.CanBeOriented)
        {
            SkipsDrift(type, ref sprite);
            return false;
        }

        if (sprite.Is(SpriteFlags.CourseUnknown))
        {
            return !SkipsDrift(type, ref sprite) && PlotCourse(ref sprite, state.Block);
        }

        return sprite.Is(SpriteFlags.Drifts);
    }

    /// <summary>A chosen move at the sprite's own speed: <see cref="Push"/>, with a short cut for the four headings on a grid.</summary>
    /// <returns>Whether it moved on the grid.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Walk(State state, SpriteType type, ref Sprite sprite, Heading heading)
    {
        if (type.IsContinuous || type.IsStationary)
        {
            return Push(state, type, ref sprite, Vec.Of(heading), sprite.Speed);
        }

        if (heading == Heading.None || (type.TurnsFirst && Turn(ref sprite, Vec.Of(heading)))
            || sprite.Rest < type.Cooldown || sprite.Stride == 0)
        {
            return false;
        }

        sprite.Rest = 0;
        state.Place(type, ref sprite, sprite.Box.Shifted(heading, sprite.Stride));
        return true;
    }

    /// <summary>A step on a grid, a force in continuous physics. A speed of zero means the sprite's own.</summary>
    /// <returns>Whether it moved on the grid.</returns>
    public static bool Push(State state, SpriteType type, ref Sprite sprite, Vec direction, double speed)
    {
        if (type.IsContinuous)
        {
            Accelerate(state, type, ref sprite, direction, speed is 0 or -1 ? sprite.Speed : speed);
            return false;
        }

        if (type.IsStationary || direction.IsZero || (type.TurnsFirst && Turn(ref sprite, direction)))
        {
            return false;
        }

        var blocks = speed != 0 ? speed : sprite.Speed <= 0 ? 1 : sprite.Speed;
        return Translate(state, type, ref sprite, direction, (int)(blocks * state.Block));
    }

    /// <returns>Whether the facing changed. Only an oriented sprite can be turned.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Turn(ref Sprite sprite, Vec direction)
    {
        if (!sprite.Is(SpriteFlags.Oriented) || sprite.Facing.Is(direction))
        {
            return false;
        }

        sprite.Facing = direction;
        return true;
    }

    /// <summary>Moves by whole pixels if the cooldown allows. Zero pixels means the sprite's speed, read as pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Translate(State state, SpriteType type, ref Sprite sprite, Vec direction, int pixels)
    {
        if (pixels == 0)
        {
            pixels = (int)sprite.Speed;
        }

        return pixels != 0 && !direction.IsZero && TryShift(state, type, ref sprite, Along(direction, pixels));
    }

    /// <summary>Trades vertical motion for an upward kick.</summary>
    public static void Flap(State state, SpriteType type, ref Sprite sprite)
    {
        sprite.Facing = sprite.Facing with { Y = 0 };
        Push(state, type, ref sprite, new Vec(0, -type.JumpStrength), sprite.Speed);
    }

    /// <summary>A flap that also lifts the sprite clear of the ground.</summary>
    public static void Jump(State state, SpriteType type, ref Sprite sprite)
    {
        Flap(state, type, ref sprite);
        sprite.Rest = type.Cooldown;
        Translate(state, type, ref sprite, Vec.Of(Heading.Up), TakeOffPixels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Shift Along(Vec direction, int pixels) => new((int)(direction.X * pixels), (int)(direction.Y * pixels));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryShift(State state, SpriteType type, ref Sprite sprite, Shift shift)
    {
        if (sprite.Rest < type.Cooldown)
        {
            return false;
        }

        sprite.Rest = 0;
        state.Place(type, ref sprite, sprite.Box.Shifted(shift));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool PlotCourse(ref Sprite sprite, int block)
    {
        var pixels = sprite.Speed == 0 ? 0 : sprite.Speed == -1 ? block : sprite.Stride;
        var drifts = pixels != 0 && sprite.Is(SpriteFlags.Oriented) && !sprite.Facing.IsZero;
        sprite.Course = Along(sprite.Facing, pixels);
        sprite.Flags &= ~(SpriteFlags.CourseUnknown | SpriteFlags.Drifts);
        sprite.Flags |= drifts ? SpriteFlags.Drifts : SpriteFlags.None;
        return drifts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SkipsDrift(SpriteType type, ref Sprite sprite)
    {
        if (!type.StartsFresh || !sprite.Is(SpriteFlags.Fresh))
        {
            return false;
        }

        sprite.Flags &= ~SpriteFlags.Fresh;
        return true;
    }

    private static void Coast(State state, SpriteType type, ref Sprite sprite)
    {
        if (SkipsDrift(type, ref sprite) || sprite.Speed == 0)
        {
            return;
        }

        Translate(state, type, ref sprite, sprite.Facing, (int)sprite.Speed);
        var gravity = Gravity(type, sprite);
        if (gravity > 0 && type.Mass > 0 && !sprite.Is(SpriteFlags.OnGround))
        {
            Accelerate(state, type, ref sprite, new Vec(0, gravity * type.Mass), sprite.Speed);
        }

        sprite.SetSpeed(sprite.Speed * (1 - type.Friction), state.Block);
    }

    private static void Accelerate(State state, SpriteType type, ref Sprite sprite, Vec force, double speed)
    {
        // Java rounds the mass to single precision here, and trajectories show it.
        double mass = (float)type.Mass;
        var velocity = new Vec(force.X / mass + sprite.Facing.X * speed, force.Y / mass + sprite.Facing.Y * speed);
        sprite.SetSpeed(type.MaxSpeed == -1 ? velocity.Length : Math.Min(velocity.Length, type.MaxSpeed), state.Block);
        sprite.Facing = velocity.Unit();
        state.Wake(type);
    }
}
