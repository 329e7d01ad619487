using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>An amount of a resource.</summary>
internal readonly record struct Stock(int Resource, int Amount);

/// <summary>One deed as it applies to two particular kinds of sprite, in the numbers that a state uses.</summary>
internal sealed class Contact
{
    public Contact(GameDescription game, Deed deed, int first, int second)
    {
        (Deed, First, Second) = (deed, first, second);
        Removes =
        [
            .. deed.RemovesFirst ? [first] : Array.Empty<int>(),
            .. deed.Kills.HasFlag(Party.Second) ? [second] : Array.Empty<int>(),
            .. deed.RemovesElsewhere.Select(name => game.GetSprite(name).Id),
        ];
        Creates = [.. deed.Products.Select(name => game.GetSprite(name).Id)];
        Grants = deed.GetResourceChange(game.Sprites[first].Name) is { Amount: > 0 } gain ? IdOf(gain.Resource) : null;
        if (deed.Needs is { } needs && IdOf(needs.Resource) is { } resource)
        {
            var isPunished = KillsFirst && needs.Holder == Party.First;
            Needs = !isPunished && !needs.IsCeiling ? new Stock(resource, needs.Amount) : null;
            Shield = isPunished && needs.IsCeiling ? resource : null;
        }

        int? IdOf(string name) => game.HasSprite(name) ? game.GetSprite(name).Id : null;
    }

    public Deed Deed { get; }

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

    public bool KillsFirst => Deed.Kills.HasFlag(Party.First);

    public bool BlocksFirst => Deed.Blocks.HasFlag(Party.First);

    /// <summary>The pair both ways round.</summary>
    public (int One, int Other)[] Sides => [(First, Second), (Second, First)];
}
