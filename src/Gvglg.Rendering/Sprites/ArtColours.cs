using System.Globalization;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Sprites;

/// <summary>The colours that all sprite art shares, and what VGDL's colour names come to among them.</summary>
internal static class ArtColours
{
    private static readonly Dictionary<string, Colour> Named = new()
    {
        ["red"] = Colour.Hex(0xE5484D),
        ["coral"] = Colour.Hex(0xDB7358),
        ["orange"] = Colour.Hex(0xF2913D),
        ["gold"] = Colour.Hex(0xF5BE3A),
        ["yellow"] = Colour.Hex(0xFFDD55),
        ["lime"] = Colour.Hex(0xA5DD5A),
        ["green"] = Colour.Hex(0x4CB25C),
        ["forest"] = Colour.Hex(0x368A54),
        ["teal"] = Colour.Hex(0x35BFB0),
        ["sky"] = Colour.Hex(0x7CCBF5),
        ["blue"] = Colour.Hex(0x4C8DF0),
        ["navy"] = Colour.Hex(0x35437F),
        ["purple"] = Colour.Hex(0x9B6BE0),
        ["pink"] = Colour.Hex(0xF58FC0),
        ["skin"] = Colour.Hex(0xF6C9A0),
        ["cream"] = Colour.Hex(0xF8E9C0),
        ["wood"] = Colour.Hex(0xB57C46),
        ["brown"] = Colour.Hex(0x96663F),
        ["bark"] = Colour.Hex(0x6B4630),
        ["white"] = Colour.Hex(0xF9F7F2),
        ["steel"] = Colour.Hex(0xBCC5D8),
        ["grey"] = Colour.Hex(0x9497B0),
        ["slate"] = Colour.Hex(0x666B87),
        ["black"] = Colour.Hex(0x42405C),
        ["ink"] = Colour.Ink,
        ["blush"] = Colour.Hex(0xE5484D).WithOpacity(0.35),
        ["shade"] = Colour.Ink.WithOpacity(0.25),
        ["faint"] = Colour.Ink.WithOpacity(0.14),
        ["shine"] = Colour.White.WithOpacity(0.55),
        ["gleam"] = Colour.White.WithOpacity(0.1),
    };

    private static readonly string[] Hues = ["red", "orange", "yellow", "green", "blue", "purple", "pink", "white"];

    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["gray"] = "grey",
        ["lightgray"] = "steel",
        ["darkgray"] = "slate",
        ["darkblue"] = "navy",
        ["darkgreen"] = "forest",
        ["lightblue"] = "sky",
        ["lightgreen"] = "lime",
        ["lightorange"] = "skin",
        ["lightred"] = "coral",
        ["lightyellow"] = "cream",
    };

    /// <summary>Colours for telling like shapes apart, in the order in which they are handed out.</summary>
    public static IReadOnlyList<Colour> Wheel { get; } =
        [.. "red blue yellow green purple orange teal pink white brown slate lime sky navy".Split(' ').Select(Get)];

    /// <summary>The colour of a level where nothing lies.</summary>
    public static Colour Void => Colour.Hex(0x474663);

    /// <summary>A colour by its name here, or as <c>#RRGGBB</c>.</summary>
    public static Colour Get(string name) =>
        name.StartsWith('#') ? Colour.Hex(int.Parse(name[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)) : Named[name];

    /// <summary>The colour that a VGDL constant or an English word names, if it is one that a whole sprite can wear.</summary>
    public static Colour? Find(string? word)
    {
        var name = word?.ToLowerInvariant() ?? "";
        return Hues.Contains(name) || name is "gold" or "brown" or "grey" or "black"
            ? Named[name]
            : OtherNames.TryGetValue(name, out var ours) ? Named[ours] : null;
    }

    /// <summary>The colour that a name begins or ends with, as in <c>redthing</c> or <c>thingRed</c>.</summary>
    public static Colour? Within(string name) => Find(Array.Find(Hues, hue =>
        name.StartsWith(hue, StringComparison.OrdinalIgnoreCase) || name.EndsWith(char.ToUpperInvariant(hue[0]) + hue[1..], StringComparison.Ordinal)));

    /// <summary>A paint of the art files: a fixed colour, or a tone of the sprite's own.</summary>
    public static Colour Paint(string name, Colour body) => name switch
    {
        "body" => body,
        "light" => body.Lighter(0.35),
        "dark" => body.Darker(0.27),
        "deep" => body.Darker(0.52),
        "glow" => body.WithOpacity(0.3),
        _ => Get(name),
    };
}
