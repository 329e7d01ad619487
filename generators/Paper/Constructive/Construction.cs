using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>The steps by which the constructive generator builds one level.</summary>
internal sealed class Construction(GameDescription game, LevelDraft level, CoverPlan plan, Random random)
{
    private const double ChanceOfWallTurning = 0.2;

    private readonly GameAnalyzer analyzer = game.Analyzer;
    private readonly BreadthFirstSearch search = new();

    /// <summary>Sprites of which the level gets at least one, whatever the plan says.</summary>
    public IReadOnlyList<string> Certain { get; init; } = [];

    /// <summary>How many harmful sprites start walled in, where the level has room for that.</summary>
    public int Pens { get; init; }

    public LevelDraft Build()
    {
        var pens = BuildWalls();
        var avatar = AddAvatars();
        Add(SpriteRole.Harmful, (sprite, free) =>
            !ComesAfterTheAvatar(game.GetSprite(sprite)) ? random.Pick(free) : pens.Count > 0 ? random.Take(pens) : FarFrom(avatar, free));
        Add(SpriteRole.Collectible, (_, free) => random.Pick(free));
        Add(SpriteRole.Other, (_, free) => random.Pick(free));
        Place(Certain.Where(sprite => level.CountOf(sprite) == 0), (_, free) => random.Pick(free));
        FixGoals();
        return level;
    }

    private static bool ComesAfterTheAvatar(SpriteData sprite) => sprite.MovesByItself || sprite.Emits.Count > 0;

    /// <summary>Grows short runs of wall from random tiles. Returns the middles of the pens, which stay wall unless a sprite is put there.</summary>
    private List<int> BuildWalls()
    {
        if (analyzer.BorderSprite is not { } solid)
        {
            return [];
        }

        int[] steps = [-1, 1, -level.Width, level.Width];
        bool[] open = [.. Enumerable.Range(0, level.Width * level.Height).Select(level.IsFree)];
        long Room() => open.Count(true) - LevelSize.RoomNeeded(game);
        List<int> pens = [];
        for (var middles = level.FreeTiles(); pens.Count < Pens && middles.Count > 0 && Room() > steps.Length;)
        {
            var middle = random.Take(middles);
            if (TryWall(middle, solid, open)
                && steps.All(step => !pens.Contains(middle + step) && (!open[middle + step] || TryWall(middle + step, solid, open))))
            {
                pens.Add(middle);
            }
        }

        var wanted = Math.Min(plan.CountOf(SpriteRole.Solid, level.InnerTiles.Count), Room());
        for (var starts = level.FreeTiles(); wanted > 0 && starts.Count > 0;)
        {
            var (tile, step) = (random.Take(starts), random.Pick(steps));
            for (var length = random.Next(3, 6); length > 0 && wanted > 0 && TryWall(tile, solid, open); length--, wanted--)
            {
                step = random.NextDouble() < ChanceOfWallTurning ? random.Pick(steps) : step;
                tile += step;
            }
        }

        return pens;
    }

    /// <summary>Walls a tile unless that would cut off any other.</summary>
    private bool TryWall(int tile, string solid, bool[] open)
    {
        if (!open[tile])
        {
            return false;
        }

        open[tile] = false;
        var graph = TileGraph.Grid(level.Width, level.Height, open);
        open[tile] = search.Run(graph, Array.IndexOf(open, true)).Reached.Length < graph.PassableCount;
        if (!open[tile])
        {
            level.Place(tile, solid);
        }

        return !open[tile];
    }

    private int AddAvatars()
    {
        var tile = 0;
        foreach (var avatar in analyzer.StartingAvatars)
        {
            var free = level.FreeTiles();
            var (top, bottom) = (level.PositionOf(free[0]).Y, level.PositionOf(free[^1]).Y);
            tile = random.Pick(
                game.GetSprite(avatar).IsHorizontalAvatar ? free.FindAll(other => level.PositionOf(other).Y is var y && (y == top || y == bottom)) : free);
            level.Place(tile, avatar);
        }

        return tile;
    }

    private void Add(SpriteRole role, Func<string, List<int>, int> chooseTile)
    {
        string[] sprites = [.. analyzer.PlaceableSprites.Where(sprite => analyzer.GetRole(sprite) == role)];
        string[] certain = [.. sprites.Intersect(Certain)];
        var drawn = Math.Max(0, plan.CountOf(role, level.InnerTiles.Count) - certain.Length);
        Place([.. certain, .. Enumerable.Range(0, drawn).Select(_ => random.Pick(sprites))], chooseTile);
    }

    private void Place(IEnumerable<string> sprites, Func<string, List<int>, int> chooseTile)
    {
        var free = level.FreeTiles();
        foreach (var sprite in sprites.TakeWhile(_ => free.Count > 0))
        {
            var tile = chooseTile(sprite, free);
            level.Place(tile, sprite);
            free.Remove(tile);
        }
    }

    /// <summary>A random tile of the half that lies further from the avatar.</summary>
    private int FarFrom(int avatar, List<int> free)
    {
        var (x, y) = level.PositionOf(avatar);
        return free.OrderByDescending(tile => double.Hypot(level.PositionOf(tile).X - x, level.PositionOf(tile).Y - y))
            .ElementAt(random.Next((free.Count + 1) / 2));
    }

    /// <summary>Adds or removes counted sprites until no termination ends the game at its start.</summary>
    private void FixGoals()
    {
        // Two terminations may contradict each other, so the tries are counted.
        for (var tries = level.InnerTiles.Count; tries > 0 && analyzer.FindEnding(level.CountOf) is { } ending; tries--)
        {
            string[] counted = [.. ending.Counted.Intersect(analyzer.Sprites).Except(analyzer.AvatarSprites)];
            var addable = counted.Intersect(analyzer.PlaceableSprites).ToArray() is [_, ..] placeable ? placeable : counted;
            List<int> holders = [.. level.InnerTiles.Where(tile => level[tile].Any(counted.Contains) && !level[tile].Any(analyzer.AvatarSprites.Contains))];
            var free = level.FreeTiles();
            if (ending.EndsAboveLimit && holders.Count > 0)
            {
                level.Clear(random.Pick(holders));
            }
            else if (!ending.EndsAboveLimit && addable.Length > 0 && free.Count > 0)
            {
                level.Place(random.Pick(free), random.Pick(addable));
            }
            else
            {
                return;
            }
        }
    }
}
