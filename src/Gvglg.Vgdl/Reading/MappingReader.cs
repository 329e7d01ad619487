namespace Gvglg.Vgdl;

/// <summary>Reads a game's <c>LevelMapping</c>.</summary>
internal sealed class MappingReader(Binder binder)
{
    private readonly Dictionary<char, Statement> lines = [];

    /// <summary>The lines that hold.</summary>
    public IEnumerable<Statement> Lines => lines.Values;

    public string Characters => new([.. lines.Keys]);

    public void Read(Statement line, bool keep)
    {
        var report = binder.Report;
        var character = line.Head.Text[0];
        if (line.Head.Text.Length > 1)
        {
            report.Warn(line.Position, $"a tile is one character, so '{line.Head.Text}' maps only '{character}'");
        }

        if (line.Words.Length > InputLimits.SpritesPerTile)
        {
            report.Error(line.Position, $"a tile holds more than {InputLimits.SpritesPerTile} sprites, which is the limit");
        }

        foreach (var name in line.Words)
        {
            if (!binder.SpriteIds.ContainsKey(name.Text))
            {
                report.Warn(name.Position, $"no level can use '{character}': {binder.UnknownSprite(name.Text)}");
            }
        }

        if (lines.TryGetValue(character, out var earlier))
        {
            report.Warn(line.Position, $"'{character}' is already mapped on line {earlier.Position.Line}; this line replaces that one");
        }

        if (keep)
        {
            lines[character] = line;
        }
    }

    /// <summary>The characters that a level can use, the defaults first; and the others, each with the sprite that is at fault.</summary>
    public (Dictionary<char, IReadOnlyList<string>> Usable, Dictionary<char, string> Broken) Finish(IReadOnlyList<SpriteDefinition> sprites)
    {
        var (usable, broken) = (new Dictionary<char, IReadOnlyList<string>>(), new Dictionary<char, string>());
        AddDefault('w', "wall");
        AddDefault('A', "avatar");
        foreach (var line in lines.Values)
        {
            Add(line.Head.Text[0], Array.ConvertAll(line.Words, word => word.Text));
        }

        return (usable, broken);

        void AddDefault(char character, string name)
        {
            if (!lines.ContainsKey(character))
            {
                Add(character, [name]);
            }
        }

        void Add(char character, string[] names)
        {
            if (Array.Find(names, name => !binder.SpriteIds.TryGetValue(name, out var id) || !sprites[id].CanBeCreated) is { } fault)
            {
                broken[character] = fault;
            }
            else
            {
                usable[character] = Array.AsReadOnly(names);
            }
        }
    }
}
