using Gvglg.Sdk;
using Gvglg.Site.Pages;

namespace Gvglg.Site.Playing;

/// <summary>Puts into short sentences what a game's rules make of each sprite for the first player.</summary>
internal sealed class SpriteNotes(GameDescription game)
{
    private const int MostSentences = 3;

    private readonly string[] forms = FormsOfPlayer(game);

    public string Describe(string sprite) =>
        forms.Contains(sprite) ? (sprite == forms[0] ? "You." : "You, in another form.")
        : game.GetSprite(sprite).IsAvatar ? (game.PlayerCount > 1 ? "The other player, who stands still." : "You, in another form.")
        : string.Join(' ', IsWeapon(sprite) ? ["Yours, with the space bar."] : WaysToClear(sprite).Concat(Effects(sprite)).Distinct().Take(MostSentences));

    public IEnumerable<string> WaysToClear(string sprite) =>
        Sentences(form => game.GetInteraction(sprite, form).Select(Taking)).Concat(
            from other in game.Analyzer.Sprites.Except(forms)
            where IsWeapon(other) || game.Analyzer.GoalSprites.Contains(sprite)
            from rule in game.GetInteraction(sprite, other).Where(Removes).Concat(game.GetInteraction(other, sprite).Where(rule => rule.KillsSecond))
            select IsWeapon(other) ? $"Hit it with your {other}{Points(rule)}." : $"It goes when it meets {other}{Points(rule)}.");

    private static string[] FormsOfPlayer(GameDescription game)
    {
        List<string> found = [.. game.Analyzer.StartingAvatars.Take(1)];
        for (var next = 0; next < found.Count; next++)
        {
            found.AddRange([.. game.Analyzer.GetForms(found[next]).Where(form => game.GetSprite(form).IsAvatar).Except(found)]);
        }

        return [.. found];
    }

    private static bool Removes(InteractionData rule) => rule.KillsFirst || rule.Type == "TransformTo";

    private static string Points(InteractionData rule) => rule.ScoreChange == 0 ? "" : $" ({rule.ScoreChange:+0;−0})";

    private static string Holding(InteractionData rule, int amount) => $"{(amount > 1 ? $"{amount} " : "")}{rule.Parameters.GetText("resource")}";

    // A rule that acts on the sprite when the player meets it.
    private static string? Taking(InteractionData rule) => rule.Type switch
    {
        "CollectResource" or "CollectResourceIfHeld" => "Pick it up",
        "KillIfOtherHasMore" => $"Reach it holding {Holding(rule, rule.Parameters.GetInt("limit"))}",
        "KillIfFromAbove" => "Land on it",
        "BounceForward" => "Push it",
        "TransformTo" => $"Touch it to make it {rule.Parameters.GetSprite("stype")}",
        _ => rule.KillsFirst ? "Reach it" : null,
    } is { } verb ? verb + Points(rule) : null;

    // A rule that acts on the player who meets the sprite.
    private static string? Suffering(InteractionData rule) => rule.Type switch
    {
        "SubtractHealthPoints" => "Hurts you",
        "AddHealthPoints" or "AddHealthPointsToMax" => "Heals you",
        "KillIfHasLess" => $"Deadly without {Holding(rule, rule.Parameters.GetInt("limit") + 1)}",
        "ChangeResource" => $"{(rule.Parameters.GetInt("value") < 0 ? "Costs" : "Gives")} you {rule.Parameters.GetText("resource")}",
        "TransformTo" => $"Makes you {rule.Parameters.GetSprite("stype")}",
        "TeleportToExit" => "Takes you elsewhere",
        "PullWithIt" => "Carries you",
        "BounceForward" => "Pushes you",
        "ShieldFrom" => $"Keeps you safe from {rule.Parameters.GetSprite("stype")}",
        "KillSprite" or "KillIfAlive" or "KillBoth" => "Deadly",
        _ => rule.KillsFirst ? "Can kill you" : rule.Blocks ? "Blocks you" : null,
    } is { } effect ? effect + Points(rule) : null;

    private bool IsWeapon(string sprite) => forms.Any(form => game.GetSprite(form).Emits.Contains(sprite));

    private IEnumerable<string> Effects(string sprite)
    {
        var effects = Sentences(form => game.GetInteraction(form, sprite).Select(Suffering)).ToList();

        // Bouncing off something that kills is not worth a word.
        return effects.Where(effect => effect != "Blocks you." || !effects.Contains("Deadly."))
            .Concat(game.GetSprite(sprite).Emits.Select(made => $"Sends out {made}."));
    }

    // What holds for only some forms of the player says for which.
    private IEnumerable<string> Sentences(Func<string, IEnumerable<string?>> phrasesOf) =>
        from form in forms
        from phrase in phrasesOf(form).OfType<string>().Distinct()
        group form by phrase into applies
        select applies.Count() == forms.Length ? $"{applies.Key}." : $"If you are {string.Join(" or ", applies)}: {applies.Key.Uncapitalised()}.";
}
