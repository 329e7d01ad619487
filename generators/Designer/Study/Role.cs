namespace Gvglg.Generators.Designing;

/// <summary>The part that a kind of tile plays in a level, which decides how many there are and how they are laid out.</summary>
internal enum Role
{
    /// <summary>Background alone.</summary>
    Floor,
    Avatar,

    /// <summary>Blocks the avatar for good.</summary>
    Wall,

    /// <summary>Blocks the avatar until it is shot, dug or burnt.</summary>
    Breakable,

    /// <summary>Blocks or kills the avatar until it has a key.</summary>
    Door,
    Key,
    Exit,
    Loot,

    /// <summary>Is there to be walked away, as earth or thin ice is.</summary>
    Soil,
    Hazard,

    /// <summary>Is pushed.</summary>
    Piece,

    /// <summary>Is what a piece is pushed to.</summary>
    Socket,

    /// <summary>Loses the game by dying out.</summary>
    Ward,
    Teleport,
    Arrival,

    /// <summary>Sends what meets it in a direction.</summary>
    Arrow,

    /// <summary>Wanders, chases or flees.</summary>
    Creature,

    /// <summary>Goes straight, and turns back at a wall.</summary>
    Patrol,

    /// <summary>Goes straight, and through or off the level.</summary>
    Traffic,

    /// <summary>Drops until something holds it.</summary>
    Faller,

    /// <summary>Stands and sends things in one direction.</summary>
    Cannon,

    /// <summary>Stands and makes things that go their own way.</summary>
    Nest,
    Fixture,
}
