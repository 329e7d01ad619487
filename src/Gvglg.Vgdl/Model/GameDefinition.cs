namespace Gvglg.Vgdl;

/// <summary>A checked VGDL game. Immutable, so threads can share it.</summary>
public sealed class GameDefinition
{
    private readonly Statement syntax;
    private readonly Dictionary<string, int> spriteIds;

    internal GameDefinition(string text, string path, Statement syntax, Dictionary<string, int> spriteIds)
    {
        Text = text;
        Name = Path.GetFileNameWithoutExtension(path);
        this.syntax = syntax;
        this.spriteIds = spriteIds;
    }

    /// <summary>The name of its file, without folder and extension.</summary>
    public string Name { get; }

    /// <summary>The source, as it was given. <see cref="ToString"/> also holds the settings.</summary>
    public string Text { get; }

    /// <summary>What loaded, but probably not as its author meant.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal set; } = [];

    /// <summary>1 or 2.</summary>
    public int PlayerCount { get; internal init; }

    /// <summary>The sprites that each character of a plain level stands for, the default <c>w</c> and <c>A</c> included.</summary>
    public IReadOnlyDictionary<char, IReadOnlyList<string>> Mapping { get; internal init; } = null!;

    /// <summary>The value of each parameter of a <c>GameSpace</c>; empty for other games.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; internal init; } = null!;

    /// <summary>Characters that the file maps to a sprite which cannot be created, each with that sprite's name.</summary>
    internal IReadOnlyDictionary<char, string> BrokenMapping { get; init; } = null!;

    internal string DeclaredCharacters { get; init; } = "";

    internal Arguments Arguments { get; init; } = null!;

    /// <summary>By id.</summary>
    internal IReadOnlyList<SpriteDefinition> Sprites { get; init; } = [];

    /// <summary>The order of drawing; sprites move in the reverse order. Parents other than <c>wall</c> and <c>avatar</c> are not in it.</summary>
    internal int[] SpriteOrder { get; init; } = [];

    internal IReadOnlyList<InteractionDefinition> Interactions { get; init; } = [];

    internal IReadOnlyList<TerminationDefinition> Terminations { get; init; } = [];

    internal IEnumerable<string> SpriteNames => spriteIds.Keys;

    /// <summary>Reads a game from a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="settings">Values for the parameters of a <c>GameSpace</c>.</param>
    /// <exception cref="InputException">The file cannot be read or has errors, or a setting does not fit.</exception>
    public static GameDefinition Load(string path, IReadOnlyDictionary<string, string>? settings = null) => Parse(TextFile.Read(path), path, settings);

    /// <summary>Reads a game from its text.</summary>
    /// <param name="text">VGDL.</param>
    /// <param name="path">Names the game, and its file in diagnostics.</param>
    /// <param name="settings">Values for the parameters of a <c>GameSpace</c>.</param>
    /// <exception cref="VgdlException">The text has errors, or a setting does not fit.</exception>
    public static GameDefinition Parse(string text, string path = "game", IReadOnlyDictionary<string, string>? settings = null) =>
        GameReader.Read(text, path, settings);

    /// <summary>VGDL for the same game, settings included, evenly indented and without comments.</summary>
    public override string ToString() => Printer.Print(syntax, Parameters);

    /// <summary>True for a <c>w</c> or <c>A</c> that the file does not map itself.</summary>
    internal bool IsDefaultMapping(char character) => Mapping.ContainsKey(character) && !DeclaredCharacters.Contains(character);

    /// <summary>-1 if there is no such sprite.</summary>
    internal int SpriteId(string name) => spriteIds.TryGetValue(name, out var id) ? id : -1;
}
