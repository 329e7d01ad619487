using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>The part that one type has in a <see cref="Plan"/>, which completes it.</summary>
internal sealed class Role(SpriteType type, bool isListed, TileLayer? layer)
{
    private ulong tileChecks, edgeChecks;
    private bool usesZones, meetsEdge;

    public SpriteType Type => type;

    /// <summary>Whether it can have sprites that are not tiles.</summary>
    public bool IsListed => isListed;

    /// <summary>Null if it has no tiles.</summary>
    public TileLayer? Layer => layer;

    /// <summary>The checks that any move of its sprites makes due.</summary>
    public ulong MoveChecks { get; set; }

    /// <summary>
    /// Those that a move makes due only while the other side has listed sprites, by the side that it is on.
    /// </summary>
    public ulong AsFirst { get; set; }
    public ulong AsSecond { get; set; }

    /// <summary>The checks in which it is that other side.</summary>
    public ulong LiveAsFirst { get; set; }
    public ulong LiveAsSecond { get; set; }
    public bool IsAwaited { get; set; }

    /// <summary>The checks between its tiles and listed sprites.</summary>
    public ulong AsGround { get; set; }

    /// <summary>The checks between its listed sprites and tiles or the edge.</summary>
    public ulong PlaceChecks { get; private set; }

    public void MeetTiles(ulong check)
    {
        tileChecks |= check;
        PlaceChecks |= check;
        usesZones = type.IsBlockSized;
    }

    public void MeetEdge(ulong check)
    {
        edgeChecks |= check;
        PlaceChecks |= check;
        meetsEdge = true;
    }

    /// <summary>Moves a sprite of this type, and keeps its zone if any check will read that.</summary>
    /// <returns>All of its <see cref="PlaceChecks"/> that may have work there, and perhaps other bits.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Put(State state, ref Sprite sprite, Box box)
    {
        sprite.Box = box;
        if (usesZones)
        {
            return state.Zones.ChecksAt(sprite.Zone = state.Zones.Locate(box));
        }

        return meetsEdge && !state.Zones.Screen.Contains(box) ? tileChecks | edgeChecks : tileChecks;
    }

    /// <summary>As <see cref="Put"/>, to where the sprite's turn began.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong PutBack(State state, ref Sprite sprite)
    {
        if (!usesZones)
        {
            return Put(state, ref sprite, sprite.Last);
        }

        sprite.Box = sprite.Last;
        return state.Zones.ChecksAt(sprite.Zone = sprite.LastZone);
    }
}
