using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>What the designer has learnt of a game, extended to any stack of sprites that a person may paint. Thread-safe.</summary>
internal sealed class Catalogue
{
    private static readonly ConditionalWeakTable<GameDescription, Catalogue> Studied = [];

    private readonly ConcurrentDictionary<string, Tile> tiles = [];

    public Catalogue(GameDescription game, Palette palette)
    {
        (Game, Palette) = (game, palette);
        Habits = new Habits(Palette, new Brief(null, null, 0.5, false, null, null, false), new Random(0));
        Roads = Palette.With(Role.Traffic).Select(tile => tile.Underlay).OfType<Tile>().ToHashSet();
        foreach (var tile in Palette.Avatars.Append(Palette.Ground).Concat(Palette.Tiles))
        {
            tiles.TryAdd(KeyOf(tile.Sprites), tile);
        }
    }

    public GameDescription Game { get; }

    public Palette Palette { get; }

    public Habits Habits { get; }

    /// <summary>The kinds of ground that traffic is mapped on.</summary>
    public IReadOnlySet<Tile> Roads { get; }

    /// <summary>Studies a game the first time that it is asked for.</summary>
    public static Catalogue Of(GameDescription game, CancellationToken cancellation) => Studied.GetValue(game, _ =>
    {
        // A study that was cut short must not be kept.
        var catalogue = new Catalogue(game, new Palette(game, placesUnmapped: false, cancellation));
        cancellation.ThrowIfCancellationRequested();
        return catalogue;
    });

    public Tile TileOf(IReadOnlyList<string> sprites) => tiles.GetOrAdd(KeyOf(sprites), _ => Improvise(sprites));

    private static string KeyOf(IEnumerable<string> sprites) => string.Join(' ', sprites.Order(StringComparer.Ordinal));

    /// <summary>An unknown stack plays the part of the known tile that its most telling sprite comes from.</summary>
    private Tile Improvise(IReadOnlyList<string> sprites)
    {
        if (sprites.FirstOrDefault(Palette.IsAvatar) is { } avatar)
        {
            return new Tile(sprites, null) { Main = Game.GetSprite(avatar), Role = Role.Avatar };
        }

        var like = Palette.Tiles.Where(tile => sprites.Contains(tile.Main!.Name)).OrderBy(tile => tile.Role == Role.Floor).ThenBy(tile => !tile.IsCore)
            .FirstOrDefault();
        var main = like?.Main ?? sprites.Except(Palette.Ground.Sprites).Where(name => !Game.Analyzer.IsBackground(name)).Select(Game.GetSprite).LastOrDefault();
        return new Tile(sprites, null)
        {
            Main = main,
            Role = like?.Role ?? (main is null ? Role.Floor : Role.Fixture),
            Touch = like?.Touch ?? Touch.Passes,
            Motion = like?.Motion ?? default,
            IsDangerous = like?.IsDangerous ?? sprites.Any(Game.Analyzer.HarmfulSprites.Contains),
            IsTarget = sprites.Any(Palette.Stakes.Targets.Contains),
            IsCore = sprites.Any(Palette.IsCore),
            Underlay = like?.Underlay,
            Keys = like?.Keys ?? [],
            Partners = like?.Partners ?? [],
        };
    }
}
