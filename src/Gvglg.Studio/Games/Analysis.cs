using Gvglg.Hosting;
using Gvglg.Site.Playing;

namespace Gvglg.Studio.Games;

/// <summary>What <c>describe</c> says of a game, with pictures, and what a player would be told of it.</summary>
internal sealed record Analysis(GameSummary Summary, string Backdrop, List<Analysis.Sprite> Sprites, List<string> Wins, List<string> Losses)
{
    // Pictures are painted again at each key, so a game of hundreds of sprites gets them for the first few.
    private const int MostIcons = 64;

    public static Analysis Of(GameKit kit, CancellationToken cancellation)
    {
        var (game, summary) = (kit.Description, GameSummary.Of(kit.Description));
        return new Analysis(
            summary,
            kit.Backdrop,
            [.. summary.Sprites.Select(Describe)],
            [.. kit.Briefing.Wins.Select(win => win.Title)],
            [.. kit.Briefing.Losses.Select(loss => loss.Title)]);

        Sprite Describe(GameSummary.Sprite sprite, int id)
        {
            cancellation.ThrowIfCancellationRequested();
            return new Sprite(sprite.Notes(), id < MostIcons && game.Analyzer.Sprites.Contains(sprite.Name) ? kit.Icon(id) : null);
        }
    }

    /// <summary>Goes with the summary's sprite of the same number.</summary>
    internal sealed record Sprite(string Notes, string? Icon);
}
