using Gvglg.Sdk;
using Gvglg.Site.Pages;

namespace Gvglg.Site.Playing;

/// <summary>A game's endings in words, for the first player.</summary>
internal sealed class Goals(GameDescription game, Legend legend)
{
    private IEnumerable<TerminationData> Endings =>
        game.GetTerminationConditions().Where(ending => ending.IsCounter || ending.IsTimeout);

    public IEnumerable<Remark> Wins() =>
        Endings.Where(ending => ending.Win || ending.IsDecidedByScore).Select(Win).Distinct();

    public IEnumerable<Remark> Losses() =>
        Endings.Where(ending => !ending.Win && (ending.IsTimeout || !ending.IsDecidedByScore)).Select(Loss)
            .Concat(Endings.Any(ending => ending.IsTimeout) ? [] : [new Remark(null, "Time runs out")])
            .Distinct();

    private static int Seconds(TerminationData ending) => ending.Limit / Session.TicksPerSecond;

    private static string Names(TerminationData ending) => string.Join(" and ", ending.Named);

    // Sprites are named by their authors, some in the singular and some, such as stairs, in the plural.
    private static bool SoundsPlural(string name) => name is [.., not ('s' or 'u'), 's'];

    private Remark Win(TerminationData ending)
    {
        if (ending.IsTimeout)
        {
            return new Remark(null, ending.IsDecidedByScore
                ? $"Lead on points after {Seconds(ending)} seconds"
                : $"Last for {Seconds(ending)} seconds");
        }

        var (counted, names) = (CountedBy(ending), Names(ending));
        var title = ending switch
        {
            { EndsAboveLimit: true } => $"Make {ending.Limit} or more of {names}",
            { Limit: > 0 } => $"Leave {ending.Limit} of {names}",
            _ when counted.All(sprite => sprite.IsAvatar) && game.PlayerCount > 1 => "Beat the other player",
            _ when counted.All(IsWayOut) => $"Reach the {names}",
            _ => SoundsPlural(names) ? $"Clear all the {names}" : $"Clear every {names}",
        };
        title = ending.IsDecidedByScore ? $"Lead on points when {Loss(ending).Title.Uncapitalised()}" : title;
        return new Remark(counted.FirstOrDefault()?.Id, title, How(ending, counted));
    }

    private Remark Loss(TerminationData ending)
    {
        if (ending.IsTimeout)
        {
            return new Remark(null, ending.IsDecidedByScore
                ? $"You are behind after {Seconds(ending)} seconds"
                : $"{Seconds(ending)} seconds pass");
        }

        var (counted, names) = (CountedBy(ending), Names(ending));
        var title = ending switch
        {
            { EndsAboveLimit: true, Limit: 1 } => $"Any {names} {(SoundsPlural(names) ? "appear" : "appears")}",
            { EndsAboveLimit: true } => $"There are {ending.Limit} or more of {names}",
            { Limit: > 0 } => $"Only {ending.Limit} of {names} are left",
            _ when counted is not [] && counted.All(sprite => sprite.IsAvatar) => "You die",
            _ => $"No {names} {(SoundsPlural(names) ? "are" : "is")} left",
        };
        return new Remark(null, title + Culprits(ending, counted));
    }

    /// <summary>What brings a loss about, where that is not the player's death.</summary>
    private string Culprits(TerminationData ending, SpriteData[] counted)
    {
        var names = counted.Where(sprite => !sprite.IsAvatar).Select(sprite => sprite.Name).ToList();
        var causes = ending.EndsAboveLimit
            ? game.Mechanics.Deeds.Where(deed => deed.Products.Intersect(names).Any()).SelectMany(deed => deed.Seconds)
            : names.SelectMany(game.Mechanics.GetRemovers);
        var culprits = game.Analyzer.Sprites.Intersect(causes).Except(game.Analyzer.AvatarSprites).ToList();
        return culprits.Count == 0 ? "" : $" (beware of {string.Join(" and ", culprits)})";
    }

    private string How(TerminationData ending, SpriteData[] counted) => Briefing.Paragraph(counted.SelectMany(
        sprite => ending.EndsAboveLimit ? legend.GetWaysToAppear(sprite.Name) : legend.GetWaysToClear(sprite.Name)));

    private bool IsWayOut(SpriteData sprite) => sprite is { IsPortal: true, Emits: [] }
        && game.Mechanics.GetRemovers(sprite.Name).Any(game.Analyzer.AvatarSprites.Contains);

    private SpriteData[] CountedBy(TerminationData ending) =>
        [.. ending.Counted.Distinct().Where(game.Analyzer.Sprites.Contains).Select(game.GetSprite)];
}
