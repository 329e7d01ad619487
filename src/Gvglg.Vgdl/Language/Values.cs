using System.Globalization;

namespace Gvglg.Vgdl;

/// <summary>
/// What the text of a value means. Java guesses a type from the text alone and drops a value whose type does not fit its field,
/// so <c>1.0</c> is no whole number and <c>RED</c> is no sprite name.
/// </summary>
internal static class Values
{
    public static string[] Colours { get; } =
    [
        "BLACK", "BLUE", "BROWN", "DARKBLUE", "DARKGRAY", "DARKGREEN", "GOLD", "GRAY", "GREEN", "LIGHTBLUE", "LIGHTGRAY", "LIGHTGREEN",
        "LIGHTORANGE", "LIGHTRED", "LIGHTYELLOW", "ORANGE", "PINK", "RANDOM", "RED", "WHITE", "YELLOW",
    ];

    public static bool Fits(FieldType type, string text) => type switch
    {
        FieldType.Int => Int(text) is not null,
        FieldType.Physics => Int(text) is >= -1 and <= 1,
        FieldType.Number => Number(text) is not null,
        FieldType.Flag => IsFlag(text),
        FieldType.Direction => Direction(text) is not null,
        FieldType.Colour => Array.IndexOf(Colours, text) >= 0,
        FieldType.Scores => !IsConstant(text),
        FieldType.Flags => !IsConstant(text) && Number(text) is null,
        _ => !IsConstant(text) && Number(text) is null && !IsFlag(text),
    };

    /// <summary>What a field takes, to complete "takes ...".</summary>
    public static string Describe(FieldType type) => type switch
    {
        FieldType.Int => "a whole number",
        FieldType.Number => "a number",
        FieldType.Flag => "True or False",
        FieldType.Direction => "UP, DOWN, LEFT, RIGHT, NONE or NIL",
        FieldType.Colour => "a colour such as RED",
        FieldType.Physics => "GRID or CONT",
        FieldType.Effect => "the name of an effect",
        FieldType.Sprite => "the name of a sprite",
        FieldType.Sprites => "names of sprites, with commas between",
        FieldType.Scores => "a whole number, or one for each player as in 1,0",
        FieldType.Counts => "whole numbers with a comma, as in 1,0",
        FieldType.Flags => "True or False, or one for each player as in True,False",
        _ => "a name",
    };

    /// <summary>The words that a field of this type takes, for suggestions.</summary>
    public static string[] Words(FieldType type) => type switch
    {
        FieldType.Flag or FieldType.Flags => ["True", "False"],
        FieldType.Direction => ["UP", "DOWN", "LEFT", "RIGHT", "NONE", "NIL"],
        FieldType.Colour => Colours,
        FieldType.Physics => ["GRID", "CONT"],
        _ => [],
    };

    public static int? Int(string text) => text switch
    {
        "GRID" => 0,
        "CONT" => 1,
        "PHYSICS_NONE" => -1,
        _ => WholeNumber(text),
    };

    public static int? WholeNumber(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static double? Number(string text)
    {
        // Java's literals may end in f or d.
        var digits = text is [_, .., 'f' or 'F' or 'd' or 'D'] ? text.AsSpan(0, text.Length - 1) : text;
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : Int(text);
    }

    public static bool IsTrue(string text) => text.Equals("true", StringComparison.OrdinalIgnoreCase);

    public static bool IsFlag(string text) => IsTrue(text) || text.Equals("false", StringComparison.OrdinalIgnoreCase);

    public static (int X, int Y)? Direction(string text) => text switch
    {
        "UP" or "DUP" => (0, -1),
        "DOWN" or "DDOWN" => (0, 1),
        "LEFT" or "DLEFT" => (-1, 0),
        "RIGHT" or "DRIGHT" => (1, 0),
        "NONE" or "DNONE" => (0, 0),
        "NIL" or "DNIL" => (-1, -1),
        _ => null,
    };

    /// <summary>The items of a list. Commas at the end add none.</summary>
    public static string[] Items(string text) => text.TrimEnd(',').Split(',');

    private static bool IsConstant(string text) =>
        text is "GRID" or "CONT" or "PHYSICS_NONE" || Direction(text) is not null || Array.IndexOf(Colours, text) >= 0;
}
