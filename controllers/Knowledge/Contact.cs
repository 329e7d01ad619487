using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>An amount of a resource.</summary>
internal readonly record struct Stock(int Resource, int Amount);

/// <summary>One rule as it applies to two particular kinds of sprite.</summary>
internal sealed class Contact
{
    public Contact(GameDescription game, InteractionData rule, int first, int second)
    {
        (Rule, First, Second) = (rule, first, second);
        var (effect, parameters) = (rule.Type, rule.Parameters);
        var replacesFirst = effect is "TransformTo" or "TransformToSingleton" or "TransformToRandomChild" or "TransformIfCount";
        var replacesAll = effect == "TransformToAll";

        Removes =
        [
            .. rule.KillsFirst || replacesFirst ? [first] : Array.Empty<int>(),
            .. rule.KillsSecond ? [second] : Array.Empty<int>(),
            .. replacesAll || rule.KillsElsewhere is not null ? Named("stype") : [],
        ];
        Creates = replacesAll ? Named("stypeTo") : replacesFirst || effect.StartsWith("Spawn", StringComparison.Ordinal) ? Named("stype") : [];

        var resource = parameters.GetText("resource") is { } name ? game.GetAllSpriteData().FirstOrDefault(sprite => sprite.Name == name)?.Id : null;
        Grants = effect switch
        {
            "CollectResource" or "CollectResourceIfHeld" => first,
            "ChangeResource" when parameters.GetInt("value") > 0 => resource,
            _ => null,
        };
        Needs = effect is "KillIfOtherHasMore" or "SpawnIfHasMore" && resource is { } needed ? new Stock(needed, parameters.GetInt("limit")) : null;
        Shield = effect == "KillIfHasLess" ? resource : null;

        int[] Named(string parameter) =>
            [.. parameters.GetSprites(parameter).SelectMany(name => game.GetSprite(name).Descendants.Prepend(name)).Select(name => game.GetSprite(name).Id)];
    }

    public InteractionData Rule { get; }

    public int First { get; }

    public int Second { get; }

    public int[] Removes { get; }

    public int[] Creates { get; }

    /// <summary>The resource that it hands over.</summary>
    public int? Grants { get; }

    /// <summary>What must be held for it to work.</summary>
    public Stock? Needs { get; }

    /// <summary>The resource that saves the first sprite from it.</summary>
    public int? Shield { get; }

    /// <summary>The pair both ways round.</summary>
    public (int One, int Other)[] Sides => [(First, Second), (Second, First)];
}
