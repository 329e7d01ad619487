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
    private const int MostSentences = 3;

    /// <summary>Whether the space bar takes the avatar upwards, and the up key has no other job.</summary>
    public bool UseLifts { get; private init; }

    public static Briefing Of(GameDescription game)
    {
        var legend = new Legend(game);
        var goals = new Goals(game, legend);
        var avatar = game.GetSprite(game.Analyzer.StartingAvatars is [var first, ..] ? first : "avatar");
        return new Briefing([.. goals.Wins()], [.. goals.Losses()], LinesOf(game, legend), UseOf(game, avatar))
        {
            UseLifts = avatar is { Jumps: true, Emits: [] },
        };
    }

    internal static string Paragraph(IEnumerable<string> sentences) =>
        string.Join(' ', sentences.Distinct().Take(MostSentences));

    private static Remark[] LinesOf(GameDescription game, Legend legend)
    {
        var lines = game.Analyzer.Sprites.Select(game.GetSprite)
            .Where(sprite => !sprite.Parameters.GetFlags("invisible").Contains(true))
            .Select(sprite => new Remark(sprite.Id, sprite.Name, Paragraph(legend.Describe(sprite.Name))))
            .Where(line => line.Detail is not [] || !game.Analyzer.IsBackground(line.Title))
            .OrderBy(line => Prominence(game.Analyzer, line.Title))
            .ToList();
        return [.. lines.Select(line => Shortened(line, lines.Find(other => other.Detail == line.Detail)!))];
    }

    private static Remark Shortened(Remark line, Remark firstAlike) =>
        line != firstAlike && line.Detail.Length > LongestRepeat
            ? line with { Detail = $"Like {firstAlike.Title}." }
            : line;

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
        avatar.Jumps ? "jump"
        : avatar.Emits is [var shot, ..] ? $"{(game.GetSprite(shot).MovesByItself ? "fire" : "use")} {shot}"
        : null;
}
