namespace Gvglg.Vgdl;

/// <summary>The entries of one kind, by name and by the number of their enum member.</summary>
internal class Table(string noun, Entry common)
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

/// <summary>A table whose entries each declare what they mean with given arguments.</summary>
internal sealed class Table<TMeaning>(string noun, Entry common) : Table(noun, common)
{
    private readonly List<Func<Arguments, TMeaning>> meanings = [];

    public void Add(string name, string description, Func<Arguments, TMeaning> meaning, params Field[] fields)
    {
        Add(name, description, fields);
        meanings.Add(meaning);
    }

    public TMeaning MeaningOf(int number, Arguments arguments) => meanings[number](arguments);
}
