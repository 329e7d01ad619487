using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>All that can differ between two sprites of one type.</summary>
[StructLayout(LayoutKind.Auto)]
internal struct Sprite
{
    public Box Box;

    /// <summary>Where the sprite stood when its turn in this tick began.</summary>
    public Box Last;

    /// <summary>Its next drift on a grid, while it has <see cref="SpriteFlags.Drifts"/> and not <see cref="SpriteFlags.CourseUnknown"/>.</summary>
    public Shift Course;

    /// <summary>Turns since the last move, which the cooldown is compared with.</summary>
    public int Rest;

    /// <summary>The class's own tally: a flicker's age, a spawner's output, the length of a wanderer's run.</summary>
    public int Tally;

    /// <summary>Rises with each spawn. Negative for tiles.</summary>
    public int Id;

    /// <summary>The two boxes' places in the <see cref="ZoneMap"/>, if its <see cref="Role"/> keeps them.</summary>
    public int Zone, LastZone;
    public int Health;
    public short Type;
    public SpriteFlags Flags;
    public int TimeToLive;

    /// <summary>Offset of the sprite's rarely needed values in <see cref="Extras"/>; zero while it has none.</summary>
    public int ExtrasOffset;

    /// <summary>A spawner's place in its cycle; negative before its first turn.</summary>
    public int Phase;

    /// <summary>The type that it spawns or leads to, or -1.</summary>
    public short Link;

    /// <summary>The heading that a wanderer keeps to or a builder builds in.</summary>
    public Heading Heading;

    public Vec Facing
    {
        readonly get;
        set
        {
            field = value;
            Flags |= SpriteFlags.CourseUnknown;
        }
    }

    public double Speed { get; private set; }

    /// <summary>The pixels of one chosen step on a grid.</summary>
    public int Stride { get; private set; }

    public readonly bool HasMoved
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !Box.Coincides(Last);
    }

    public readonly Vec Displacement => new(Box.X - Last.X, Box.Y - Last.Y);
    public readonly Vec Velocity => Speed == 0 ? default : new(Facing.X * Speed, Facing.Y * Speed);
    public readonly int Owner => Is(SpriteFlags.SecondPlayer) ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is(SpriteFlags anyOf) => (Flags & anyOf) != 0;

    public void SetSpeed(double speed, int block)
    {
        Speed = speed;
        Stride = speed == 0 ? block : (int)(speed * block);
        Flags |= SpriteFlags.CourseUnknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginTurn()
    {
        Last = Box;
        LastZone = Zone;
        Rest++;
    }
}

[Flags]
internal enum SpriteFlags : ushort
{
    None = 0,

    /// <summary>Has not drifted yet: a sprite skips its first drift.</summary>
    Fresh = 1,
    Oriented = 2,

    /// <summary>Leaves at the end of this tick. Until then others still collide with it.</summary>
    Killed = 4,

    /// <summary>A dead avatar, which stays where it fell and still collides.</summary>
    Disabled = 8,
    FromAvatar = 16,
    OnGround = 32,
    InWater = 64,
    SecondPlayer = 128,

    /// <summary>The first sprite of its type in this game, which Java builds differently from later ones.</summary>
    Original = 256,

    /// <summary>Its facing or speed has changed since <see cref="Sprite.Course"/> was worked out.</summary>
    CourseUnknown = 512,
    Drifts = 1024,
}

/// <summary>
/// Names a sprite until the end of the tick. Unlike a reference it survives a spawn, which may move sprites in memory.
/// </summary>
internal readonly record struct Handle
{
    // The type, and in the lowest bit whether it is a tile: what specialised code knows, apart from what it does not.
    private readonly int kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Handle(int type, int index, bool isTile = false)
    {
        kind = 2 * type + (isTile ? 1 : 0);
        Index = index;
    }

    public static Handle None => new(-1, 0);

    /// <summary>Its place among the listed sprites of its type, or a tile's cell.</summary>
    public int Index { get; }
    public int Type => kind >> 1;
    public bool Exists => kind >= 0;
    public bool IsTile => (kind & 1) != 0;
    public int Cell => Index;

    public static Handle OfTile(int type, int cell) => new(type, cell, isTile: true);

    /// <summary>
    /// The same listed sprite, for specialised code, which cannot tell the type of one that may not exist.
    /// </summary>
    public Handle KnownAs(int type) => new(type, Index);

    public bool Is(Handle other) => kind == other.kind && Index == other.Index;
}

/// <summary>One type's stretch of a state's sprite array, oldest sprite first, and its head counts.</summary>
internal struct Group
{
    public int Start;
    public int Count;
    public int Capacity;
    public int Tiles;
    public short Disabled;
    public bool HasKilled;
    public bool HasSpawned;

    public readonly int Present => Count + Tiles;
    public readonly int Alive => Present - Disabled;
}
