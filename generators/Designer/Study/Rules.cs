using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Answers from a game's rules what removes, makes and opens what.</summary>
internal sealed class Rules
{
    private readonly GameDescription game;
    private readonly GameAnalyzer analyzer;

    public Rules(GameDescription game)
    {
        (this.game, analyzer) = (game, game.Analyzer);
        TerminationData[] counters = [.. game.GetTerminationConditions().Where(ending => ending.IsCounter)];
        HashSet<string> Counted(bool wins, bool atNone) =>
        [
            .. counters.Where(ending => ending.Wins.Contains(true) == wins && ending.Holds(_ => 0) == atNone)
                .SelectMany(ending => ending.Counted).Where(name => !IsAvatar(name)),
        ];
        (Targets, Trophies, Wards, Omens) = (Counted(true, true), Counted(true, false), Counted(false, true), Counted(false, false));
        Shots = [.. analyzer.AvatarSprites.SelectMany(name => game.GetSprite(name).Emits).SelectMany(Offspring).Where(name => !IsAvatar(name))];
        WinsByTime = game.GetTerminationConditions().Any(ending => ending.Type == "Timeout" && (ending.Win || ending.Parameters.GetFlag("count_score")));
        CanBeWon = WinsByTime || game.GetTerminationConditions().Any(ending => ending.Wins.Contains(true) || ending.Parameters.GetFlag("count_score"));
        Core = TraceBack([.. Targets, .. Trophies, .. Wards, .. Omens]);
    }

    /// <summary>The sprites that win the game by dying out.</summary>
    public HashSet<string> Targets { get; }

    /// <summary>The sprites that win the game by appearing.</summary>
    public HashSet<string> Trophies { get; }

    /// <summary>The sprites that lose the game by dying out.</summary>
    public HashSet<string> Wards { get; }

    /// <summary>The sprites that lose the game by appearing.</summary>
    public HashSet<string> Omens { get; }

    /// <summary>What the avatar fires, and all that comes of it.</summary>
    public HashSet<string> Shots { get; }

    /// <summary>The sprites from which rules lead to one that ends the game.</summary>
    public HashSet<string> Core { get; }

    public bool WinsByTime { get; }

    public bool CanBeWon { get; }

    public bool IsAvatar(string name) => game.GetSprite(name).IsAvatar;

    /// <summary>A sprite, what it makes or becomes, and so on.</summary>
    public List<string> Offspring(string name)
    {
        List<string> all = [name];
        for (var i = 0; i < all.Count; i++)
        {
            all.AddRange([.. analyzer.GetSpawns(all[i]).Except(all)]);
        }

        return all;
    }

    /// <summary>The rules between two sprites, whichever is named first.</summary>
    public IEnumerable<InteractionData> Between(string one, string other) => game.GetInteraction(one, other).Union(game.GetInteraction(other, one));

    public IEnumerable<InteractionData> WithAvatar(string name) => analyzer.AvatarSprites.SelectMany(avatar => Between(avatar, name)).Distinct();

    public bool Has(string first, string second, params string[] effects) => game.GetInteraction(first, second).Any(rule => effects.Contains(rule.Type));

    /// <summary>The sprites that take part in destroying or replacing this one.</summary>
    public IEnumerable<string> Removers(string name) => game.Interactions.SelectMany(rule =>
        rule.FirstSprites.Contains(name) && (rule.KillsFirst || Replaces(rule)) ? rule.SecondSprites
        : rule.SecondSprites.Contains(name) && rule.KillsSecond ? rule.FirstSprites
        : RemovesFromAfar(rule, name) ? [.. rule.FirstSprites, .. rule.SecondSprites]
        : []).Distinct();

    /// <summary>The sprites whose meeting makes one of <paramref name="products"/>.</summary>
    public IEnumerable<string> Makers(IReadOnlyCollection<string> products) =>
        game.Interactions.Where(rule => Products(rule).Any(products.Contains))
            .SelectMany(rule => rule.FirstSprites.Concat(rule.SecondSprites).Concat(rule.Type == "TransformToAll" ? rule.Parameters.GetSprites("stype") : []))
            .Distinct();

    /// <summary>The sprites that the avatar must meet, and how often, before the rules treat its meeting with <paramref name="door"/> differently.</summary>
    public IEnumerable<(string Key, int Count)> KeysOf(string door)
    {
        IEnumerable<(string, int)> byResource =
            from rule in WithAvatar(door)
            where rule.Type is "KillIfOtherHasMore" or "KillIfHasLess" or "SpawnIfHasMore" or "CollectResourceIfHeld"
            let resource = rule.Parameters.GetText(rule.Type == "CollectResourceIfHeld" ? "heldResource" : "resource")
            let amount = rule.Parameters.GetInt("limit") + (rule.Type == "KillIfHasLess" ? 1 : 0)
            from source in SourcesOf(resource)
            select (source.Name, Math.Clamp((amount + source.Yield - 1) / source.Yield, 1, 100));
        IEnumerable<(string, int)> byForm =
            from rule in game.Interactions
            where rule.Type == "TransformTo" && rule.FirstSprites.Contains(analyzer.StartingAvatars[0])
            where rule.Sprites is [var form, ..] && IsAvatar(form) && Frees(form, door)
            from key in rule.SecondSprites
            select (key, 1);
        IEnumerable<(string, int)> bySwitch =
            from rule in game.Interactions
            where RemovesFromAfar(rule, door)
            from key in rule.FirstSprites.Concat(rule.SecondSprites)
            select (key, 1);
        return byResource.Concat(byForm).Concat(bySwitch).Where(key => key.Item1 != door && !IsAvatar(key.Item1)).Distinct();
    }

    /// <summary>The sprites that give the avatar a resource, and how much of it.</summary>
    public IEnumerable<(string Name, int Yield)> SourcesOf(string? resource) =>
        from rule in game.Interactions
        from source in rule.Type switch
        {
            "CollectResource" or "CollectResourceIfHeld" => rule.FirstSprites.Where(name => name == resource)
                .Select(name => (name, Math.Max(1, game.GetSprite(name).Parameters.GetInt("value")))),
            "ChangeResource" when rule.Parameters.GetText("resource") == resource && rule.Parameters.GetInt("value") > 0 =>
                rule.SecondSprites.Select(name => (name, rule.Parameters.GetInt("value"))),
            _ => [],
        }
        select source;

    private static bool Replaces(InteractionData rule) => rule.Type.StartsWith("Transform", StringComparison.Ordinal) && rule.Type != "TransformToAll";

    private static IEnumerable<string> Products(InteractionData rule) =>
        rule.Type == "TransformToAll" ? rule.Parameters.GetSprites("stypeTo")
        : Replaces(rule) || rule.Type.StartsWith("Spawn", StringComparison.Ordinal) ? rule.Parameters.GetSprites("stype")
        : [];

    private bool RemovesFromAfar(InteractionData rule, string name) =>
        rule.Type is "KillAll" or "TransformToAll" && rule.Parameters.GetSprite("stype") is { } victim
        && (victim == name || game.GetSprite(name).Parents.Contains(victim));

    private bool Frees(string form, string door)
    {
        bool Hinders(string avatar) => game.GetInteraction(avatar, door).Any(rule => rule.Blocks || rule.KillsFirst) || Has(door, avatar, "UndoAll");
        bool Removes(string avatar) => game.GetInteraction(door, avatar).Any(rule => rule.KillsFirst);
        var first = analyzer.StartingAvatars[0];
        return (Hinders(first) && !Hinders(form) && !Has(form, door, "TransformTo")) || (!Removes(first) && Removes(form));
    }

    private HashSet<string> TraceBack(HashSet<string> core)
    {
        for (var known = 0; known < core.Count;)
        {
            known = core.Count;
            string[] causes =
            [
                .. core.Where(name => Targets.Contains(name) || Wards.Contains(name)).SelectMany(Removers),
                .. core.SelectMany(KeysOf).Select(key => key.Key),
                .. Makers(core),
                .. analyzer.Sprites.Where(name => game.GetSprite(name).Emits.Any(core.Contains)),
            ];
            core.UnionWith(causes.Where(name => !IsAvatar(name) && !analyzer.IsBackground(name)));
        }

        return core;
    }
}
