using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Maps;

/// <summary>A level of any game seen as a map: its start, from above, with an avatar that walks in four directions.</summary>
public sealed class LevelMap
{
    private readonly GameDescription game;
    private readonly string tiles;

    /// <summary>Sprites that the analyser calls solid are impassable. Doors, their keys and portals are taken from the rules.</summary>
    public LevelMap(GameDescription game, Level level)
    {
        this.game = game;
        tiles = string.Concat(level.Rows);
        Level = level;
        Graph = LevelGraph.Of(game, this);
    }

    /// <summary>The level.</summary>
    public Level Level { get; }

    /// <summary>Where the avatar can walk.</summary>
    public TileGraph Graph { get; }

    /// <summary>The sprites that names stand for. A name is a sprite's, or else a role: avatar, solid, harmful, collectible, other or goal.</summary>
    /// <exception cref="InputException">A name is neither.</exception>
    public static IReadOnlyList<string> SpritesNamed(GameDescription game, IEnumerable<string> names)
    {
        var analyzer = game.Analyzer;
        Dictionary<string, IEnumerable<string>> known = new()
        {
            ["avatar"] = analyzer.AvatarSprites,
            ["solid"] = analyzer.SolidSprites,
            ["harmful"] = analyzer.HarmfulSprites,
            ["collectible"] = analyzer.CollectibleSprites,
            ["other"] = Others(analyzer),
            ["goal"] = Goals(analyzer),
        };
        foreach (var sprite in game.Sprites.Where(sprite => !(sprite.IsImplicit && sprite.IsAvatar)))
        {
            known[sprite.Name] = [sprite.Name];
        }

        return
        [
            .. names.SelectMany(name => known.GetValueOrDefault(name)
                ?? throw new InputException($"'{name}' is neither a sprite of {game.Name} nor a role{Suggestion.Hint(name, known.Keys)}")).Distinct(),
        ];
    }

    /// <summary>The tiles that hold any of the sprites, or of those nested in them.</summary>
    public IReadOnlyList<int> TilesOf(IEnumerable<string> sprites)
    {
        HashSet<string> wanted = [.. sprites.SelectMany(name => game.GetSprite(name).Descendants.Prepend(name))];
        char[] characters = [.. Level.Mapping.Where(entry => entry.Value.Any(wanted.Contains)).Select(entry => entry.Key)];
        List<int> found = [];
        for (var next = 0; tiles.AsSpan(next).IndexOfAny(characters) is >= 0 and var skipped; next += skipped + 1)
        {
            found.Add(next + skipped);
        }

        return found;
    }

    /// <summary>Takes the six measures.</summary>
    /// <param name="references">Sprites. By default the avatar and what is harmful, or in a game without danger the avatar and the goals.</param>
    /// <param name="targets">Sprites. By default the collectibles and goals that are not references, or if the game has none, its other sprites.</param>
    public MapReport Measure(IReadOnlyList<string>? references = null, IReadOnlyList<string>? targets = null) => Analyse(references, targets).Report;

    /// <summary>As <see cref="Measure"/>, with the analysis behind the measures if there are any: none if it would visit too many tiles.</summary>
    public (MapReport Report, MapAnalysis? Analysis) Analyse(
        IReadOnlyList<string>? references = null, IReadOnlyList<string>? targets = null, long mostVisits = long.MaxValue)
    {
        var analyzer = game.Analyzer;
        references ??= [.. analyzer.AvatarSprites, .. analyzer.HarmfulSprites.Count > 0 ? analyzer.HarmfulSprites : Goals(analyzer)];
        string[] prizes = [.. analyzer.CollectibleSprites.Union(Goals(analyzer)).Except(references)];
        targets ??= prizes.Length > 0 ? prizes : [.. Others(analyzer).Except(references)];
        IReadOnlyList<int> referenceTiles = TilesOf(references), targetTiles = TilesOf(targets);
        var analysis = MapAnalysis.IsWithin(Graph, referenceTiles.Count, mostVisits) ? new MapAnalysis(Graph, referenceTiles) : null;
        return (new MapReport(Present(references), Present(targets), referenceTiles.Count, targetTiles.Count, analysis?.Measure(targetTiles)), analysis);
    }

    /// <summary>What a termination counts, apart from the avatar.</summary>
    public static IEnumerable<string> Goals(GameAnalyzer analyzer) =>
        analyzer.GoalSprites.Except(analyzer.AvatarSprites);

    private static IEnumerable<string> Others(GameAnalyzer analyzer) => analyzer.OtherSprites.Except(analyzer.BackgroundSprites);

    private string[] Present(IEnumerable<string> sprites) => [.. sprites.Where(sprite => TilesOf([sprite]).Count > 0)];
}
