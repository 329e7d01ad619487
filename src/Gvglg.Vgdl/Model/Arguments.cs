namespace Gvglg.Vgdl;

/// <summary>
/// The values of a sprite's, rule's or termination's fields: what the file validly gave, else the default.
/// Asking for a field that the entry lacks is a bug, and throws.
/// </summary>
internal sealed class Arguments(IReadOnlyDictionary<string, Field> fields, Dictionary<string, Word> given, Dictionary<string, int> spriteIds)
{
    public IEnumerable<Field> Fields => fields.Values;

    /// <summary>The names of the fields that the file gave.</summary>
    public IEnumerable<string> Given => given.Keys;

    public Field FieldOf(string name) => fields.TryGetValue(name, out var field) ? field : throw new ArgumentException($"No field '{name}'.", nameof(name));

    public bool Has(string name) => fields.ContainsKey(name);

    public bool IsSet(string name) => given.ContainsKey(name);

    /// <summary>Where the file gave the value.</summary>
    public SourcePosition PositionOf(string name) => given[name].Position;

    /// <summary>The value as written; null when there is neither a value nor a default.</summary>
    public string? Text(string name) => given.TryGetValue(name, out var word) ? word.Text : FieldOf(name).Default;

    /// <summary>The name that a required field gives, whether or not the game has such a sprite.</summary>
    public string Name(string name) => Text(name) ?? "";

    public int Int(string name) => Values.Int(Text(name)!)!.Value;

    public double Number(string name) => Values.Number(Text(name)!)!.Value;

    public bool Flag(string name) => Text(name) is { } text && Values.IsTrue(text);

    public (int X, int Y) Direction(string name) => Values.Direction(Text(name)!)!.Value;

    public EffectKind? Effect(string name) => Text(name) is { } text && EffectTable.Table.NumberOf(text) is >= 0 and var number ? (EffectKind)number : null;

    /// <summary>The sprite's id (of a list, the first), or -1 when it is unset or unknown.</summary>
    public int Sprite(string name) => Sprites(name) is [var first, ..] ? first : -1;

    /// <summary>Empty when unset. An unknown name is -1.</summary>
    public int[] Sprites(string name)
    {
        var names = SpriteNames(name);
        var ids = new int[names.Length];
        for (var i = 0; i < ids.Length; i++)
        {
            ids[i] = spriteIds.TryGetValue(names[i], out var id) ? id : -1;
        }

        return ids;
    }

    public string[] SpriteNames(string name) => Text(name) is not { } text ? [] : FieldOf(name).Type == FieldType.Sprites ? Values.Items(text) : [text];

    /// <summary>An item that is no whole number is 0.</summary>
    public int[] Ints(string name) => Array.ConvertAll(Items(name), item => Values.WholeNumber(item) ?? 0);

    /// <summary>As many as were written; empty when unset.</summary>
    public bool[] Flags(string name) => Array.ConvertAll(Items(name), Values.IsTrue);

    private string[] Items(string name) => Text(name) is { } text ? Values.Items(text) : [];
}
