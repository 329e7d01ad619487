namespace Gvglg.Engine;

/// <summary>Turns a sprite away from the walls that it hit, and sends all of them back where they were.</summary>
internal abstract class Rebound() : Effect(Traits.ReadsFirstFacing | Traits.MovesOthers)
{
    protected enum Surface { Side, Face, Corner }

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        ApplyToAll(state, first, [second]);
        return Outcome.Done;
    }

    /// <summary>Two walls in a row or column count as one long wall; of any other set, the nearest counts.</summary>
    /// <returns>How many walls counted, which multiplies the rule's rewards.</returns>
    public int ApplyToAll(State state, Handle first, ReadOnlySpan<Handle> walls)
    {
        ref var sprite = ref state[first];
        var joined = walls is [var one, var other] ? Join(state.BoxOf(one), state.BoxOf(other)) : null;
        Deflect(state, ref sprite, SurfaceHit(sprite, joined ?? Nearest(state, sprite.Last.Centre, walls)));
        state.Place(first, sprite.Last);
        foreach (var wall in walls)
        {
            if (!wall.IsTile)
            {
                state.Place(wall, state[wall].Last);
            }
        }

        return joined is null ? 1 : 2;
    }

    protected abstract void Deflect(State state, ref Sprite sprite, Surface surface);

    private static Box? Join(Box one, Box other) =>
        one.Centre.X == other.Centre.X ? new Box(one.X, Math.Min(one.Y, other.Y), one.Width, 2 * one.Height)
        : one.Centre.Y == other.Centre.Y ? new Box(Math.Min(one.X, other.X), one.Y, 2 * one.Width, one.Height)
        : null;

    private static Box Nearest(State state, Vec point, ReadOnlySpan<Handle> walls)
    {
        var (nearest, least) = (default(Box), double.PositiveInfinity);
        foreach (var handle in walls)
        {
            ref var wall = ref state[handle];
            var distance = (wall.Last.Centre - point).Length;
            (nearest, least) = distance < least ? (wall.Box, distance) : (nearest, least);
        }

        return nearest;
    }

    private static Surface SurfaceHit(in Sprite sprite, Box wall)
    {
        var overlap = sprite.Box.Intersection(wall);
        if (overlap.Width == sprite.Box.Width || overlap.Height == sprite.Box.Height)
        {
            return overlap.Width == sprite.Box.Width ? Surface.Face : Surface.Side;
        }

        var origin = sprite.Box.At(sprite.Last.X, sprite.Last.Y);
        var timeToSide = TimeToReach(sprite.Velocity.X, origin.X, origin.Right, wall.X, wall.Right);
        var timeToFace = TimeToReach(sprite.Velocity.Y, origin.Y, origin.Bottom, wall.Y, wall.Bottom);
        return timeToFace < timeToSide ? Surface.Face : timeToSide < timeToFace ? Surface.Side : Surface.Corner;
    }

    private static double TimeToReach(double velocity, int low, int high, int wallLow, int wallHigh) =>
        Math.Abs((velocity == 0 ? low - wallLow : velocity > 0 ? high - wallLow : low - wallHigh) / velocity);
}

internal sealed class WallBounce : Rebound
{
    // Only the one-at-a-time form lifts a falling sprite.
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (Motion.Gravity(state.TypeOf(first), state[first]) > 0)
        {
            Motion.Push(state, state.TypeOf(first), ref state[first], Vec.Of(Heading.Up), 0);
        }

        return base.Apply(state, first, second);
    }

    protected override void Deflect(State state, ref Sprite sprite, Surface surface) =>
        sprite.Facing = new Vec(surface == Surface.Face ? sprite.Facing.X : -sprite.Facing.X, surface == Surface.Side ? sprite.Facing.Y : -sprite.Facing.Y);
}

internal sealed class WallReverse : Rebound
{
    protected override void Deflect(State state, ref Sprite sprite, Surface surface) =>
        WallStop.KeepMotion(state, ref sprite, new Vec(surface == Surface.Face ? sprite.Facing.X : -sprite.Facing.X, 0));
}
