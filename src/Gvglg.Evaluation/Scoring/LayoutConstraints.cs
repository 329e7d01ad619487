using System.Runtime.InteropServices;
using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>The four constraints of Khalifa et al. (2016) that need no play: <c>avatar</c>, <c>sprites</c>, <c>goals</c> and <c>cover</c>.</summary>
public static class LayoutConstraints
{
    /// <summary>The least and the most of a level's tiles that sprites may cover.</summary>
    internal const double LeastCover = 0.05, MostCover = 0.3;

    /// <summary>Measures all four, in that order.</summary>
    public static IReadOnlyList<Check> Measure(GameDescription game, Level level)
    {
        var analyzer = game.Analyzer;
        var (rim, inside) = Tally(level);
        var (counts, rimLength) = (CountSprites(rim.Concat(inside)), rim.Sum(tile => tile.Count));
        // The border is what blocks on the rim, or what runs round most of it, as a deadly fence or a moat does.
        HashSet<string> border = [.. CountSprites(rim)
            .Where(count => analyzer.GetRole(count.Key) == SpriteRole.Solid || (count.Value * 2 > rimLength && !analyzer.GoalSprites.Contains(count.Key)))
            .Select(count => count.Key)];
        var covered = inside.Where(tile => !tile.Sprites.All(analyzer.IsBackground)).Sum(tile => tile.Count)
            + rim.Where(tile => !tile.Sprites.Except(border).All(analyzer.IsBackground)).Sum(tile => tile.Count);
        return [Avatar(game, counts), Sprites(analyzer, counts), Goals(analyzer, counts), Cover(covered, level.Width * level.Height)];
    }

    private static (List<TileCount> Rim, List<TileCount> Inside) Tally(Level level)
    {
        Dictionary<char, int> rim = [], inside = [];
        foreach (var (y, row) in level.Rows.Index())
        {
            for (var x = 0; x < row.Length; x++)
            {
                var isRim = x == 0 || y == 0 || x == level.Width - 1 || y == level.Height - 1;
                CollectionsMarshal.GetValueRefOrAddDefault(isRim ? rim : inside, row[x], out _)++;
            }
        }

        TileCount Spelt(KeyValuePair<char, int> count) => new(level.Mapping.GetValueOrDefault(count.Key) ?? [], count.Value);
        return ([.. rim.Select(Spelt)], [.. inside.Select(Spelt)]);
    }

    private static Dictionary<string, int> CountSprites(IEnumerable<TileCount> tiles) => tiles
        .SelectMany(tile => tile.Sprites, (tile, sprite) => (Sprite: sprite, tile.Count))
        .AggregateBy(each => each.Sprite, 0, (sum, each) => sum + each.Count).ToDictionary();

    private static Check Avatar(GameDescription game, Dictionary<string, int> counts)
    {
        var avatars = game.Sprites.Where(sprite => sprite.IsAvatar)
            .Sum(avatar => counts.GetValueOrDefault(avatar.Name));
        var surplus = avatars - game.PlayerCount;
        return new Check("avatar", avatars, Words.Count(avatars, "avatar"), $"exactly {game.PlayerCount}")
            .FailedIf(surplus != 0, 0, $"{(surplus > 0 ? "Remove" : "Add")} {Words.Count(Math.Abs(surplus), "avatar")}.");
    }

    private static Check Sprites(GameAnalyzer analyzer, Dictionary<string, int> counts)
    {
        string[] missing = [.. analyzer.RequiredSprites.Where(sprite => !counts.ContainsKey(sprite))];
        string[] additions = [.. missing.Select(sprite => $"one {sprite}")];
        var (required, present) = (analyzer.RequiredSprites.Count, analyzer.RequiredSprites.Count - missing.Length);
        return new Check("sprites", present, $"{present} of the kinds that nothing spawns", $"all {required}")
            .FailedIf(missing.Length > 0, (double)present / required, $"Add at least {Words.List(additions, "and")}.");
    }

    private static Check Goals(GameAnalyzer analyzer, Dictionary<string, int> counts)
    {
        const string Limit = "no ending that holds at the start";
        if (analyzer.FindEnding(counts.GetValueOrDefault) is not { } ending)
        {
            return new Check("goals", 0, "no ending holds at the start", Limit);
        }

        var count = ending.Counted.Sum(counts.GetValueOrDefault);
        var names = ending.Named.Count > 0 ? Words.List(ending.Named, "or") : "sprites";
        var advice = ending.Named.Count == 0 || (ending.EndsAboveLimit && ending.Limit <= 0)
            ? $"Change the game's termination '{ending}', which holds on any level."
            : !ending.EndsAboveLimit ? $"Place at least {ending.Limit + 1} {names}."
            : ending.Limit == 1 ? $"Place no {names}."
            : $"Place at most {ending.Limit - 1} {names}.";
        return new Check("goals", 1, $"an ending holds with {count} {names}", Limit).FailedIf(true, 0, advice);
    }

    private static Check Cover(int covered, int area)
    {
        var cover = (double)covered / area;
        int tooFew = (int)Math.Ceiling((decimal)LeastCover * area) - covered, tooMany = covered - (int)((decimal)MostCover * area);
        var finding = $"{covered} of {area} tiles, {Words.Percent(cover)}";
        return new Check("cover", cover, finding, $"{Words.Percent(LeastCover)} to {Words.Percent(MostCover)}")
            .FailedIf(tooFew > 0, cover / LeastCover, $"Put sprites on {Words.Count(tooFew, "more tile")}, or make the level smaller.")
            .FailedIf(tooMany > 0, (1 - cover) / (1 - MostCover), $"Clear {Words.Count(tooMany, "tile")}, or make the level larger.");
    }

    private readonly record struct TileCount(IReadOnlyList<string> Sprites, int Count);
}
