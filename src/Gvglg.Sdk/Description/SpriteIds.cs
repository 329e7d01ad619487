using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>Turns a definition's sprite ids into the names that a description uses.</summary>
internal static class SpriteIds
{
    public static IReadOnlyList<string> NamesOf(this GameDefinition game, IEnumerable<int> ids) =>
        [.. ids.Where(id => id >= 0).Distinct().Select(id => game.Sprites[id].Name)];

    /// <summary>The sprites that a rule or termination about <paramref name="id"/> applies to; none for the edge or a timer.</summary>
    public static IEnumerable<int> FamilyOf(this GameDefinition game, int id) => id < 0 ? [] : game.Sprites[id].Family;
}
