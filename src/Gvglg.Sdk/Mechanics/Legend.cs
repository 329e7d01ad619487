namespace Gvglg.Sdk;

/// <summary>Puts into short sentences what a game's rules make of each sprite, for the first player.</summary>
public sealed class Legend
{
    private const string Blocks = "Blocks you";
    private const string Deadly = "Deadly";
    private const string Hurts = "Hurts you";
    private const string Reach = "Reach it";

    private readonly GameDescription game;
    private readonly Mechanics mechanics;
    private readonly string[] forms;

    /// <summary>The legend of a game.</summary>
    public Legend(GameDescription game)
    {
        this.game = game;
        mechanics = game.Mechanics;
        forms = [.. game.Analyzer.StartingAvatars.Take(1).SelectMany(mechanics.GetForms).Where(IsAvatar)];
    }

    /// <summary>What a player should know of a sprite, the most important first.</summary>
    public IReadOnlyList<string> Describe(string sprite)
    {
        if (IsAvatar(sprite))
        {
            var who = forms is [var start, ..] && sprite == start ? "You."
                : forms.Contains(sprite) || game.PlayerCount == 1 ? "You, in another form."
                : "The other player.";
            return [who, .. mechanics.GetDeedsOn(sprite).Select(Ageing).OfType<string>()];
        }

        if (WeaponOf(sprite) is { } weapon)
        {
            return weapon.Ammunition is { } spent ? ["Your weapon.", $"Each use spends {spent}."] : ["Your weapon."];
        }

        List<string> sentences = [.. GetWaysToClear(sprite), .. Harms(sprite), .. Effects(sprite), .. Habits(sprite)];

        // Bouncing off something that kills is not worth a word, nor is a shot's vanishing as it hits.
        sentences.RemoveAll(sentence => sentence == $"{Blocks}." && sentences.Contains($"{Deadly}."));
        sentences.RemoveAll(sentence => sentence == $"{Reach}." && sentences.Contains($"{Hurts}."));
        return [.. sentences.Distinct().GroupBy(ConditionOf).Select(Joined)];
    }

    /// <summary>How a sprite is taken out of play, by the player or by what counts towards an ending.</summary>
    public IEnumerable<string> GetWaysToClear(string sprite) =>
        ForEachForm(form => mechanics.GetDeedsOn(sprite, form).Select(Taking)).Concat(
            from other in game.Analyzer.Sprites.Except(forms)
            where WeaponOf(other) is not null || game.Analyzer.GoalSprites.Contains(sprite)
            from deed in mechanics.GetDeedsBetween(sprite, other)
            where deed.GetRemovers(sprite).Contains(other)
            select WeaponOf(other) is null
                ? $"It goes when it meets {other}{Points(deed)}."
                : $"Hit it with your {other}{Points(deed)}.").Distinct();

    /// <summary>How a sprite comes into play.</summary>
    public IEnumerable<string> GetWaysToAppear(string sprite) =>
        from deed in mechanics.Deeds
        where deed.Products.Contains(sprite) && deed.Seconds.Count > 0
        select $"It comes when {deed.Rule.First} meets {string.Join(" or ", deed.Rule.Seconds)}.";

    /// <summary>The words before a sentence's colon, or else the whole of it.</summary>
    private static string ConditionOf(string sentence) => sentence.Split(':')[0];

    private static string Joined(IGrouping<string, string> sentences) =>
        sentences.Aggregate((sofar, next) => $"{sofar[..^1]};{next[(sentences.Key.Length + 1)..]}");

    private static string Points(Deed deed) => deed.Rule.ScoreChange == 0 ? "" : $" ({deed.Rule.ScoreChange:+0;−0})";

    private static string Amount(int amount, string resource) => amount > 1 ? $"{amount} {resource}" : resource;

    /// <summary>A deed that acts on a sprite when the player meets it.</summary>
    private static string? Taking(Deed deed) => deed switch
    {
        { Collects: true, Needs: { } tool } => $"Pick it up holding {Amount(tool.Amount, tool.Resource)}",
        { Collects: true } => "Pick it up",
        { Needs: { Holder: Party.Second } key } => $"Reach it holding {Amount(key.Amount, key.Resource)}",
        { When: Circumstance.FromAbove } => "Land on it",
        { Moves: Movement.Pushed } => "Push it",
        { Becomes: [_, ..] } => $"Touch it to make it {string.Join(" or ", deed.Becomes)}",
        { RemovesFirst: true } => Reach,
        _ => null,
    } is { } verb ? verb + Points(deed) : null;

    /// <summary>A deed that acts on the player who meets a sprite.</summary>
    private static string? Suffering(Deed deed, string form) => deed switch
    {
        { Health: < 0, KillsElsewhere: [] } => Hurts,
        { Health: > 0 } => "Heals you",
        { RemovesFirst: true, Needs: { IsCeiling: true } lack } =>
            $"Deadly without {Amount(lack.Amount + 1, lack.Resource)}",
        { Needs: { } needs, Creates: [var made, ..] } => needs.IsCeiling
            ? $"Gives you {made} while you hold at most {needs.Amount} {needs.Resource}"
            : $"Gives you {made} for {Amount(needs.Amount, needs.Resource)}",
        _ when deed.GetResourceChange(form) is { Holder: Party.First } change =>
            $"{(change.Amount < 0 ? "Costs" : "Gives")} you {change.Resource}",
        { Becomes: [_, ..] } => $"Makes you {string.Join(" or ", deed.Becomes)}",
        { Moves: Movement.Teleported } => "Takes you elsewhere",
        { Moves: Movement.Carried } => "Carries you",
        { Moves: Movement.Pushed } => "Pushes you",
        { Moves: Movement.Steered } => "Sends you its way",
        { ShieldsFrom: { } danger } => $"Keeps you safe from {danger}",
        { RemovesFirst: true, Needs: null, When: Circumstance.Always or Circumstance.SecondIsAlive } => Deadly,
        { RemovesFirst: true } => "Can kill you",
        { Blocks: not Party.None } => Blocks,
        _ => null,
    } is { } effect ? effect + Points(deed) : null;

    /// <summary>A deed that time does to the player.</summary>
    private static string? Ageing(Deed deed) => deed switch
    {
        { Timer: null } or { Seconds: [_, ..] } => null,
        { Health: < 0 } => "Your health runs down with time.",
        { Becomes: [var next, ..] } => $"In time you become {next}.",
        { RemovesFirst: true, Needs: { IsCeiling: true } lack } => $"You die without {lack.Resource}.",
        _ => null,
    };

    private bool IsAvatar(string sprite) => game.GetSprite(sprite).IsAvatar;

    private Weapon? WeaponOf(string sprite) =>
        mechanics.Weapons.FirstOrDefault(weapon => weapon.Shot == sprite && forms.Contains(weapon.Avatar));

    private IEnumerable<string> Effects(string sprite) =>
        ForEachForm(form => mechanics.GetDeedsOn(form, sprite).Select(deed => Suffering(deed, form)))
            .Concat(ForEachForm(form => mechanics.GetDeedsBetween(form, sprite).SelectMany(Switching)));

    private IEnumerable<string> Switching(Deed deed) =>
    [
        .. deed.KillsElsewhere.Where(name => !IsAvatar(name)).Select(name => $"Clears {name}"),
        .. deed is { Becomes: [], Replaces: var (old, heir) } ? [$"Turns {old} into {heir}"] : Array.Empty<string>(),
    ];

    /// <summary>How a sprite can lose the game without touching the player.</summary>
    private IEnumerable<string> Harms(string sprite) =>
        (from ward in game.Analyzer.PlaceableSprites.Where(mechanics.Stakes.Wards.Contains)
         where ward != sprite && mechanics.GetRemovers(ward).Contains(sprite)
         select $"Destroys {ward}.").Concat(
            from deed in mechanics.Deeds
            where deed.Seconds.Contains(sprite)
            from omen in deed.Becomes.Where(mechanics.Stakes.Omens.Contains)
            select $"Turns {deed.Rule.First} into {omen}.");

    private IEnumerable<string> Habits(string name)
    {
        var sprite = game.GetSprite(name);
        var targets = sprite.Targets.Select(target => forms.Contains(target) ? "you" : target).Distinct().ToList();
        if (targets.Count > 0)
        {
            yield return $"{(sprite.Flees ? "Flees from" : "Chases")} {string.Join(" and ", targets)}.";
        }

        foreach (var portal in game.Analyzer.Sprites.Where(other => game.GetSprite(other).Exits.Contains(name)))
        {
            yield return $"Where {portal} leads.";
        }

        foreach (var made in sprite.Emits)
        {
            yield return $"Sends out {made}.";
        }

        foreach (var weapon in mechanics.Weapons.Where(weapon => weapon.Ammunition == sprite.Pickup?.Resource))
        {
            if (weapon.Ammunition is not null && forms.Contains(weapon.Avatar))
            {
                yield return $"Loads your {weapon.Shot}.";
            }
        }
    }

    // What holds for only some forms of the player says for which.
    private IEnumerable<string> ForEachForm(Func<string, IEnumerable<string?>> phrasesOf) =>
        from form in forms
        from phrase in phrasesOf(form).OfType<string>().Distinct()
        group form by phrase into applies
        select applies.Count() == forms.Length
            ? $"{applies.Key}."
            : $"If you are {string.Join(" or ", applies)}: {char.ToLowerInvariant(applies.Key[0])}{applies.Key[1..]}.";
}
