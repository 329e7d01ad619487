using System.Text;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>A rectangle of tiles for a game. Immutable.</summary>
public sealed class Level
{
    private readonly string[] rows;

    internal Level(GameDefinition game, string[] rows, IReadOnlyDictionary<char, IReadOnlyList<string>> mapping, LevelSource? source)
    {
        Game = game;
        this.rows = rows;
        Mapping = mapping;
        Source = source;
    }

    /// <summary>The game that it was read for.</summary>
    public GameDefinition Game { get; }

    /// <summary>In tiles.</summary>
    public int Width => rows[0].Length;

    /// <summary>In tiles.</summary>
    public int Height => rows.Length;

    /// <summary>Top to bottom, each padded with spaces or cut to the length of the first.</summary>
    public IReadOnlyList<string> Rows => field ??= Array.AsReadOnly(rows);

    /// <summary>The mapping in force: the level's own, or else the game's.</summary>
    public IReadOnlyDictionary<char, IReadOnlyList<string>> Mapping { get; }

    /// <summary>Ragged rows, characters without a mapping, and too few or too many avatars.</summary>
    public IReadOnlyList<Diagnostic> Warnings => field ??= LevelCheck.Run(this, tooFewAvatars: Severity.Warning).Sorted();

    /// <summary>Where the rows came from; null for a level made in code.</summary>
    internal LevelSource? Source { get; }

    /// <summary>Reads a level file of either form.</summary>
    /// <exception cref="InputException">The file cannot be read or has errors.</exception>
    public static Level Load(GameDefinition game, string path) => Parse(game, TextFile.Read(path), path);

    /// <summary>Reads the text of a level of either form. A level without an avatar loads: see <see cref="RequireAvatars"/>.</summary>
    /// <exception cref="VgdlException">The level is empty or too large, or holds a sprite that cannot be created.</exception>
    public static Level Parse(GameDefinition game, string text, string path = "level") => LevelReader.Read(game, text, path);

    /// <summary>A level of exactly these rows, with no trimming. Cheap enough for the inner loop of a search.</summary>
    /// <param name="game">The game.</param>
    /// <param name="rows">The first sets the width.</param>
    /// <param name="mapping">Replaces the game's mapping. It is kept, not copied, so leave it unchanged.</param>
    /// <exception cref="VgdlException">The level is empty or too large, or holds a sprite that cannot be created.</exception>
    public static Level FromRows(GameDefinition game, IEnumerable<string> rows, IReadOnlyDictionary<char, IReadOnlyList<string>>? mapping = null) =>
        LevelReader.Build(game, [.. rows], mapping ?? game.Mapping, source: null);

    /// <summary>A level with the given sprites on each tile. It uses the game's own characters where they fit, and picks others where not.</summary>
    /// <param name="game">The game.</param>
    /// <param name="width">In tiles.</param>
    /// <param name="height">In tiles.</param>
    /// <param name="spritesAt">The names of the sprites at a column and row.</param>
    /// <exception cref="VgdlException">The level is empty or too large, or holds a sprite that cannot be created.</exception>
    public static Level FromTiles(GameDefinition game, int width, int height, Func<int, int, IReadOnlyList<string>> spritesAt) =>
        TileAlphabet.Spell(game, width, height, spritesAt);

    /// <summary>The names of the sprites on a tile, in the order of their creation.</summary>
    public IReadOnlyList<string> SpritesAt(int x, int y) => Mapping.TryGetValue(rows[y][x], out var sprites) ? sprites : [];

    /// <summary>Returns this level if it has an avatar for each player.</summary>
    /// <exception cref="VgdlException">It has not.</exception>
    public Level RequireAvatars()
    {
        LevelCheck.Run(this, tooFewAvatars: Severity.Error).Finish();
        return this;
    }

    /// <summary>The text of a file that reads back as this level: the plain form if that does, else the generated form.</summary>
    public override string ToString()
    {
        var isPlain = LevelReader.ReadsVerbatim(rows) && UsedCharacters().TrueForAll(
            c => IsWritable(c) && Sprites(Mapping, c).SequenceEqual(Sprites(Game.Mapping, c)) && !Game.BrokenMapping.ContainsKey(c));
        return isPlain ? string.Join('\n', rows) + "\n" : ToGeneratedForm();
    }

    /// <summary>The text of a file with the level's own <c>LevelMapping</c>, then <c>LevelDescription</c> and the rows.</summary>
    public string ToGeneratedForm()
    {
        var used = UsedCharacters();

        // Java cannot read a mapping of '>', and nothing can one of a space.
        if (used.Exists(c => !IsWritable(c) || (c is ' ' or '>' && Sprites(Mapping, c).Count > 0)))
        {
            return TileAlphabet.Spell(Game, Width, Height, SpritesAt, avoid: '>').ToGeneratedForm();
        }

        var text = new StringBuilder("LevelMapping\n");
        foreach (var c in used.Where(c => c is not (' ' or '>') && Mapping.ContainsKey(c)))
        {
            text.Append("    ").Append(c).Append(" > ").AppendJoin(' ', Mapping[c]).Append('\n');
        }

        return text.Append("\nLevelDescription\n").AppendJoin('\n', rows).Append('\n').ToString();
    }

    private static IReadOnlyList<string> Sprites(IReadOnlyDictionary<char, IReadOnlyList<string>> mapping, char c) => mapping.GetValueOrDefault(c) ?? [];

    private static bool IsWritable(char c) => c == ' ' || !(char.IsWhiteSpace(c) || char.IsControl(c) || char.IsSurrogate(c) || c is '\uFEFF' or '\u200B');

    private List<char> UsedCharacters() => [.. rows.SelectMany(row => row).Distinct().Order()];
}
