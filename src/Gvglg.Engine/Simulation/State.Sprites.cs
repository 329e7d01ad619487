using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

// How sprites arrive, move and leave.
internal sealed partial class State
{
    /// <summary>Moves a sprite, and notes which checks that could concern. Only a <see cref="Mover"/> may move one otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(SpriteType type, ref Sprite sprite, Box box)
    {
        NoteMove(type, RoleOf(type).Put(this, ref sprite, box));
        Wake(type);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(Handle handle, Box box)
    {
        // A tile is only ever sent back to where it is.
        if (!handle.IsTile)
        {
            Place(TypeOf(handle), ref this[handle], box);
        }
    }

    /// <param name="near">What <see cref="Role.Put"/> said of the places that its sprites moved to.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteMove(SpriteType type, ulong near)
    {
        var role = RoleOf(type);
        Now.PendingChecks |= role.MoveChecks | (role.PlaceChecks & near)
            | (role.AsFirst & Now.LiveSeconds) | (role.AsSecond & Now.LiveFirsts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wake(SpriteType type)
    {
        if (!type.IsAvatar)
        {
            Now.AwakeTypes |= type.TurnBit;
        }
    }

    /// <summary>Whether the type can be made, and no singleton is in its way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(int type, bool force = false) => type >= 0 && Plan.Types[type].IsConcrete
        && (force || Plan.Types[type].Rivals.Length == 0 || CountPresent(Plan.Types[type].Rivals) == 0);

    /// <summary>Adds a sprite, unless the type is missing or abstract, or a singleton is in the way and <paramref name="force"/> is off.</summary>
    public Handle Spawn(int typeId, int x, int y, bool force = false)
    {
        if (!HasRoomFor(typeId, force))
        {
            return Handle.None;
        }

        if (Now.Population >= World.PopulationLimit)
        {
            Stop(Overrun.Growth);
            return Handle.None;
        }

        var type = Plan.Types[typeId];
        ref var group = ref GroupOf(typeId);
        if (group.Count == group.Capacity)
        {
            Grow(typeId, Math.Max(2, group.Capacity));
        }

        ref var sprite = ref Listed(typeId, group.Count);
        sprite = World.Prototypes[typeId];
        var box = sprite.Box.Shifted(x, y);
        sprite.Id = Now.NextId++;
        sprite.Last = box;
        if (!group.HasSpawned)
        {
            group.HasSpawned = true;
            sprite.Flags |= SpriteFlags.Original;
            sprite.Last = new Box(x, y, Block, Block);
        }

        Now.Population++;
        NoteCount(type);
        NoteLive(RoleOf(type));
        Place(type, ref sprite, box);
        sprite.LastZone = sprite.Zone;
        return new Handle(typeId, group.Count++);
    }

    public Handle Spawn(int type, Box at, bool force = false) => Spawn(type, at.X, at.Y, force);

    /// <summary>Kills a sprite. A dead avatar stays on the board, disabled.</summary>
    public void Kill(Handle handle)
    {
        if (!TypeOf(handle).IsAvatar)
        {
            Remove(handle);
            return;
        }

        ref var avatar = ref this[handle];
        if (!avatar.Is(SpriteFlags.Disabled))
        {
            avatar.Flags |= SpriteFlags.Disabled;
            GroupOf(handle.Type).Disabled++;
            NoteCount(TypeOf(handle));
        }
    }

    /// <summary>Takes a sprite off the board at the end of this tick, even an avatar.</summary>
    public void Remove(Handle handle)
    {
        if (handle.IsTile)
        {
            Workspace.MarkKilled(this, handle);
            NoteKill(TypeOf(handle));
        }
        else
        {
            Remove(TypeOf(handle), ref this[handle]);
        }
    }

    /// <summary>Not for a tile's stand-in.</summary>
    public void Remove(SpriteType type, ref Sprite sprite)
    {
        sprite.Flags |= SpriteFlags.Killed;
        NoteKill(type);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsKilled(Handle handle) => handle.IsTile
        ? LayerOf(handle).IsMortal && GroupOf(handle.Type).HasKilled && Workspace.IsKilled(this, handle)
        : this[handle].Is(SpriteFlags.Killed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box BoxOf(Handle handle) => handle.IsTile ? Zones.BoxOf(handle.Cell) : this[handle].Box;

    /// <summary>Makes this sprite the player's avatar.</summary>
    public void Possess(int player, Handle avatar)
    {
        Now.Players[player].Avatar = avatar;
        Now.Players[player].Rotation = TypeOf(avatar).Rotation;
        this[avatar].Flags |= player == 1 ? SpriteFlags.SecondPlayer : SpriteFlags.None;
    }

    public void LayTiles(TileLayer layer, int count)
    {
        groups[layer.Type].Tiles = count;
        if (layer.IsMortal)
        {
            World.BoardOf(layer).CopyTo(tiles.AsSpan(layer.Offset(this)));
        }
    }

    /// <summary>Gives a type more slots, moving the later types up.</summary>
    [SeldomRun, MethodImpl(MethodImplOptions.NoInlining)]
    public void Grow(int type, int slots)
    {
        var end = groups[type].Start + groups[type].Capacity;
        Growth.Ensure(ref sprites, Now.Slots + slots);
        Array.Copy(sprites, end, sprites, end + slots, Now.Slots - end);
        Now.Slots += slots;
        groups[type].Capacity += slots;
        foreach (ref var later in groups.AsSpan(type + 1))
        {
            later.Start += slots;
        }
    }

    /// <summary>Takes the killed off the board.</summary>
    public void Sweep()
    {
        Now.HasKilled = false;
        Now.LiveFirsts = Now.LiveSeconds = 0;
        foreach (var role in Plan.Changing)
        {
            ref var group = ref GroupOf(role.Type.Id);
            if (group.HasKilled)
            {
                group.HasKilled = false;
                if (role.IsListed)
                {
                    CloseRanks(role.Type, ref group);
                }

                if (role.Layer is { IsMortal: true } layer && group.Tiles > 0)
                {
                    group.Tiles -= Workspace.RemoveKilled(this, layer);
                }
            }

            if (role.IsAwaited && group.Count > 0)
            {
                NoteLive(role);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteKill(SpriteType type)
    {
        GroupOf(type.Id).HasKilled = Now.HasKilled = true;
        NoteCount(type);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteCount(SpriteType type)
    {
        if (type.IsCounted)
        {
            Now.CountsChanged = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteLive(Role role)
    {
        if (role.IsAwaited)
        {
            Now.LiveFirsts |= role.LiveAsFirst;
            Now.LiveSeconds |= role.LiveAsSecond;
        }
    }

    // Order decides who moves and collides first, so the survivors keep theirs.
    private void CloseRanks(SpriteType type, ref Group group)
    {
        var members = Members(type.Id);
        var kept = 0;
        for (var index = 0; index < members.Length; index++)
        {
            ref var sprite = ref members[index];
            var leaves = sprite.Is(SpriteFlags.Killed);
            if (type.IsAvatar)
            {
                Rebind(new Handle(type.Id, index), leaves ? Handle.None : new Handle(type.Id, kept));
            }

            if (leaves)
            {
                Discard(sprite, ref group);
            }
            else if (kept++ != index)
            {
                members[kept - 1] = sprite;
            }
        }

        Now.Population -= members.Length - kept;
        group.Count = kept;
    }

    private void Discard(in Sprite sprite, ref Group group)
    {
        foreach (var pursuer in Plan.Pursuers)
        {
            pursuer.NoteDeparture(this, sprite);
        }

        group.Disabled -= (short)(sprite.Is(SpriteFlags.Disabled) ? 1 : 0);
        Extras.Release(sprite);
    }

    private void Rebind(Handle old, Handle current)
    {
        foreach (ref var player in Now.Players)
        {
            if (player.Avatar.Is(old))
            {
                player.Avatar = current;
            }
        }
    }
}
