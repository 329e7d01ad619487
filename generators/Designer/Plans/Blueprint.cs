namespace Gvglg.Generators.Designing;

/// <summary>The shape of a level's walls.</summary>
internal enum Layout
{
    /// <summary>No inner walls.</summary>
    Field,

    /// <summary>One room with pillars and bays.</summary>
    Arena,
    Rooms,
    Maze,

    /// <summary>A maze with corridors two tiles wide.</summary>
    Halls,
    Cave,

    /// <summary>Long corridors that double back.</summary>
    Switchback,

    /// <summary>Walls within walls.</summary>
    Keep,

    /// <summary>Roads and rivers to cross.</summary>
    Lanes,

    /// <summary>Ground and ledges, for an avatar that falls.</summary>
    Platforms,
}

/// <summary>Which tiles are images of each other.</summary>
internal enum Symmetry
{
    None,

    /// <summary>The right half mirrors the left.</summary>
    Horizontal,

    /// <summary>The bottom half mirrors the top.</summary>
    Vertical,
    Both,

    /// <summary>The level is the same upside down.</summary>
    Rotational,
}

/// <summary>Where the avatar starts.</summary>
internal enum StartPlace
{
    /// <summary>At one end of the longest walk.</summary>
    Outskirts,
    Centre,

    /// <summary>In the middle of the side that dangers come towards.</summary>
    Home,
}

/// <summary>About <paramref name="Count"/> tiles of one kind, in one motif.</summary>
internal sealed record Feature(Tile Tile, Motif Motif, int Count, int Seed);

/// <summary>
/// A recipe for a level. The search varies recipes and never single tiles, so whatever it finds is still made of rooms,
/// rows and clusters.
/// Each part has its own seed, so that it can change while the others stay.
/// </summary>
internal sealed record Blueprint
{
    public required Layout Layout { get; init; }

    public required int Width { get; init; }

    public required int Height { get; init; }

    public required Symmetry Symmetry { get; init; }

    /// <summary>What the inner walls are made of, if the game has anything to make them of.</summary>
    public required Tile? Barrier { get; init; }

    public required bool IsFramed { get; init; }

    /// <summary>From 0 to 1: fewer walls and more loops.</summary>
    public required double Openness { get; init; }

    public required int TerrainSeed { get; init; }

    public required StartPlace Start { get; init; }

    public required int StartSeed { get; init; }

    /// <summary>The columns of a <see cref="StartWing"/>, which come on top of <see cref="Width"/>.</summary>
    public int WingColumns { get; init; }

    public IReadOnlyList<Feature> Features { get; init; } = [];
}
