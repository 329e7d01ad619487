namespace Gvglg.Vgdl;

internal enum FieldType
{
    Int,
    Number,
    Flag,
    Text,
    Direction,
    Colour,
    Physics,
    Effect,
    Sprite,
    Sprites,

    /// <summary>Whole numbers, one for each player.</summary>
    Scores,

    /// <summary>Whole numbers, one for each counter. Unlike in <see cref="Scores"/>, Java drops a single number.</summary>
    Counts,

    /// <summary>True or False, one for each player.</summary>
    Flags,
}

[Flags]
internal enum FieldTraits
{
    None = 0,

    /// <summary>The entry has no meaning without it.</summary>
    Required = 1,

    /// <summary>Java stops reading the game when it names an unknown sprite.</summary>
    Strict = 2,

    /// <summary>The sprites that it names get created.</summary>
    Creates = 4,
}

/// <summary>A parameter of a sprite class, effect or termination. The default is written as in VGDL.</summary>
internal sealed record Field(string Name, FieldType Type, string? Default, string Description, FieldTraits Traits = FieldTraits.None)
{
    public bool Is(FieldTraits trait) => (Traits & trait) != 0;

    public bool NamesSprites => Type is FieldType.Sprite or FieldType.Sprites;

    public static Field Int(string name, string initial, string description) => new(name, FieldType.Int, initial, description);

    public static Field Number(string name, string initial, string description) => new(name, FieldType.Number, initial, description);

    public static Field Flag(string name, string description) => new(name, FieldType.Flag, "False", description);

    public static Field FlagOn(string name, string description) => new(name, FieldType.Flag, "True", description);

    public static Field Sprite(string name, string description, FieldTraits traits = FieldTraits.None) =>
        new(name, FieldType.Sprite, null, description, traits);

    public static Field Sprites(string name, string description, FieldTraits traits = FieldTraits.None) =>
        new(name, FieldType.Sprites, null, description, traits);
}
