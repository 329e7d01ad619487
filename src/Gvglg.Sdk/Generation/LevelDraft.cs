namespace Gvglg.Sdk;

/// <summary>A level under construction: a grid of sprite stacks, in which a tile's number is <c>y * Width + x</c>. It starts as plain background.</summary>
public sealed class LevelDraft
{
    private readonly GameDescription game;
    private readonly IReadOnlyList<string>[] tiles;

    /// <summary>An empty level. With <paramref name="enclosed"/> it gets a border, if the game has a solid sprite to make one of.</summary>
    public LevelDraft(GameDescription game, int width, int height, bool enclosed = true)
    {
        this.game = game;
        (Width, Height) = (width, height);
        var border = enclosed ? game.Analyzer.BorderSprite : null;
        bool IsInner(int tile) => border is null || (PositionOf(tile) is var (x, y) && x > 0 && y > 0 && x < width - 1 && y < height - 1);
        tiles = [.. Enumerable.Range(0, width * height).Select(tile => IsInner(tile) ? game.Analyzer.EmptyTile : game.Analyzer.GetTile(border!))];
        InnerTiles = [.. Enumerable.Range(0, tiles.Length).Where(IsInner)];
    }

    private LevelDraft(LevelDraft source) =>
        (game, Width, Height, InnerTiles, tiles) = (source.game, source.Width, source.Height, source.InnerTiles, [.. source.tiles]);

    /// <summary>Columns.</summary>
    public int Width { get; }

    /// <summary>Rows.</summary>
    public int Height { get; }

    /// <summary>The tiles inside the border, in order.</summary>
    public IReadOnlyList<int> InnerTiles { get; }

    /// <summary>The sprites on a tile.</summary>
    public IReadOnlyList<string> this[int tile]
    {
        get => tiles[tile];
        set => tiles[tile] = value;
    }

    /// <summary>The number of the tile in column <paramref name="x"/> of row <paramref name="y"/>.</summary>
    public int TileAt(int x, int y) => y * Width + x;

    /// <summary>The column and row of a tile.</summary>
    public (int X, int Y) PositionOf(int tile) => (tile % Width, tile / Width);

    /// <summary>Replaces what is on a tile with a sprite and what belongs under it.</summary>
    public void Place(int tile, string sprite) => tiles[tile] = game.Analyzer.GetTile(sprite);

    /// <summary>Leaves only background on a tile.</summary>
    public void Clear(int tile) => tiles[tile] = game.Analyzer.EmptyTile;

    /// <summary>Whether a tile holds nothing but background.</summary>
    public bool IsFree(int tile) => ReferenceEquals(tiles[tile], game.Analyzer.EmptyTile) || tiles[tile].All(game.Analyzer.IsBackground);

    /// <summary>The tiles that hold nothing but background.</summary>
    public List<int> FreeTiles() => [.. InnerTiles.Where(IsFree)];

    /// <summary>How many tiles hold exactly this sprite.</summary>
    public int CountOf(string sprite) => tiles.Count(stack => stack.Contains(sprite));

    /// <summary>A draft that can be changed without changing this one.</summary>
    public LevelDraft Copy() => new(this);

    /// <summary>The level, to test or evaluate.</summary>
    public Level ToLevel() => Level.FromTiles(game.Definition, Width, Height, (x, y) => tiles[TileAt(x, y)]);

    /// <summary>The level as <see cref="AbstractLevelGenerator.GenerateLevel"/> returns it, with its own mapping if it needs one.</summary>
    public override string ToString() => ToLevel().ToString();
}
