using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>What happened when the avatar walked into a tile.</summary>
internal enum Touch
{
    Passes,
    Takes,
    Pushes,
    Blocked,
    Hurt,
}

/// <summary>How a tile and its offspring moved when left alone. Each direction is none unless it was the same under all dice.</summary>
/// <param name="Heading">Where the tile's own sprite went.</param>
/// <param name="Fire">Where the first thing that it made went.</param>
/// <param name="Rain">Where the things that those made went.</param>
internal readonly record struct Motion(Step Heading, Step Fire, Step Rain)
{
    /// <summary>The line along which the tile matters.</summary>
    public Step Line => Heading.IsNone ? Fire : Heading;

    /// <summary>Where shots go that leave <see cref="Line"/> sideways.</summary>
    public Step Broadside => (Heading.IsNone ? Rain : Fire) is var shots && shots.X * Line.X + shots.Y * Line.Y == 0 ? shots : default;
}

/// <summary>So many of a tile open a door or an exit.</summary>
internal readonly record struct KeyNeed(Tile Key, int Count);

/// <summary>A stack of sprites that a level can hold, and what is known of it. <see cref="Palette"/> fills it in, and nothing changes it afterwards.</summary>
internal sealed class Tile(IReadOnlyList<string> sprites, char? character)
{
    public IReadOnlyList<string> Sprites { get; } = sprites;

    /// <summary>The game's character for it, if it has one.</summary>
    public char? Character { get; } = character;

    /// <summary>The sprite that sets it apart from other tiles; null for a tile with none.</summary>
    public SpriteData? Main { get; set; }

    public Role Role { get; set; }

    public Touch Touch { get; set; }

    public Motion Motion { get; set; }

    /// <summary>Whether it, or something that it makes, can harm the avatar or a ward.</summary>
    public bool IsDangerous { get; set; }

    /// <summary>Whether a win needs all of its kind gone.</summary>
    public bool IsTarget { get; set; }

    /// <summary>Whether the rules lead from it to an end of the game.</summary>
    public bool IsCore { get; set; }

    /// <summary>Whether a second one would add nothing.</summary>
    public bool IsUnique { get; set; }

    /// <summary>The bare tile of the ground that it is mapped on, if that is not the level's: a lorry's road, a log's river.</summary>
    public Tile? Underlay { get; set; }

    public IReadOnlyList<KeyNeed> Keys { get; set; } = [];

    /// <summary>The pieces of a socket, or the arrival of a teleport.</summary>
    public IReadOnlyList<Tile> Partners { get; set; } = [];

    /// <summary>Authors keep the dot for what most of a level is made of.</summary>
    public bool IsFiller => Character == '.' && !Moves;

    /// <summary>Whether a level with it needs its keys too.</summary>
    public bool IsLocked => Keys.Count > 0 && (Role is Role.Door or Role.Exit || (IsCore && Role != Role.Socket));

    public bool Moves => Role is Role.Creature or Role.Patrol or Role.Traffic or Role.Faller;

    /// <summary>Whether a path has to go round it.</summary>
    public bool IsObstacle => Touch is Touch.Blocked or Touch.Hurt && !Moves && Role is not (Role.Exit or Role.Avatar);

    public override string ToString() => Main?.Name ?? "nothing";
}
