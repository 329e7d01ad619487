namespace Gvglg.Sdk;

/// <summary>One sprite at one moment. Lengths are in pixels, and Y grows downwards.</summary>
public readonly record struct Observation
{
    internal Observation(int id, int type, SpriteCategory category, int x, int y, int width, int height, double facingX, double facingY) =>
        (Id, Type, Category, X, Y, Width, Height, FacingX, FacingY) = (id, type, category, x, y, width, height, facingX, facingY);

    /// <summary>The same for as long as the sprite lives, and never given to another in that game.</summary>
    public int Id { get; }

    /// <summary>Its <see cref="SpriteData.Id"/>, which <see cref="StateObservation.GetTypeName"/> names.</summary>
    public int Type { get; }

    /// <summary>What kind of thing it is.</summary>
    public SpriteCategory Category { get; }

    /// <summary>Its left edge.</summary>
    public int X { get; }

    /// <summary>Its top edge.</summary>
    public int Y { get; }

    /// <summary>Its width.</summary>
    public int Width { get; }

    /// <summary>Its height.</summary>
    public int Height { get; }

    /// <summary>The horizontal part of its orientation.</summary>
    public double FacingX { get; }

    /// <summary>The vertical part of its orientation.</summary>
    public double FacingY { get; }

    internal static Observation None => new(-1, -1, default, 0, 0, 0, 0, 0, 0);
}

/// <summary>The kinds into which observations are sorted, numbered as in Java GVGAI.</summary>
public enum SpriteCategory
{
    /// <summary>A player controls it.</summary>
    Avatar,

    /// <summary>It can be held.</summary>
    Resource,

    /// <summary>A portal or door.</summary>
    Portal,

    /// <summary>It acts for itself.</summary>
    Npc,

    /// <summary>None of the above, and it stays where it is.</summary>
    Static,

    /// <summary>A movable sprite that an avatar fired.</summary>
    FromAvatar,

    /// <summary>Any other.</summary>
    Movable,
}

/// <summary>How a game stands for one player.</summary>
public enum GameResult
{
    /// <summary>It is not decided.</summary>
    Playing,

    /// <summary>The player has won.</summary>
    Win,

    /// <summary>The player has lost.</summary>
    Loss,

    /// <summary>The player overran the budget of a move under <see cref="Match.EnforceBudget"/>.</summary>
    Disqualified,
}
