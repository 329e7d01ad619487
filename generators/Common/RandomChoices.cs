namespace Gvglg.Generators;

internal static class RandomChoices
{
    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static T? PickIfAny<T>(this Random random, IEnumerable<T> items)
        where T : class => items.ToList() is [_, ..] some ? random.Pick(some) : null;

    /// <summary>Up to so many of the items, in a random order.</summary>
    public static IEnumerable<T> Sample<T>(this Random random, IEnumerable<T> items, int count) =>
        items.OrderBy(_ => random.Next()).Take(count);

    public static bool Chance(this Random random, double chance) => random.NextDouble() < chance;

    public static bool OneIn(this Random random, int cases) => random.Next(cases) == 0;

    /// <summary>A whole number within two bounds, both included.</summary>
    public static int Between(this Random random, int least, int most) => random.Next(least, most + 1);

    /// <summary>Picks one of some items, each as often as its share says.</summary>
    public static T PickByShare<T>(this Random random, params (int Share, T Item)[] choices)
    {
        var left = random.Next(choices.Sum(choice => choice.Share));
        return choices.First(choice => (left -= choice.Share) < 0).Item;
    }

    /// <summary>Picks an item and removes it.</summary>
    public static T Take<T>(this Random random, List<T> items)
    {
        var index = random.Next(items.Count);
        var item = items[index];
        items.RemoveAt(index);
        return item;
    }
}
