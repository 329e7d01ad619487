using Gvglg.Sdk;
using Gvglg.Site.Playing;

namespace Gvglg.Studio.Levels;

/// <summary>What a level of a game can be painted with: each character's sprites, and their pictures.</summary>
/// <param name="Blank">The character of a tile with nothing on it.</param>
/// <param name="Art">For each sprite, one picture, or one for each set of sides on which it runs on.</param>
internal sealed record BrushSet(
    List<BrushSet.Tile> Tiles, char Blank, string Backdrop, Dictionary<string, string[]> Art)
{
    private const int SetsOfSides = 16;
    private const int MostJoiningSprites = 16;

    /// <param name="own">The characters that the level maps itself.</param>
    public static BrushSet Of(GameKit kit, Dictionary<char, IReadOnlyList<string>>? own, CancellationToken cancellation)
    {
        var (game, analyzer) = (kit.Description, kit.Description.Analyzer);
        var known = game.Sprites.Select(sprite => sprite.Name).ToHashSet();
        var mapping = new Dictionary<char, IReadOnlyList<string>>(game.GetLevelMapping());
        foreach (var (tile, sprites) in own ?? [])
        {
            mapping[tile] = sprites ?? [];
        }

        // The defaults w and A are of no use in a game that has no such sprite.
        var offered = mapping.Where(tile => tile.Value.All(known.Contains) && (own?.ContainsKey(tile.Key) == true
            || !game.Definition.IsDefaultMapping(tile.Key) || tile.Value.All(analyzer.Sprites.Contains))).ToDictionary();
        mapping.TryAdd(' ', []);

        // A space stands for nothing without being mapped.
        var extras = Missing(game, offered).Zip(SpareCharacters(game, mapping), (sprites, spare) =>
            Describe(kit, sprites is [] && mapping[' '] is [] ? ' ' : spare, sprites, isExtra: sprites is not []));
        var described = offered.Select(tile => Describe(kit, tile.Key, tile.Value, isExtra: false)).ToList();
        var tiles = described.Select(tile => tile with { IsRedundant = HasTwinIn(own, tile, described, game) })
            .Concat(extras).OrderBy(tile => RankOf(analyzer, tile.Sprites)).ToList();
        var blank = tiles.First(tile => !tile.IsRedundant && tile.Sprites.SequenceEqual(analyzer.EmptyTile)).Character;
        var pictures = Pictures(kit, tiles.SelectMany(tile => tile.Sprites).Distinct(), cancellation);
        return new BrushSet(tiles, blank, kit.Backdrop, pictures);
    }

    /// <summary>Whether the level's own mapping has a character for what one of the game's paints.</summary>
    private static bool HasTwinIn(
        Dictionary<char, IReadOnlyList<string>>? own, Tile tile, List<Tile> tiles, GameDescription game) =>
        own?.ContainsKey(tile.Character) == false && tiles.Exists(other => own.ContainsKey(other.Character)
            && (other.Sprites.SequenceEqual(tile.Sprites)
                || (other.Label == tile.Label && game.Definition.IsDefaultMapping(tile.Character))));

    /// <summary>The stacks that a designer needs and that no character stands for.</summary>
    private static IEnumerable<IReadOnlyList<string>> Missing(GameDescription game, Dictionary<char, IReadOnlyList<string>> offered) =>
        game.GetLevelMapping().Where(tile => !game.Definition.IsDefaultMapping(tile.Key)).Select(tile => tile.Value)
            .Concat(game.Analyzer.StartingAvatars.Concat(game.Analyzer.PlaceableSprites)
                .Where(sprite => !offered.Values.Any(stack => stack.Contains(sprite))).Select(game.Analyzer.GetTile))
            .Prepend(game.Analyzer.EmptyTile)
            .Where(stack => !offered.Values.Any(stack.SequenceEqual))
            .DistinctBy(stack => string.Join(' ', stack));

    private static IEnumerable<char> SpareCharacters(GameDescription game, Dictionary<char, IReadOnlyList<string>> mapping) =>
        Enumerable.Range('a', char.MaxValue - 'a').Select(code => (char)code)
            .Where(tile => char.IsLetter(tile) && !mapping.ContainsKey(tile) && !game.Definition.BrokenMapping.ContainsKey(tile));

    private static int RankOf(GameAnalyzer analyzer, IReadOnlyList<string> sprites) => sprites.SequenceEqual(analyzer.EmptyTile) ? 0
        : sprites.Any(analyzer.AvatarSprites.Contains) ? 2
        : sprites.Any(analyzer.SolidSprites.Contains) ? 1
        : sprites.Any(analyzer.HarmfulSprites.Contains) ? 4
        : 3;

    private static Tile Describe(GameKit kit, char character, IReadOnlyList<string> sprites, bool isExtra)
    {
        var game = kit.Description;
        var figures = sprites.Where(sprite => !game.Analyzer.IsBackground(sprite)).ToList();
        var layers = kit.DrawingOrder.Select(id => game.Sprites[id].Name).Where(sprites.Contains).ToList();
        var label = sprites is [] ? "nothing" : string.Join(" + ", figures is [] ? sprites : figures);
        int? players = sprites.Any(sprite => game.GetSprite(sprite).IsAvatar) ? game.PlayerCount : null;
        return new Tile(character, label, sprites, layers, isExtra, players)
        {
            IsOwn = !sprites.SequenceEqual(game.Definition.Mapping.GetValueOrDefault(character) ?? []),
        };
    }

    private static Dictionary<string, string[]> Pictures(GameKit kit, IEnumerable<string> sprites, CancellationToken cancellation)
    {
        var (art, joining) = (new Dictionary<string, string[]>(), 0);
        foreach (var sprite in sprites.Select(kit.Description.GetSprite))
        {
            cancellation.ThrowIfCancellationRequested();
            var poses = kit.Joins(sprite.Id) && joining++ < MostJoiningSprites ? SetsOfSides : 1;
            art[sprite.Name] = [.. Enumerable.Range(0, poses).Select(sides => kit.Icon(sprite.Id, sides))];
        }

        return art;
    }

    /// <param name="Sprites">As a mapping lists them.</param>
    /// <param name="Layers">The same, back to front.</param>
    /// <param name="IsExtra">No mapping has the character yet, so a level that uses it must map it.</param>
    /// <param name="Players">For an avatar, how many avatars a level has.</param>
    internal sealed record Tile(
        char Character, string Label, IReadOnlyList<string> Sprites, List<string> Layers, bool IsExtra, int? Players)
    {
        /// <summary>The character means something else in the game, or nothing.</summary>
        public bool IsOwn { get; init; }

        /// <summary>Another character paints the same, so this one gets no brush.</summary>
        public bool IsRedundant { get; init; }
    }
}
