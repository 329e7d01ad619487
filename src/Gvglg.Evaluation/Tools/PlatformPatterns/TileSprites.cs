using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Patterns;

/// <summary>
/// Which sprite of a VGDL platformer each tile is. Unless told, it is the sprite of the tile's usual character if that can play the part,
/// and else the first that can. A solid that the game lacks becomes ground, and anything else sky.
/// </summary>
public sealed class TileSprites
{
    private readonly GameDescription game;
    private readonly Dictionary<Tile, string> sprites = [];
    private readonly Dictionary<string, Tile> tiles = [];

    /// <summary>Matches tiles to a game's sprites.</summary>
    /// <param name="list">
    /// Choices such as <c>ground:rock,enemy:bat,enemy:rat</c>. Of two sprites for a tile both are recognised, and the first is placed.
    /// </param>
    /// <exception cref="InputException">The list is malformed, or names a sprite that cannot be placed.</exception>
    public TileSprites(GameDescription game, string? list = null)
    {
        this.game = game;
        string[] known = [.. game.Analyzer.Sprites.Where(sprite => !game.Analyzer.IsAbstract(sprite))];
        foreach (var (tile, sprite) in Tiles.ParseList(list ?? ""))
        {
            Assign(tile, known.Contains(sprite)
                ? sprite
                : throw new InputException($"the game has no sprite '{sprite}' to place{Suggestion.Hint(sprite, known)}"));
        }

        Tile[] kinds = [Tile.Start, Tile.Goal, .. Enum.GetValues<Tile>().Except([Tile.Sky, Tile.Start, Tile.Goal])];
        foreach (var tile in kinds)
        {
            if (game.GetLevelMapping().GetValueOrDefault(tile.Character())?.FirstOrDefault(sprite => IsFree(sprite) && CanBe(sprite, tile)) is { } usual)
            {
                Assign(tile, usual);
            }
        }

        foreach (var sprite in game.Analyzer.PlaceableSprites.Concat(known).Where(IsFree))
        {
            Assign(kinds.FirstOrDefault(tile => CanBe(sprite, tile)), sprite);
        }

        bool IsFree(string sprite) => !tiles.ContainsKey(sprite);
    }

    /// <summary>The tile that the game can show for this one.</summary>
    public Tile Shown(Tile tile) => sprites.ContainsKey(tile) ? tile : tile.IsSolid() ? sprites.Keys.FirstOrDefault(Tiles.IsSolid) : Tile.Sky;

    /// <summary>The tiles of one of the game's levels.</summary>
    /// <exception cref="InputException">It is too large.</exception>
    public PlatformLevel Read(Level level, string source = "level") =>
        PlatformLevel.Of(
            level.Width, level.Height, (x, y) => level.SpritesAt(x, y).Select(sprite => tiles.GetValueOrDefault(sprite)).DefaultIfEmpty().Max(), source);

    /// <summary>A level of the game, with pits wherever the bottom row is open.</summary>
    public Level ToLevel(PlatformLevel level)
    {
        var stacks = Enum.GetValues<Tile>().ToDictionary(
            tile => tile, tile => sprites.TryGetValue(tile.IsSolid() ? Shown(tile) : tile, out var sprite)
                ? game.Analyzer.GetTile(sprite)
                : game.Analyzer.EmptyTile);
        return Level.FromTiles(game.Definition, level.Width, level.Height, (x, y) =>
        {
            var tile = level.Columns[x][level.Height - 1 - y];
            return stacks[tile == Tile.Sky && y == level.Height - 1 ? Tile.Pit : tile];
        });
    }

    private void Assign(Tile tile, string sprite)
    {
        tiles[sprite] = tile;
        if (tile != Tile.Sky)
        {
            sprites.TryAdd(tile, sprite);
        }
    }

    private bool CanBe(string sprite, Tile tile)
    {
        var (role, data) = (game.Analyzer.GetRole(sprite), game.GetSprite(sprite));
        return tile switch
        {
            Tile.Start => game.Analyzer.StartingAvatars.Contains(sprite),
            Tile.Goal => role is not (SpriteRole.Avatar or SpriteRole.Harmful)
                && game.GetTerminationConditions().Any(end => end.Win && end.Counted.Contains(sprite)),
            Tile.Coin => role == SpriteRole.Collectible && !Blocks(sprite),
            Tile.Enemy => role == SpriteRole.Harmful && data.MovesByItself,
            Tile.Pit => role == SpriteRole.Harmful && !data.MovesByItself,
            _ => role != SpriteRole.Harmful && !data.MovesByItself && Blocks(sprite),
        };
    }

    private bool Blocks(string sprite) => game.Mechanics.IsBlocked(game.Analyzer.StartingAvatars[0], sprite);
}
