namespace Gvglg.Vgdl;

/// <summary>A word of the language with its parameters: a sprite class, an effect, a termination, or what several of them share.</summary>
/// <param name="name">As VGDL spells it.</param>
/// <param name="parent">The entry whose fields and defaults it takes over.</param>
/// <param name="description">A sentence for the language reference.</param>
/// <param name="defaults">Other defaults for the parent's fields, as VGDL assignments.</param>
/// <param name="ownFields">The fields that it adds.</param>
internal sealed class Entry(string name, Entry? parent, string description, string defaults, params Field[] ownFields)
{
    private Dictionary<string, Field>? fields;

    public string Name => name;

    public Entry? Parent => parent;

    public string Description => description;

    public string Defaults => defaults;

    public IReadOnlyList<Field> OwnFields => ownFields;

    /// <summary>Own and inherited fields, each with the default that holds here.</summary>
    public IReadOnlyDictionary<string, Field> Fields => fields ??= Collect();

    private Dictionary<string, Field> Collect()
    {
        var all = parent is null ? [] : new Dictionary<string, Field>(parent.Fields);
        foreach (var assignment in defaults.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var sides = assignment.Split('=');
            all[sides[0]] = all[sides[0]] with { Default = sides[1] };
        }

        foreach (var field in ownFields)
        {
            all[field.Name] = field;
        }

        return all;
    }
}
