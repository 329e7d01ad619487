using System.Collections.Concurrent;
using Gvglg.Rendering.Drawing;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Sprites;

/// <summary>The tiles of one game's sprites, by sprite id, each painted when first asked for. Thread-safe without a folder.</summary>
public sealed class TileSet
{
    private const double InvisibleOpacity = 0.3;
    private const double SmallestScale = 0.7;

    private readonly SpriteFolder? folder;
    private readonly IReadOnlyList<SpriteData> sprites;
    private readonly Look[] looks;
    private readonly ConcurrentDictionary<(int Type, Pose Pose, int Width, int Height), Canvas> tiles = new();

    public TileSet(GameDescription game, SpriteFolder? folder = null)
    {
        (Game, this.folder, sprites) = (game, folder, game.Sprites);
        (looks, Backdrop) = Casting.Of(game);
        var ordered = game.DrawingOrder.Select(game.GetSprite).Union(sprites).Select(sprite => sprite.Id);
        DrawingOrder = [.. folder is null ? ordered.OrderBy(Layer) : ordered];
    }

    public GameDescription Game { get; }

    /// <summary>Sprite ids, back to front.</summary>
    public IReadOnlyList<int> DrawingOrder { get; }

    /// <summary>The colour of a tile that holds nothing.</summary>
    public Colour Backdrop { get; }

    /// <summary>Our terrain runs on past the edge of a level; GVGAI's autotiles are drawn to end there.</summary>
    public bool JoinsEdges => folder is null;

    internal Look LookOf(int type) => looks[type];

    /// <summary>Whether the game keeps the sprite from every player's sight. Its tile is faint: leave it out where people play.</summary>
    public bool IsInvisible(int type) => sprites[type].Parameters.GetFlags("invisible") is { Count: > 0 } flags && !flags.Contains(false);

    /// <summary>Whether <see cref="Pose.Joins"/> and <see cref="Pose.Variant"/> matter to the sprite.</summary>
    public bool Joins(int type) => !sprites[type].MovesByItself && sprites[type].Type != "Passive" && (looks[type].Motif.IsTerrain || Autotiles(type));

    /// <summary>The way that the sprite faces when a level starts.</summary>
    public int? StartingHeading(int type) => Aim(type) ?? Heading(type, "orientation");

    /// <summary>The way that a fixed gun fires, which it seems to face whatever its own orientation.</summary>
    public int? Aim(int type) => sprites[type].MovesByItself ? null : Heading(type, "spawnorientation");

    /// <summary>The way that a sprite in play faces. One with no facing of its own looks the way that it last moved.</summary>
    public int? HeadingOf(Observation sprite, (int X, int Y, int? Heading)? lastSeen)
    {
        var own = Aim(sprite.Type) ?? Pose.HeadingOf(sprite.FacingX, sprite.FacingY);
        if (own is not null || !looks[sprite.Type].Motif.ShowsFacing || lastSeen is not { } last)
        {
            return own;
        }

        // A ship that only slides sideways keeps its nose up.
        return sprites[sprite.Type].IsHorizontalAvatar ? null : Pose.HeadingOf(sprite.X - last.X, sprite.Y - last.Y) ?? last.Heading;
    }

    /// <summary>A square tile, transparent around the sprite. Do not draw on it.</summary>
    public Canvas Tile(int type, int size, Pose pose = default) => Tile(type, size, size, pose);

    public Canvas Tile(int type, int width, int height, Pose pose) => tiles.GetOrAdd((type, pose, width, height), Paint);

    private int? Heading(int type, string parameter) => sprites[type].Parameters.GetDirection(parameter) is var (x, y) ? Pose.HeadingOf(x, y) : null;

    private bool Autotiles(int type) => folder is not null && sprites[type].Parameters.GetFlag("autotiling");

    /// <summary>Games list their sprites in an order that suits their own pictures; ours must not hide a figure under a full tile.</summary>
    private int Layer(int type) => sprites[type].IsAvatar ? 3
        : looks[type].Motif.Kind == MotifKind.Ground || Game.Analyzer.IsBackground(sprites[type].Name) ? 0
        : looks[type].Motif.Kind == MotifKind.Patch ? 1 : 2;

    private Canvas Paint((int Type, Pose Pose, int Width, int Height) key)
    {
        var (type, pose, width, height) = key;
        var theirs = folder?.Find(new ImageName(sprites[type]), pose, Autotiles(type));
        var scale = theirs is null && looks[type].Motif.IsTerrain ? 1 : Math.Clamp(sprites[type].Parameters.GetNumber("shrinkfactor"), SmallestScale, 1);
        int innerWidth = Math.Max(1, (int)(width * scale)), innerHeight = Math.Max(1, (int)(height * scale));
        var picture = theirs ?? TilePainter.Paint(looks[type], pose, Math.Max(innerWidth, innerHeight));
        var tile = new Canvas(width, height);
        tile.DrawImage(picture.Resized(innerWidth, innerHeight), (width - innerWidth) / 2, (height - innerHeight) / 2);
        foreach (ref var pixel in IsInvisible(type) ? tile.Pixels : [])
        {
            pixel = pixel.WithOpacity(pixel.A / 255.0 * InvisibleOpacity);
        }

        return tile;
    }
}
