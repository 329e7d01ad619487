namespace Gvglg.Engine;

/// <summary>An avatar's weapons, each with the resource that it spends, if any.</summary>
internal sealed class Armoury(SpriteType type, Rulebook rules)
{
    private readonly int[] ammoSlots = Array.ConvertAll(type.Definition.Arguments.Sprites("ammo"), rules.Layout.SlotOf);

    public int[] Missiles { get; } = type.Definition.Arguments.Sprites("stype");

    /// <summary>Fires the first weapon that has ammunition, the way that the avatar faces.</summary>
    public void FireAhead(State state, Handle avatar) => FireFirstLoaded(state, avatar, state[avatar].Facing.Unit());

    public void FireFirstLoaded(State state, Handle avatar, Vec direction)
    {
        var weapon = 0;
        while (weapon < Missiles.Length && !TryFire(state, avatar, weapon, direction))
        {
            weapon++;
        }
    }

    /// <returns>Whether the weapon is loaded, even if a singleton kept it from firing.</returns>
    public bool TryFire(State state, Handle avatar, int weapon, Vec direction)
    {
        ref var shooter = ref state[avatar];
        var spendsAmmo = weapon < ammoSlots.Length;
        var ammo = spendsAmmo ? state.Extras.Get(shooter, ammoSlots[weapon]) : 1;
        if (weapon >= Missiles.Length || ammo <= 0)
        {
            return false;
        }

        // A singleton is often in the way, and then there is no need to work out where the missile would be.
        if (!state.HasRoomFor(Missiles[weapon]))
        {
            return true;
        }

        var (x, y) = (shooter.Box.X + direction.X * shooter.Last.Width, shooter.Box.Y + direction.Y * shooter.Last.Height);
        var fired = state.Spawn(Missiles[weapon], (int)x, (int)y);
        if (fired.Exists)
        {
            ref var missile = ref state[fired.KnownAs(Missiles[weapon])];
            missile.Flags |= SpriteFlags.FromAvatar;
            missile.Facing = missile.Is(SpriteFlags.Oriented) ? direction : missile.Facing;
            if (spendsAmmo)
            {
                state.Extras.Set(ref state[avatar], ammoSlots[weapon], ammo - 1);
            }
        }

        return true;
    }
}
