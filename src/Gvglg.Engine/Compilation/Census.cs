namespace Gvglg.Engine;

/// <summary>Which types can ever occur in a level, and in what form, given what it starts with.</summary>
internal sealed class Census
{
    private readonly Rulebook rules;
    private readonly Placements placed;
    private readonly bool[] made;

    public Census(Rulebook rules, Placements placed)
    {
        (this.rules, this.placed) = (rules, placed);
        made = new bool[rules.Types.Length];
        for (var grew = true; grew;)
        {
            grew = false;
            foreach (var type in rules.Types)
            {
                grew |= CanExist(type.Id) && NoteMade(type.Makes);
            }

            foreach (var use in rules.Interactions.Uses)
            {
                grew |= CanFire(use) && NoteMade(use.Effect.Has(Traits.ClonesFirst) ? Array.FindAll(use.Firsts ?? [], CanExist) : use.Effect.Makes);
            }
        }
    }

    public bool CanExist(int type) => made[type] || placed.CellsOf(type).Count > 0;

    public bool IsMade(int type) => made[type];

    /// <summary>Whether the sprites that the level places are kept as tiles. Two in one cell cannot be.</summary>
    public bool IsTiled(int type) => rules.Types[type].CanBeTile && placed.CellsOf(type).Count > 0 && !placed.IsStacked(type);

    public bool IsListed(int type) => made[type] || (CanExist(type) && !IsTiled(type));

    /// <summary>Equal for levels that can share a <see cref="Plan"/>.</summary>
    public string DescribeCast() =>
        new(Array.ConvertAll(rules.Types, type => (char)((IsListed(type.Id) ? 1 : 0) + (IsTiled(type.Id) ? 2 : 0))));

    public bool IsStochastic() =>
        Array.Exists(rules.Types, type => CanExist(type.Id) && type.Behaviour is { IsRandom: true })
        || rules.Interactions.Uses.Exists(use => CanFire(use) && (use.Effect.Has(Traits.Random) || HasChoiceOfExits(use)));

    private bool HasChoiceOfExits(EffectUse use) =>
        use.Effect.Has(Traits.FollowsLink)
        && (use.Seconds ?? []).Where(CanExist).SelectMany(portal => TypeAnalysis.ExitsOf(rules.Types[portal]))
            .Any(exit => exit >= 0 && (made[exit] || placed.CellsOf(exit).Count > 1));

    private bool CanFire(EffectUse use) => CanOccur(use.Firsts) && CanOccur(use.Seconds);

    private bool CanOccur(int[]? side)
    {
        foreach (var type in side ?? [])
        {
            if (CanExist(type))
            {
                return true;
            }
        }

        return side is null;
    }

    private bool NoteMade(int[] types)
    {
        var grew = false;
        foreach (var type in types)
        {
            if (type >= 0 && !made[type] && rules.Types[type].IsConcrete)
            {
                grew = made[type] = true;
            }
        }

        return grew;
    }
}
