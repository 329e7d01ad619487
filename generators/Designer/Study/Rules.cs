using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>The model of a game's mechanics, as the designer asks about it.</summary>
internal sealed class Rules(GameDescription game)
{
    private readonly Stakes stakes = game.Mechanics.Stakes;

    public IReadOnlySet<string> Targets => stakes.Targets;

    public IReadOnlySet<string> Trophies => stakes.Trophies;

    /// <summary>What the avatar fires, and all that comes of it.</summary>
    public HashSet<string> Shots { get; } =
    [
        .. game.Mechanics.Weapons.Where(weapon => game.Analyzer.AvatarSprites.Contains(weapon.Avatar))
            .SelectMany(weapon => game.Mechanics.GetOffspring(weapon.Shot))
            .Where(name => !game.GetSprite(name).IsAvatar),
    ];

    /// <summary>The sprites from which rules lead to one that ends the game.</summary>
    public HashSet<string> Core { get; } =
        [.. game.Mechanics.Stakes.WinDependsOn, .. game.Mechanics.Stakes.LossDependsOn];

    public bool WinsByTime => stakes.WinsByTime;

    public bool CanBeWon => stakes.CanBeWon;

    public bool IsAvatar(string name) => game.GetSprite(name).IsAvatar;

    public IEnumerable<Deed> Between(string one, string other) => game.Mechanics.GetDeedsBetween(one, other);

    public IEnumerable<Deed> WithAvatar(string name) => game.Mechanics.GetDeedsWithAvatar(name);

    public bool Has(string first, string second, params string[] effects) =>
        game.GetInteraction(first, second).Any(rule => effects.Contains(rule.Type));

    public IEnumerable<string> Removers(string name) => game.Mechanics.GetRemovers(name);
}
