using Gvglg.Sdk;

namespace Gvglg.Site.Playing;

/// <summary>A line of the goal or the legend.</summary>
/// <param name="Sprite">The id of the sprite to show beside it, if there is one.</param>
public sealed record Remark(int? Sprite, string Title, string Detail = "");

/// <summary>A game in words, worked out from its description alone, so it is the same beside every level.</summary>
/// <param name="Use">What the space bar does, or null.</param>
public sealed record Briefing(
    IReadOnlyList<Remark> Wins, IReadOnlyList<Remark> Losses, IReadOnlyList<Remark> Legend, string? Use)
{
    private const int LongestRepeat = 50;

    /// <summary>Whether the space bar takes the avatar upwards, and the up key has no other job.</summary>
    public bool UseLifts { get; private init; }

    public static Briefing Of(GameDescription game)
    {
        var (notes, analyzer) = (new SpriteNotes(game), game.Analyzer);
        var endings = game.GetTerminationConditions().Where(ending => ending.Type != "StopCounter").ToLookup(ending => ending.Win);
        var timeLimit = game.GetTerminationConditions().Any(ending => ending.Type == "Timeout") ? [] : new[] { new Remark(null, "Time runs out") };
        var legend = analyzer.Sprites.Where(name => !game.GetSprite(name).Parameters.GetFlags("invisible").Contains(true))
            .Select(name => new Remark(game.GetSprite(name).Id, name, notes.Describe(name)))
            .Where(line => line.Detail is not [] || !analyzer.IsBackground(line.Title))
            .OrderBy(line => Prominence(analyzer, line.Title)).ToList();
        var avatar = game.GetSprite(analyzer.StartingAvatars is [var first, ..] ? first : "avatar");
        return new Briefing(
            [.. endings[true].Select(ending => Describe(game, notes, ending)).Distinct()],
            [.. endings[false].Select(ending => Describe(game, notes, ending)).Concat(timeLimit).Distinct()],
            [.. legend.Select(line => Shortened(line, legend.Find(other => other.Detail == line.Detail)!))],
            UseOf(game, avatar))
        {
            UseLifts = avatar.Type is "PlatformerAvatar" or "BirdAvatar",
        };
    }

    private static Remark Shortened(Remark line, Remark firstAlike) =>
        line != firstAlike && line.Detail.Length > LongestRepeat ? line with { Detail = $"Like {firstAlike.Title}." } : line;

    private static int Prominence(GameAnalyzer analyzer, string sprite) => analyzer.GetRole(sprite) switch
    {
        SpriteRole.Avatar => 0,
        _ when analyzer.GoalSprites.Contains(sprite) => 1,
        SpriteRole.Collectible => 2,
        SpriteRole.Harmful => 3,
        SpriteRole.Solid => 5,
        _ => 4,
    };

    private static string? UseOf(GameDescription game, SpriteData avatar) =>
        avatar.Type is "PlatformerAvatar" or "WizardAvatar" ? "jump"
        : avatar.Type is "BirdAvatar" ? "flap"
        : avatar.Emits is [var shot, ..] ? $"{(game.GetSprite(shot).MovesByItself ? "fire" : "use")} {shot}"
        : null;

    private static Remark Describe(GameDescription game, SpriteNotes notes, TerminationData ending)
    {
        if (!ending.IsCounter)
        {
            var seconds = ending.Limit / Session.TicksPerSecond;
            return new Remark(null, ending.Parameters.GetFlag("count_score") ? $"You are behind after {seconds} seconds"
                : ending.Win ? $"Last for {seconds} seconds" : $"{seconds} seconds pass");
        }

        string[] counted = [.. ending.Counted.Distinct().Where(game.Analyzer.Sprites.Contains)];
        if (ending is { Win: false, Limit: 0, EndsAboveLimit: false } && counted is not [] && counted.All(name => game.GetSprite(name).IsAvatar))
        {
            return new Remark(null, "You die");
        }

        var (what, limit) = (string.Join(" and ", ending.Sprites), ending.Limit);
        var title = (ending.Win, ending.EndsAboveLimit, limit) switch
        {
            (true, true, _) => $"Make {limit} or more of {what}",
            (true, false, 0) => $"Clear every {what}",
            (true, false, _) => $"Leave {limit} of {what}",
            (false, true, 1) => $"Any {what} appears",
            (false, true, _) => $"There are {limit} or more of {what}",
            (false, false, 0) => $"No {what} is left",
            (false, false, _) => $"Only {limit} of {what} are left",
        };
        var how = ending is { Win: true, EndsAboveLimit: false } ? string.Join(' ', counted.SelectMany(notes.WaysToClear).Distinct().Take(3)) : "";
        return new Remark(counted is [var first, ..] ? game.GetSprite(first).Id : null, title, how);
    }
}
