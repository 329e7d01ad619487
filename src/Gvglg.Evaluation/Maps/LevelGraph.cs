using Gvglg.Sdk;

namespace Gvglg.Evaluation.Maps;

/// <summary>Reads from a game's rules where its avatar can walk in a level: not through solids, through doors after their keys, and into portals.</summary>
internal static class LevelGraph
{
    public static TileGraph Of(GameDescription game, LevelMap map)
    {
        var avatar = game.Analyzer.StartingAvatars is [string first, ..] ? first : null;
        List<Door> doors = avatar is null ? [] : [.. DoorsOf(game, avatar, map).Take(TileGraph.MaxLocks)];
        HashSet<int> solid = [.. map.TilesOf(game.Analyzer.SolidSprites.Except(doors.Select(door => door.Sprite)))];
        var grid = TileGraph.Grid(map.Level.Width, map.Level.Height, (x, y) => !solid.Contains(y * map.Level.Width + x));
        var locked = doors.Aggregate(grid, (graph, door) => graph.WithLock(door.Keys, door.Tiles));
        return avatar is null ? locked : WithPortals(locked, game, avatar, map);
    }

    /// <summary>A solid sprite is a door too if it stops only one form of the avatar, and the level has what changes that form.</summary>
    private static IEnumerable<Door> DoorsOf(GameDescription game, string avatar, LevelMap map) =>
        from sprite in game.Analyzer.Sprites
        where Blocks(game, avatar, sprite)
        let keys = KeysOf(game, avatar, sprite)
        where keys.Length > 0
        let door = new Door(sprite, map.TilesOf([sprite]), map.TilesOf(keys))
        where door.Tiles.Count > 0 && (door.Keys.Count > 0 || game.Analyzer.GetRole(sprite) != SpriteRole.Solid)
        select door;

    private static bool Blocks(GameDescription game, string avatar, string sprite) => game.GetInteraction(avatar, sprite).Any(rule => rule.Blocks);

    /// <summary>A key is a resource with which the avatar destroys the door, or whatever turns it into a form that the door lets through.</summary>
    private static string[] KeysOf(GameDescription game, string avatar, string door) =>
    [
        .. game.GetInteraction(door, avatar).Where(rule => rule.Type == "KillIfOtherHasMore")
            .SelectMany(rule => rule.Parameters.GetSprites("resource")).SelectMany(resource => SourcesOf(game, avatar, resource)),
        .. game.Interactions
            .Where(rule => rule.Type == "TransformTo" && rule.FirstSprites.Contains(avatar))
            .Where(rule => rule.Parameters.GetSprite("stype") is { } form && game.GetSprite(form).IsAvatar && !Blocks(game, form, door))
            .SelectMany(NamedSeconds),
    ];

    private static IEnumerable<string> SourcesOf(GameDescription game, string avatar, string resource) => game.Interactions
        .Where(rule => rule.Type == "ChangeResource" && rule.FirstSprites.Contains(avatar))
        .Where(rule => rule.Parameters.GetSprite("resource") == resource && rule.Parameters.GetInt("value") > 0)
        .SelectMany(NamedSeconds)
        .Append(resource);

    private static IEnumerable<string> NamedSeconds(InteractionData rule) => rule.Seconds.Except([InteractionData.Edge, InteractionData.Time]);

    private static TileGraph WithPortals(TileGraph graph, GameDescription game, string avatar, LevelMap map)
    {
        Dictionary<int, IReadOnlyList<int>> exits = [];
        foreach (var portal in game.Analyzer.Sprites.Where(sprite => game.GetInteraction(avatar, sprite).Any(rule => rule.Type == "TeleportToExit")))
        {
            var ends = map.TilesOf(game.GetSprite(portal).Parameters.GetSprites("stype"));
            foreach (var entrance in map.TilesOf([portal]))
            {
                exits[entrance] = ends;
            }
        }

        // A level of thousands of portals would need millions of moves. It is measured as if they were floor.
        return exits.Count == 0 || exits.Values.Sum(ends => (long)ends.Count) > 4L * graph.TileCount
            ? graph
            : graph.WithMoves(tile => exits.TryGetValue(tile, out var ends) && !ends.Contains(tile) ? ends : graph.MovesFrom(tile).ToArray());
    }

    private sealed record Door(string Sprite, IReadOnlyList<int> Tiles, IReadOnlyList<int> Keys);
}
