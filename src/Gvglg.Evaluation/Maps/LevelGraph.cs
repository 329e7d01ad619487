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
        where game.Mechanics.IsBlocked(avatar, sprite)
        let keys = game.Mechanics.GetKeys(sprite).Select(key => key.Sprite).ToArray()
        where keys.Length > 0
        let door = new Door(sprite, map.TilesOf([sprite]), map.TilesOf(keys))
        where door.Tiles.Count > 0 && (door.Keys.Count > 0 || game.Analyzer.GetRole(sprite) != SpriteRole.Solid)
        select door;

    private static TileGraph WithPortals(TileGraph graph, GameDescription game, string avatar, LevelMap map)
    {
        Dictionary<int, IReadOnlyList<int>> exits = [];
        var teleports = game.Mechanics.GetDeedsOn(avatar).Where(deed => deed.Moves == Movement.Teleported);
        foreach (var portal in game.Analyzer.Sprites.Intersect(teleports.SelectMany(deed => deed.Seconds)))
        {
            var ends = map.TilesOf(game.GetSprite(portal).Exits);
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
