using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>A game's rules as contacts between types, and the parts that the types play for one player.</summary>
internal sealed class RuleBook
{
    private readonly GameDescription game;

    public RuleBook(GameDescription game)
    {
        this.game = game;
        Sprites = game.GetAllSpriteData();
        Contacts =
        [
            .. from rule in game.Interactions
               from first in Ids(rule.FirstSprites)
               from second in Ids(rule.SecondSprites)
               select new Contact(game, rule.Delayed ?? rule, first, second),
        ];
        Avatars = [.. Ids(game.GetAvatar().Select(avatar => avatar.Name))];
        Shots = [.. Ids(Avatars.SelectMany(avatar => Sprites[avatar].Parameters.GetSprites("stype")))];
        Emitted = [.. Ids(Sprites.Where(sprite => !sprite.IsAvatar).SelectMany(sprite => sprite.Emits))];
        Removable = [.. Contacts.SelectMany(contact => contact.Removes)];
        Created = [.. Contacts.SelectMany(contact => contact.Creates)];
        Pieces = [.. Contacts.Where(Moves).Select(contact => contact.First)];
        Hunters = [.. Contacts.Where(IsHunt).Select(contact => contact.Second)];
        IsContinuous = Avatars.Any(avatar => Sprites[avatar].Parameters.GetInt("physicstype") != 0);
        Ammunition = [.. Avatars.SelectMany(AmmunitionOf)];
    }

    public IReadOnlyList<SpriteData> Sprites { get; }

    public Contact[] Contacts { get; }

    public HashSet<int> Avatars { get; }

    public HashSet<int> Shots { get; }

    /// <summary>What an avatar can push about.</summary>
    public HashSet<int> Pieces { get; }

    /// <summary>What spawners make.</summary>
    public HashSet<int> Emitted { get; }

    /// <summary>What rules make.</summary>
    public HashSet<int> Created { get; }

    public HashSet<int> Removable { get; }

    public HashSet<int> Ammunition { get; }

    /// <summary>What chases an avatar and can kill it.</summary>
    public HashSet<int> Hunters { get; }

    /// <summary>Whether avatars glide by pixels, and take several ticks over a tile.</summary>
    public bool IsContinuous { get; }

    /// <summary>The types behind some names, without the groups that never enter play themselves.</summary>
    public IEnumerable<int> Ids(IEnumerable<string> names) => names.Where(name => !game.Analyzer.IsAbstract(name)).Select(name => game.GetSprite(name).Id);

    public bool IsFleeting(int type) => Shots.Contains(type) || Sprites[type].Type is "Flicker" or "OrientedFlicker" or "Spreader";

    public bool IsBackground(int type) => game.Analyzer.IsBackground(Sprites[type].Name);

    /// <summary>Whether the contact stops or kills an avatar.</summary>
    public bool Hinders(Contact contact) => Avatars.Contains(contact.First) && (contact.Rule.Blocks || contact.Rule.KillsFirst);

    private IEnumerable<int> AmmunitionOf(int avatar) =>
        Sprites.Where(sprite => (Sprites[avatar].Parameters.GetText("ammo") ?? "").Split(',').Contains(sprite.Name)).Select(sprite => sprite.Id);

    private bool IsHunt(Contact contact) => Hinders(contact) && contact.Rule.KillsFirst
        && Sprites[contact.Second] is { Type: "Chaser" or "PathChaser" } chaser
        && chaser.Sprites.Any(prey => prey == Sprites[contact.First].Name || Sprites[contact.First].Parents.Contains(prey));

    private bool Moves(Contact contact) => Avatars.Contains(contact.Second) && !Avatars.Contains(contact.First) && contact.Rule.Type switch
    {
        "BounceForward" or "AttractGaze" or "PullWithIt" => true,
        "TransformTo" => !Sprites[contact.First].MovesByItself && contact.Creates.Any(type => Sprites[type].Type == "Missile"),
        _ => false,
    };
}
