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
        List<IReadOnlyList<string>> rim = [], inside = [];
        for (var y = 0; y < level.Height; y++)
        {
            for (var x = 0; x < level.Width; x++)
            {
                (x == 0 || y == 0 || x == level.Width - 1 || y == level.Height - 1 ? rim : inside).Add(level.SpritesAt(x, y));
            }
        }

        var counts = rim.Concat(inside).SelectMany(tile => tile).CountBy(sprite => sprite).ToDictionary();
        // The border is what blocks on the rim, or what runs round most of it, as a deadly fence or a moat does.
        HashSet<string> border = [.. rim.SelectMany(tile => tile).CountBy(sprite => sprite)
            .Where(count => analyzer.GetRole(count.Key) == SpriteRole.Solid || (count.Value * 2 > rim.Count && !analyzer.GoalSprites.Contains(count.Key)))
            .Select(count => count.Key)];
        var covered = inside.Count(tile => !tile.All(analyzer.IsBackground)) + rim.Count(tile => !tile.Except(border).All(analyzer.IsBackground));
        return [Avatar(game, counts), Sprites(analyzer, counts), Goals(analyzer, counts), Cover(covered, level.Width * level.Height)];
    }

    private static Check Avatar(GameDescription game, Dictionary<string, int> counts)
    {
        var avatars = game.GetAvatar().Sum(avatar => counts.GetValueOrDefault(avatar.Name));
        var surplus = avatars - game.PlayerCount;
        return new Check("avatar", avatars, Words.Count(avatars, "avatar"), $"exactly {game.PlayerCount}")
            .FailedIf(surplus != 0, 0, $"{(surplus > 0 ? "Remove" : "Add")} {Words.Count(Math.Abs(surplus), "avatar")}.");
    }

    private static Check Sprites(GameAnalyzer analyzer, Dictionary<string, int> counts)
    {
        string[] missing = [.. analyzer.RequiredSprites.Where(sprite => !counts.ContainsKey(sprite))];
        var (required, present) = (analyzer.RequiredSprites.Count, analyzer.RequiredSprites.Count - missing.Length);
        return new Check("sprites", present, $"{present} of the kinds that nothing spawns", $"all {required}")
            .FailedIf(missing.Length > 0, (double)present / required, $"Add at least one {Words.List(missing, "and")}.");
    }

    private static Check Goals(GameAnalyzer analyzer, Dictionary<string, int> counts)
    {
        const string Limit = "none";
        if (analyzer.FindEnding(counts.GetValueOrDefault) is not { } ending)
        {
            return new Check("goals", 0, "no count ends the game at its start", Limit);
        }

        var count = ending.Counted.Sum(counts.GetValueOrDefault);
        var names = Words.List(ending.Sprites, "or");
        return new Check("goals", 1, $"{count} {names} ends the game at its start", Limit)
            .FailedIf(true, 0, ending.EndsAboveLimit ? $"Place fewer than {ending.Limit} {names}." : $"Place more than {ending.Limit} {names}.");
    }

    private static Check Cover(int covered, int area)
    {
        var cover = (double)covered / area;
        int tooFew = (int)Math.Ceiling((decimal)LeastCover * area) - covered, tooMany = covered - (int)((decimal)MostCover * area);
        return new Check("cover", cover, $"{Words.Percent(cover)} of the tiles", $"{Words.Percent(LeastCover)} to {Words.Percent(MostCover)}")
            .FailedIf(tooFew > 0, cover / LeastCover, $"Put sprites on {Words.Count(tooFew, "more tile")}, or make the level smaller.")
            .FailedIf(tooMany > 0, (1 - cover) / (1 - MostCover), $"Clear {Words.Count(tooMany, "tile")}, or make the level larger.");
    }
}
