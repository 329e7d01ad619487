using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>
/// What the getters that are named after Java GVGAI's list, so that a ported generator sees the same.
/// </summary>
internal sealed class JavaLists
{
    private readonly GameDescription game;
    private readonly ILookup<(string First, string Second), InteractionData> rulesByNames;
    private readonly ILookup<SpriteCategory, SpriteData> categories;

    public JavaLists(GameDescription game)
    {
        this.game = game;
        rulesByNames = (
            from rule in game.Interactions
            from second in rule.Seconds
            from repeat in Enumerable.Range(0, TimesListed(rule, second))
            select (Names: (rule.First, second), Rule: rule)).ToLookup(pair => pair.Names, pair => pair.Rule);
        SpriteData[] leaves = [.. game.Sprites.Where(sprite => sprite is { IsLeaf: true, Class: not null })];
        categories = leaves.Where(sprite => !sprite.IsAvatar || leaves.Any(other => Meet(sprite.Name, other.Name)))
            .ToLookup(sprite => sprite.Category);
    }

    /// <summary>The sprite itself or, of a group, the members that are no groups.</summary>
    public static IEnumerable<string> LeavesOf(GameDefinition game, string name)
    {
        var sprite = game.Sprites[game.SpriteId(name)];
        var members = sprite.Family.Except(sprite.Lineage).Where(id => game.Sprites[id].IsLeaf);
        return sprite.IsLeaf ? [name] : game.NamesOf(members);
    }

    public static string[] SpritesListedFor(GameDefinition game, SpriteDefinition sprite) =>
    [
        .. FieldsListedFor(sprite.Class).SelectMany(sprite.Arguments.Sprites).Where(id => id >= 0)
            .SelectMany(id => LeavesOf(game, game.Sprites[id].Name)),
    ];

    public static string[] FieldsListedFor(EffectKind effect) => effect switch
    {
        EffectKind.TransformToSingleton => ["stype", "stype_other"],
        EffectKind.TransformIfCount => ["stype", "stypeCount", "estype"],
        EffectKind.KillAll or (>= EffectKind.Spawn and <= EffectKind.TransformToRandomChild) => ["stype"],
        _ => [],
    };

    public IReadOnlyList<SpriteData> InCategory(SpriteCategory category) => [.. categories[category]];

    public IReadOnlyList<InteractionData> RulesBetween(string first, string second) =>
        first == InteractionData.Edge && game.HasSprite(second)
            ? RulesBetween(second, first)
            : [.. Lineage(first).SelectMany(one => Lineage(second).SelectMany(other => rulesByNames[(one, other)]))];

    private static int TimesListed(InteractionData rule, string second) =>
        second is InteractionData.Edge or InteractionData.Time ? 1 : Math.Max(0, rule.Parameters.GetInt("repeat"));

    private static string[] FieldsListedFor(SpriteClass? kind) => kind switch
    {
        null or SpriteClass.ShootOnlyAvatar or SpriteClass.WizardAvatar or SpriteClass.OngoingTurningAvatar => [],
        SpriteClass.SpawnPointMultiSprite => [],
        SpriteClass.BomberRandomMissile => ["stype"],
        >= SpriteClass.AlternateChaser and <= SpriteClass.RandomPathAltChaser => ["stype1", "stype2"],
        _ => FieldsOf(SpriteTable.MeaningOf(kind.Value)),
    };

    private static string[] FieldsOf(ClassMeaning meaning) =>
        [.. new[] { meaning.Spends, meaning.Creates, meaning.Target, meaning.LeadsTo }.OfType<string>()];

    private bool Meet(string one, string other) => RulesBetween(one, other).Count + RulesBetween(other, one).Count > 0;

    private IEnumerable<string> Lineage(string name) =>
        game.HasSprite(name) ? game.GetSprite(name).Parents.Append(name) : [name];
}
