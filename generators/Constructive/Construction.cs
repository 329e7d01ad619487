using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>The steps by which the constructive generator builds one level.</summary>
internal sealed class Construction
{
    private const double ChanceOfWallTurning = 0.2;

    private readonly GameDescription game;
    private readonly GameAnalyzer analyzer;
    private readonly LevelDraft level;
    private readonly Random random;
    private readonly CoverPlan plan;

    private Construction(GameDescription game, LevelDraft level, Random random)
    {
        (this.game, analyzer, this.level, this.random) = (game, game.Analyzer, level, random);
        plan = new CoverPlan(analyzer, random);
    }

    public static LevelDraft Build(GameDescription game, LevelSize size, Random random)
    {
        var construction = new Construction(game, size.Draw(random, 0.75, 1.5), random);
        construction.BuildWalls();
        int avatar = construction.AddAvatars();
        construction.Add(SpriteRole.Harmful, (sprite, free) => game.GetSprite(sprite).MovesByItself ? construction.FarFrom(avatar, free) : random.Pick(free));
        construction.Add(SpriteRole.Collectible, (_, free) => random.Pick(free));
        construction.Add(SpriteRole.Other, (_, free) => random.Pick(free));
        construction.FixGoals();
        return construction.level;
    }

    /// <summary>Grows short runs of wall from random tiles.</summary>
    private void BuildWalls()
    {
        if (analyzer.BorderSprite is not { } solid)
        {
            return;
        }

        int[] steps = [-1, 1, -level.Width, level.Width];
        int wanted = plan.CountOf(SpriteRole.Solid, level.InnerTiles.Count);
        for (List<int> starts = level.FreeTiles(); wanted > 0 && starts.Count > 0;)
        {
            (int tile, int step) = (random.Take(starts), random.Pick(steps));
            for (int length = random.Next(3, 6); length > 0 && TryWall(tile, solid); length--, wanted--)
            {
                step = random.NextDouble() < ChanceOfWallTurning ? random.Pick(steps) : step;
                tile += step;
            }
        }
    }

    private bool TryWall(int tile, string solid)
    {
        List<int> free = level.FreeTiles();
        if (!free.Remove(tile) || free.Count < LevelSize.RoomNeeded(game))
        {
            return false;
        }

        TileGraph open = TileGraph.Grid(level.Width, level.Height, (x, y) => level.TileAt(x, y) is var other && other != tile && level.IsFree(other));
        BreadthFirstSearch search = open.Search(free[0]);
        bool blocksNothing = free.TrueForAll(search.Reaches);
        if (blocksNothing)
        {
            level.Place(tile, solid);
        }

        return blocksNothing;
    }

    private int AddAvatars()
    {
        int tile = 0;
        foreach (string avatar in analyzer.StartingAvatars)
        {
            List<int> free = level.FreeTiles();
            (int top, int bottom) = (level.PositionOf(free[0]).Y, level.PositionOf(free[^1]).Y);
            tile = random.Pick(game.GetSprite(avatar).IsHorizontalAvatar ? free.FindAll(other => level.PositionOf(other).Y is var y && (y == top || y == bottom)) : free);
            level.Place(tile, avatar);
        }

        return tile;
    }

    private void Add(SpriteRole role, Func<string, List<int>, int> chooseTile)
    {
        string[] sprites = [.. analyzer.PlaceableSprites.Where(sprite => analyzer.GetRole(sprite) == role)];
        List<int> free = level.FreeTiles();
        for (int left = plan.CountOf(role, level.InnerTiles.Count); left > 0 && free.Count > 0; left--)
        {
            string sprite = random.Pick(sprites);
            int tile = chooseTile(sprite, free);
            level.Place(tile, sprite);
            free.Remove(tile);
        }
    }

    /// <summary>A random tile of the half that lies further from the avatar.</summary>
    private int FarFrom(int avatar, List<int> free)
    {
        (int x, int y) = level.PositionOf(avatar);
        return free.OrderByDescending(tile => double.Hypot(level.PositionOf(tile).X - x, level.PositionOf(tile).Y - y)).ElementAt(random.Next((free.Count + 1) / 2));
    }

    /// <summary>Adds or removes counted sprites until no termination ends the game at its start.</summary>
    private void FixGoals()
    {
        // Two terminations may contradict each other, so the tries are counted.
        for (int tries = level.InnerTiles.Count; tries > 0 && analyzer.FindEnding(level.CountOf) is { } ending; tries--)
        {
            string[] counted = [.. ending.Counted.Intersect(analyzer.Sprites).Except(analyzer.AvatarSprites)];
            string[] addable = counted.Intersect(analyzer.PlaceableSprites).ToArray() is [_, ..] placeable ? placeable : counted;
            List<int> holders = [.. level.InnerTiles.Where(tile => level[tile].Any(counted.Contains) && !level[tile].Any(analyzer.AvatarSprites.Contains))];
            List<int> free = level.FreeTiles();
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
