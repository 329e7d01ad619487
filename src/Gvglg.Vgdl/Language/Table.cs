namespace Gvglg.Vgdl;

/// <summary>The entries of one kind, by name and by the number of their enum member.</summary>
internal sealed class Table(string noun, Entry common)
{
    private readonly List<Entry> entries = [];
    private readonly Dictionary<string, int> numbers = [];

    /// <summary>What a message calls an entry.</summary>
    public string Noun => noun;

    /// <summary>The fields that every entry has.</summary>
    public Entry Common => common;

    public IReadOnlyList<Entry> Entries => entries;

    public IEnumerable<string> Names => numbers.Keys;

    /// <summary>The entry's number, or -1.</summary>
    public int NumberOf(string name) => numbers.TryGetValue(name, out var number) ? number : -1;

    /// <summary>Entries are added in the order of their enum.</summary>
    public Entry Add(string name, Entry parent, string description, string defaults, params Field[] fields)
    {
        numbers.Add(name, entries.Count);
        entries.Add(new Entry(name, parent, description, defaults, fields));
        return entries[^1];
    }

    public Entry Add(string name, string description, params Field[] fields) => Add(name, common, description, "", fields);
}
