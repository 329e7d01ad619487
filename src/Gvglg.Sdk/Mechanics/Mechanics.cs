namespace Gvglg.Sdk;

/// <summary>
/// One model of what a game's rules mean: who can become what, what each deed needs and spends, and what the win
/// depends on. It comes from the rules alone, so it says what is possible in some level. Thread-safe.
/// </summary>
public sealed class Mechanics
{
    private readonly GameDescription game;
    private readonly ILookup<string, Deed> deedsByFirst;
    private readonly Lazy<Stakes> stakes;

    internal Mechanics(GameDescription game)
    {
        this.game = game;
        Deeds = [.. game.Interactions.Select(rule => new Deed(game, rule)).Where(deed => deed.CanHappen)];
        deedsByFirst = Deeds.SelectMany(deed => deed.Firsts, (deed, first) => (deed, first))
            .ToLookup(pair => pair.first, pair => pair.deed);
        Offspring = new Offspring(game, Deeds);
        Weapons = [.. game.Sprites.Where(sprite => sprite.IsAvatar).SelectMany(WeaponsOf)];
        stakes = new Lazy<Stakes>(() => new Stakes(game));
    }

    /// <summary>The rules that can do anything, in the file's order.</summary>
    public IReadOnlyList<Deed> Deeds { get; }

    /// <summary>What each form of the avatar can fire, build or leave behind.</summary>
    public IReadOnlyList<Weapon> Weapons { get; }

    /// <summary>What wins and loses the game, and what leads there.</summary>
    public Stakes Stakes => stakes.Value;

    internal Offspring Offspring { get; }

    /// <summary>What can happen to a sprite, whatever it meets.</summary>
    public IEnumerable<Deed> GetDeedsOn(string first) => deedsByFirst[first];

    /// <summary>What happens to <paramref name="first"/> when it meets <paramref name="second"/>.</summary>
    public IEnumerable<Deed> GetDeedsOn(string first, string second) =>
        deedsByFirst[first].Where(deed => deed.Seconds.Contains(second));

    /// <summary>What happens when two sprites meet, to either of them.</summary>
    public IEnumerable<Deed> GetDeedsBetween(string one, string other) =>
        GetDeedsOn(one, other).Union(GetDeedsOn(other, one));

    /// <summary>What happens when a sprite meets any form of the avatar.</summary>
    public IEnumerable<Deed> GetDeedsWithAvatar(string sprite) =>
        game.Analyzer.AvatarSprites.SelectMany(avatar => GetDeedsBetween(avatar, sprite)).Distinct();

    /// <summary>The health that a sprite loses in a tick by time alone, on average.</summary>
    public double GetDrain(string sprite) => GetDeedsOn(sprite)
        .Sum(deed =>
            deed is { Health: < 0, Seconds: [], Timer.Period: { } period } ? -(double)deed.Health / period : 0);

    /// <summary>Whether a rule keeps <paramref name="mover"/> out of <paramref name="obstacle"/>.</summary>
    public bool IsBlocked(string mover, string obstacle) =>
        GetDeedsOn(mover, obstacle).Any(deed => deed.Blocks.HasFlag(Party.First));

    /// <summary>A sprite and all that it can become, the nearest first.</summary>
    public IReadOnlyList<string> GetForms(string sprite) => Offspring.Reach(sprite, name => Offspring.Becomes[name]);

    /// <summary>A sprite, what it makes or becomes, what those do, and so on.</summary>
    public IReadOnlyList<string> GetOffspring(string sprite) =>
        Offspring.Reach(sprite, name => Offspring.Spawns[name].Concat(Offspring.Becomes[name]));

    /// <summary>The sprites that take part in destroying or replacing this one.</summary>
    public IEnumerable<string> GetRemovers(string sprite) =>
        Deeds.SelectMany(deed => deed.GetRemovers(sprite)).Distinct();

    /// <summary>The sprites whose meeting makes this one, and those that are turned into it from afar.</summary>
    public IEnumerable<string> GetMakers(string sprite) =>
        Deeds.Where(deed => deed.Products.Contains(sprite))
            .SelectMany(deed => deed.Firsts.Concat(deed.Seconds).Concat(deed.Replaces is var (old, _) ? [old] : []))
            .Distinct();

    /// <summary>The sprites that give a resource to what meets them, and how much at a time.</summary>
    public IEnumerable<(string Sprite, int Amount)> GetSources(string resource) =>
        (from deed in Deeds
         from first in deed.Firsts
         let gain = deed.GetResourceChange(first)
         where gain is { Amount: > 0 } && gain.Resource == resource
         from source in gain.Holder == Party.Second ? [first] : deed.Seconds
         select (source, gain.Amount)).Distinct();

    /// <summary>
    /// The sprites that the first player must meet, and how often, before its meeting with <paramref name="door"/> goes
    /// another way: they give it a resource, change its form, or take the door away.
    /// </summary>
    public IEnumerable<(string Sprite, int Count)> GetKeys(string door) => new KeyFinder(game, door).Find();

    /// <summary>
    /// Whether the deed sends its first sprite on its way: pushed, or as a sprite that flies straight.
    /// </summary>
    public bool IsPush(Deed deed) => deed.Moves == Movement.Pushed
        || deed.Becomes.Select(game.GetSprite).Any(form => form is { Gait: Gait.Straight, MovesByItself: true });

    private static IEnumerable<Weapon> WeaponsOf(SpriteData avatar) =>
        avatar.Emits.Select(shot => new Weapon(avatar.Name, shot, avatar.GetAmmunition(shot)));
}

/// <summary>Something that an avatar makes when its player acts.</summary>
/// <param name="Avatar">The form that has it.</param>
/// <param name="Shot">The sprite that it makes.</param>
/// <param name="Ammunition">The resource that each use spends, if any.</param>
public sealed record Weapon(string Avatar, string Shot, string? Ammunition);
