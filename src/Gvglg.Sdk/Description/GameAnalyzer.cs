namespace Gvglg.Sdk;

/// <summary>
/// What each sprite of a game is for, worked out from the rules and the mapping alone. Its lists hold only sprites that can be in a game:
/// no abstract parent, and no implicit sprite that the game makes no use of.
/// </summary>
public sealed class GameAnalyzer
{
    private readonly GameDescription game;
    private readonly Offspring offspring;
    private readonly HashSet<string> mapped;
    private readonly HashSet<string> abstracts;
    private readonly Dictionary<string, SpriteRole> roles;
    private readonly Dictionary<string, int> priorities;
    private readonly Scenery scenery;

    /// <summary>Analyses a game. <see cref="GameDescription.Analyzer"/> keeps one ready.</summary>
    public GameAnalyzer(GameDescription game)
    {
        this.game = game;
        var all = game.Sprites;
        offspring = game.Mechanics.Offspring;
        mapped = MappedSprites(game);
        abstracts = [.. all.Where(IsOnlyAParent).Select(sprite => sprite.Name)];
        priorities = all.ToDictionary(sprite => sprite.Name, sprite => game.Interactions.Count(rule => Applies(rule, sprite.Name)));
        Sprites = [.. all.Where(sprite => !abstracts.Contains(sprite.Name) && !IsUnusedDefault(sprite)).Select(sprite => sprite.Name)];

        var finder = new RoleFinder(game, Sprites.Where(name => game.GetSprite(name).IsAvatar));
        roles = all.ToDictionary(sprite => sprite.Name, finder.RoleOf);
        foreach (var parent in all.Where(sprite => abstracts.Contains(sprite.Name) && !sprite.IsAvatar))
        {
            roles[parent.Name] = parent.Descendants.Where(Sprites.Contains).Select(name => roles[name]).Distinct().ToList() is [var shared]
                ? shared
                : SpriteRole.Other;
        }

        AvatarSprites = WithRole(SpriteRole.Avatar);
        SolidSprites = WithRole(SpriteRole.Solid);
        HarmfulSprites = WithRole(SpriteRole.Harmful);
        CollectibleSprites = WithRole(SpriteRole.Collectible);
        OtherSprites = WithRole(SpriteRole.Other);
        SpawnedSprites = [.. Sprites.Where(offspring.MadeByOthers.Contains)];
        GoalSprites = [.. Sprites.Where(name => game.GetTerminationConditions().Any(termination => termination.Counted.Contains(name)))];
        StartingAvatars = ChooseStartingAvatars();
        scenery = new Scenery(game, this, mapped);
        PlaceableSprites = [.. Sprites.Where(IsPlaceable)];
        RequiredSprites = [.. PlaceableSprites.Where(name => !IsSpawned(name))];

        int[] rewards = [.. game.Interactions.SelectMany(rule => rule.Parameters.GetInts("scoreChange")).Where(change => change > 0).DefaultIfEmpty()];
        (MinScoreUnit, MaxScoreUnit) = (rewards.Min(), rewards.Max());
    }

    /// <summary>Every sprite that can be in a game.</summary>
    public IReadOnlyList<string> Sprites { get; }

    /// <summary>Every form of the avatar.</summary>
    public IReadOnlyList<string> AvatarSprites { get; }

    /// <summary>The sprites that block the avatar and do nothing else with it.</summary>
    public IReadOnlyList<string> SolidSprites { get; }

    /// <summary>The sprites that can kill the avatar, or spawn something that can.</summary>
    public IReadOnlyList<string> HarmfulSprites { get; }

    /// <summary>The harmless sprites that can be destroyed by meeting the avatar.</summary>
    public IReadOnlyList<string> CollectibleSprites { get; }

    /// <summary>The sprites with none of the four roles above.</summary>
    public IReadOnlyList<string> OtherSprites { get; }

    /// <summary>The sprites that some other sprite spawns or becomes.</summary>
    public IReadOnlyList<string> SpawnedSprites { get; }

    /// <summary>The sprites that a termination counts. The avatar is usually among them.</summary>
    public IReadOnlyList<string> GoalSprites { get; }

    /// <summary>The form in which each player starts.</summary>
    public IReadOnlyList<string> StartingAvatars { get; }

    /// <summary>The sprites that are meant to be put in a level, apart from avatars and background.</summary>
    public IReadOnlyList<string> PlaceableSprites { get; }

    /// <summary>The placeable sprites that nothing else spawns: a level that lacks one leaves part of the game out.</summary>
    public IReadOnlyList<string> RequiredSprites { get; }

    /// <summary>The sprites that things stand on: floor, grass, sky.</summary>
    public IReadOnlyList<string> BackgroundSprites => scenery.Background;

    /// <summary>The sprites of a tile with nothing on it. Empty if the game has no background.</summary>
    public IReadOnlyList<string> EmptyTile => scenery.EmptyTile;

    /// <summary>The sprite best fit to enclose a level: a solid one if there is any, or else a harmless one that blocks the avatar.</summary>
    public string? BorderSprite => scenery.Border;

    /// <summary>The smallest reward of any rule, or 0 if none gives one.</summary>
    public int MinScoreUnit { get; }

    /// <summary>The largest reward of any rule, or 0 if none gives one.</summary>
    public int MaxScoreUnit { get; }

    /// <summary>The sprite's role. An abstract parent has the role that all its children share, if they do.</summary>
    public SpriteRole GetRole(string sprite) => roles[sprite];

    /// <summary>The number of rules that apply to the sprite.</summary>
    public int GetPriority(string sprite) => priorities[sprite];

    /// <summary>Whatever the sprite can spawn or become in one step, by its class or by a rule.</summary>
    public IReadOnlyList<string> GetSpawns(string sprite) => [.. offspring.Spawns[sprite].Union(offspring.Becomes[sprite])];

    /// <summary>What rules can turn the sprite into in one step.</summary>
    public IReadOnlyList<string> GetForms(string sprite) => [.. offspring.Becomes[sprite]];

    /// <summary>The sprites of a tile that holds <paramref name="sprite"/>: those that the game's mapping stacks with it, and background.</summary>
    public IReadOnlyList<string> GetTile(string sprite) => scenery.TileOf(sprite);

    /// <summary>Whether some other sprite spawns or becomes this one.</summary>
    public bool IsSpawned(string sprite) => offspring.MadeByOthers.Contains(sprite);

    /// <summary>Whether the sprite is one that things stand on.</summary>
    public bool IsBackground(string sprite) => scenery.Background.Contains(sprite);

    /// <summary>Whether the sprite only groups others, and is itself neither mapped nor spawned.</summary>
    public bool IsAbstract(string sprite) => abstracts.Contains(sprite);

    /// <summary>The first termination that would end a game at once, when <paramref name="countOf"/> gives the number of each sprite.</summary>
    public TerminationData? FindEnding(Func<string, int> countOf)
    {
        var heldOff = false;
        foreach (var termination in game.GetTerminationConditions())
        {
            if (termination.HoldsOff)
            {
                heldOff = termination.Holds(countOf);
            }
            else if (!heldOff && termination.Holds(countOf))
            {
                return termination;
            }
        }

        return null;
    }

    /// <summary>Whether the sprite has any bearing on play.</summary>
    internal bool Matters(string name) =>
        priorities[name] > 0 || GoalSprites.Contains(name) || game.GetSprite(name).Emits.Count > 0 || IsNamedInParameters(game.GetSprite(name));

    private static bool Applies(InteractionData rule, string sprite) => rule.FirstSprites.Contains(sprite) || rule.SecondSprites.Contains(sprite);

    // Every game has 'w' for wall and 'A' for avatar unless it says otherwise, which is no sign that it wants a parent of mapped sprites placed.
    private static HashSet<string> MappedSprites(GameDescription game)
    {
        var mapping = game.GetLevelMapping();
        HashSet<string> declared = [.. mapping.Where(entry => !game.Definition.IsDefaultMapping(entry.Key)).SelectMany(entry => entry.Value)];
        return [.. declared, .. mapping.SelectMany(entry => entry.Value).Where(name => !game.GetSprite(name).Descendants.Any(declared.Contains))];
    }

    private bool IsNamedInParameters(SpriteData sprite) =>
        game.Sprites.Select(other => other.Parameters)
            .Concat(game.Interactions.Select(rule => (rule.Delayed ?? rule).Parameters))
            .SelectMany(parameters => parameters.SpriteNames)
            .Any(name => name == sprite.Name || sprite.Parents.Contains(name));

    private bool IsOnlyAParent(SpriteData sprite) =>
        !sprite.CanBeCreated || (sprite.Descendants.Count > 0 && !mapped.Contains(sprite.Name) && !offspring.MadeByOthers.Contains(sprite.Name));

    private bool IsUnusedDefault(SpriteData sprite) =>
        sprite.IsImplicit && priorities[sprite.Name] == 0 && (!sprite.IsAvatar || HasOwnAvatar);

    private bool HasOwnAvatar => game.Sprites.Any(sprite => sprite is { IsAvatar: true, IsImplicit: false });

    private string[] WithRole(SpriteRole role) => [.. Sprites.Where(name => roles[name] == role)];

    private bool IsPlaceable(string name)
    {
        var sprite = game.GetSprite(name);
        // An unmapped resource is a counter, and an unmapped spawned sprite is a shot or a marker.
        var isMeantForLevels = mapped.Contains(name) || (!IsSpawned(name) && !sprite.IsResource && priorities[name] > 0);
        var endsByItself =
            game.GetTerminationConditions().Any(ending => ending.IsCounter && !ending.Holds(_ => 0) && ending.Holds(other => other == name ? 1 : 0));
        return isMeantForLevels && !sprite.IsAvatar && !IsBackground(name) && !endsByItself;
    }

    private string[] ChooseStartingAvatars()
    {
        char FirstCharacter(string name) => game.GetLevelMapping().Where(entry => entry.Value.Contains(name)).Select(entry => entry.Key).DefaultIfEmpty().Min();
        List<string> candidates =
            [.. AvatarSprites.OrderBy(name => !mapped.Contains(name)).ThenBy(name => FirstCharacter(name) != 'A').ThenBy(IsSpawned).ThenBy(FirstCharacter)];
        List<string> chosen = [];
        while (chosen.Count < game.PlayerCount && candidates.Count > 0)
        {
            HashSet<string> taken = [.. chosen.SelectMany(game.Mechanics.GetForms)];
            chosen.Add(candidates.OrderBy(name => !mapped.Contains(name)).ThenBy(chosen.Contains).ThenBy(taken.Contains).First());
        }

        return [.. chosen];
    }
}
