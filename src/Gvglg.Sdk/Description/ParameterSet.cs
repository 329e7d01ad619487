using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>
/// The parameters of a sprite, rule or termination, by their names in VGDL: what the file gives, and otherwise the default. A parameter that
/// this class or effect lacks reads as false, zero or nothing, so one question can be put to every sprite or rule.
/// </summary>
public sealed class ParameterSet
{
    private readonly GameDefinition game;
    private readonly Arguments arguments;

    internal ParameterSet(GameDefinition game, Arguments arguments)
    {
        (this.game, this.arguments) = (game, arguments);
        Given = arguments.Given.ToDictionary(name => name, name => arguments.Text(name)!);
        SpriteNames = [.. arguments.Given.SelectMany(GetSprites).Distinct()];
    }

    /// <summary>The values that the file gives, inherited ones included, as they are written.</summary>
    public IReadOnlyDictionary<string, string> Given { get; }

    /// <summary>Every parameter that this class or effect has.</summary>
    public IEnumerable<string> Names => arguments.Fields.Select(entry => entry.Name);

    /// <summary>The sprites that the parameters name.</summary>
    public IReadOnlyList<string> SpriteNames { get; }

    /// <summary>Whether this class or effect has the parameter.</summary>
    public bool Has(string name) => arguments.Has(name);

    /// <summary>The value as VGDL writes it, or null.</summary>
    public string? GetText(string name) => Has(name) ? arguments.Text(name) : null;

    /// <summary>A whole number, such as <c>cooldown</c> or <c>limit</c>.</summary>
    public int GetInt(string name) => GetText(name) is { } text ? Values.Int(text) ?? 0 : 0;

    /// <summary>A number, such as <c>speed</c> or <c>prob</c>.</summary>
    public double GetNumber(string name) => GetText(name) is { } text ? Values.Number(text) ?? 0 : 0;

    /// <summary>A flag, such as <c>killSecond</c>.</summary>
    public bool GetFlag(string name) => Has(name) && arguments.Flag(name);

    /// <summary>A direction, such as <c>orientation</c>: (0, -1) is up.</summary>
    public (int X, int Y) GetDirection(string name) => GetText(name) is { } text ? Values.Direction(text) ?? default : default;

    /// <summary>A whole number for each player, such as <c>scoreChange</c>.</summary>
    public IReadOnlyList<int> GetInts(string name) => Has(name) ? arguments.Ints(name) : [];

    /// <summary>A flag for each player, such as <c>win</c>.</summary>
    public IReadOnlyList<bool> GetFlags(string name) => Has(name) ? arguments.Flags(name) : [];

    /// <summary>The sprite that a parameter such as <c>stype</c> names, or the first of a list.</summary>
    public string? GetSprite(string name) => GetSprites(name) is [var first, ..] ? first : null;

    /// <summary>The sprites that a parameter names, without any that the game does not have.</summary>
    public IReadOnlyList<string> GetSprites(string name) => Has(name) && arguments.FieldOf(name).NamesSprites ? game.NamesOf(arguments.Sprites(name)) : [];

    /// <summary>The given values in VGDL.</summary>
    public override string ToString() => string.Join(' ', Given.Select(parameter => $"{parameter.Key}={parameter.Value}"));
}
