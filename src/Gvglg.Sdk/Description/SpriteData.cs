using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>One line of a game's SpriteSet.</summary>
public sealed class SpriteData
{
    private readonly ClassMeaning meaning;

    internal SpriteData(GameDefinition game, SpriteDefinition sprite)
    {
        Id = sprite.Id;
        Name = sprite.Name;
        Class = sprite.Class;
        CanBeCreated = sprite.CanBeCreated;
        Parameters = new ParameterSet(game, sprite.Arguments);
        IsSingleton = sprite.IsSingleton;
        IsImplicit = sprite.IsImplicit;
        Parents = game.NamesOf(sprite.Lineage.Where(id => id != Id));
        Descendants = game.NamesOf(game.Sprites.Where(other => other.Id != Id && other.Lineage.Contains(Id)).Select(other => other.Id));
        Category = CategoryOf(sprite);
        IsLeaf = sprite.IsLeaf;
        Sprites = JavaLists.SpritesListedFor(game, sprite);
        meaning = sprite.Meaning;
        Emits = Named(meaning.Creates) is [] && meaning.CreatesByDefault is { } byDefault
            ? [byDefault(Name)]
            : Named(meaning.Creates);
        Targets = [.. Named(meaning.Target).SelectMany(name => JavaLists.LeavesOf(game, name))];
        Exits = Named(meaning.LeadsTo);
    }

    /// <summary>The number that stands for this sprite in <see cref="Observation.Type"/>.</summary>
    public int Id { get; }

    /// <summary>Its name in the game.</summary>
    public string Name { get; }

    /// <summary>Its class, such as <c>RandomNPC</c>; empty for a group that only its children give a class to.</summary>
    public string Type => Class?.ToString() ?? "";

    /// <summary>One of six: any but <see cref="SpriteCategory.FromAvatar"/>, which only a sprite in play can be.</summary>
    public SpriteCategory Category { get; }

    /// <summary>Its parameters, inherited ones and its class's defaults included.</summary>
    public ParameterSet Parameters { get; }

    /// <summary>
    /// As in Java GVGAI, what it spends, fires, chases or leads to, each group replaced by its members.
    /// </summary>
    public IReadOnlyList<string> Sprites { get; }

    /// <summary>What it makes with no rule's help: a spawner's sprites, an avatar's shots.</summary>
    public IReadOnlyList<string> Emits { get; }

    /// <summary>How its class moves.</summary>
    public Gait Gait => meaning.Gait;

    /// <summary>The sprites that it chases or flees from.</summary>
    public IReadOnlyList<string> Targets { get; }

    /// <summary>Whether it keeps away from its <see cref="Targets"/>.</summary>
    public bool Flees => Parameters.GetFlag("fleeing") && Class is not SpriteClass.PathChaser;

    /// <summary>The sprite or group to which it leads, if it is a portal.</summary>
    public IReadOnlyList<string> Exits { get; }

    /// <summary>The resource that picking it up gives, and how much.</summary>
    public (string Resource, int Amount)? Pickup => meaning.IsPickup && Parameters.GetFlag("is_resource")
        ? (Parameters.GetText("resource_name") ?? Name, Parameters.GetInt("value"))
        : null;

    /// <summary>Whether it dies of age within a few ticks, as a sword stroke does.</summary>
    public bool IsFleeting => meaning.IsFleeting;

    /// <summary>Whether it is an avatar that <em>use</em> takes upwards.</summary>
    public bool Jumps => meaning.Jumps;

    /// <summary>The groups that it is nested in.</summary>
    public IReadOnlyList<string> Parents { get; }

    /// <summary>The sprites nested in it, at any depth.</summary>
    public IReadOnlyList<string> Descendants { get; }

    /// <summary>Whether only one can be in play at a time.</summary>
    public bool IsSingleton { get; }

    /// <summary>Whether it is the <c>wall</c> or <c>avatar</c> that a game has without defining it.</summary>
    public bool IsImplicit { get; }

    /// <summary>Whether a player controls it.</summary>
    public bool IsAvatar => Category == SpriteCategory.Avatar;

    /// <summary>Whether it is in the category of NPCs.</summary>
    public bool IsNpc => Category == SpriteCategory.Npc;

    /// <summary>Whether it is in the category of portals.</summary>
    public bool IsPortal => Category == SpriteCategory.Portal;

    /// <summary>Whether it is in the category of resources.</summary>
    public bool IsResource => Category == SpriteCategory.Resource;

    /// <summary>Whether it is in the category of static sprites.</summary>
    public bool IsStatic => Category == SpriteCategory.Static;

    /// <summary>Whether it leaves its tile with nothing pushing it.</summary>
    public bool MovesByItself => IsAvatar || (!Parameters.GetFlag("is_static") && (IsNpc || Parameters.GetNumber("speed") != 0));

    /// <summary>Whether it is an avatar that can only go left and right.</summary>
    public bool IsHorizontalAvatar => Class is SpriteClass.FlakAvatar or SpriteClass.HorizontalAvatar;

    internal SpriteClass? Class { get; }

    internal bool CanBeCreated { get; }

    internal bool IsLeaf { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name} > {Type} {Parameters}".TrimEnd();

    internal static SpriteCategory CategoryOf(SpriteDefinition sprite) =>
        sprite.IsAvatar ? SpriteCategory.Avatar
        : sprite.Arguments.Flag("is_resource") ? SpriteCategory.Resource
        : sprite.Arguments.Flag("portal") ? SpriteCategory.Portal
        : sprite.Arguments.Flag("is_npc") ? SpriteCategory.Npc
        : sprite.Arguments.Flag("is_static") ? SpriteCategory.Static
        : SpriteCategory.Movable;

    /// <summary>The resource that it spends on one of the sprites that it fires.</summary>
    internal string? GetAmmunition(string shot) => meaning is { Creates: { } shots, Spends: { } ammunition }
        ? Listed(ammunition).ElementAtOrDefault(Array.IndexOf(Listed(shots), shot))
        : null;

    private string[] Listed(string parameter) => Parameters.GetText(parameter) is { } text ? Values.Items(text) : [];

    private IReadOnlyList<string> Named(string? parameter) => parameter is null ? [] : Parameters.GetSprites(parameter);
}
