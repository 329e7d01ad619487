using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Patterns;

/// <summary>What a tile of a platform level is, whatever the game calls it.</summary>
public enum Tile : byte
{
    /// <summary>Nothing.</summary>
    Sky,

    /// <summary>Solid earth. Where it hangs over a gap it is an island, and so a floor.</summary>
    Ground,

    /// <summary>A solid of stairs and walls.</summary>
    Block,

    /// <summary>A solid of platforms.</summary>
    Brick,

    /// <summary>A solid with a reward.</summary>
    Question,

    /// <summary>A solid part of a pipe.</summary>
    Pipe,

    /// <summary>A reward.</summary>
    Coin,

    /// <summary>Something harmful that moves.</summary>
    Enemy,

    /// <summary>A harmful floor, which counts as a gap.</summary>
    Pit,

    /// <summary>The avatar.</summary>
    Start,

    /// <summary>What ends the level.</summary>
    Goal,
}

/// <summary>The characters and names of tiles.</summary>
public static class Tiles
{
    // For each tile, first its character in the bundled platformer and then those of the Video Game Level Corpus.
    private static readonly string[] Spellings = ["- ", "X", "wBb", "S", "?Q", "P<>[]", "o", "E", "~", "A", "F"];

    /// <summary>The characters that are understood without being told.</summary>
    public static IReadOnlyDictionary<char, Tile> Characters { get; } =
        Spellings.SelectMany((spelling, tile) => spelling.Select(character => (character, (Tile)tile))).ToDictionary();

    /// <summary>Whether it can be stood on.</summary>
    public static bool IsSolid(this Tile tile) => tile is >= Tile.Ground and <= Tile.Pipe;

    /// <summary>Its name in small letters.</summary>
    public static string Name(this Tile tile) => tile.ToString().ToLowerInvariant();

    internal static char Character(this Tile tile) => Spellings[(int)tile][0];

    /// <summary>Reads a list such as <c>ground:rock,enemy:bat,enemy:rat</c>.</summary>
    /// <exception cref="InputException">An item is malformed or names no tile.</exception>
    public static IReadOnlyList<(Tile Tile, string Value)> ParseList(string text)
    {
        var known = Enum.GetValues<Tile>().ToDictionary(Name, StringComparer.OrdinalIgnoreCase);
        return
        [
            .. text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(item =>
                item.Split([':', '='], 2, StringSplitOptions.TrimEntries) is not [var name, [_, ..] value]
                    ? throw new InputException($"'{item}' is not TILE:VALUE")
                : known.TryGetValue(name, out var tile) ? (tile, value)
                : throw new InputException($"'{name}' is no tile; those are {string.Join(", ", known.Keys)}")),
        ];
    }
}
