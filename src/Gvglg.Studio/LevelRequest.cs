using Gvglg.Sdk;
using Gvglg.Site.Playing;
using Gvglg.Vgdl;

namespace Gvglg.Studio;

/// <param name="Name">The name of its file.</param>
internal sealed record GameText(string Name, string Text);

/// <param name="Locks">The tiles that must stay as they are, each as <c>y * width + x</c>.</param>
internal sealed record LevelRequest(GameText Game, LevelData Level, int[]? Locks = null);

/// <summary>A level as the browser holds it.</summary>
/// <param name="Mapping">
/// Null while the game's characters spell the level. Otherwise it has every character in use, as a file's would, so
/// that no change to the game's mapping changes the level. Any that it lacks means what it means in the game.
/// </param>
/// <param name="KeepsMapping">Its file has a mapping, which stays even if the game's would do.</param>
internal sealed record LevelData(
    IReadOnlyList<string> Rows, Dictionary<char, IReadOnlyList<string>>? Mapping = null, bool? KeepsMapping = null)
{
    private IEnumerable<char> Characters => Rows.SelectMany(row => row).Distinct().Order()
        .Where(tile => !char.IsWhiteSpace(tile) && !char.IsControl(tile) && !char.IsSurrogate(tile));

    /// <exception cref="InputException">The level is too large for the studio.</exception>
    public static LevelData Of(Level level)
    {
        RequireRoom(level.Width, level.Height);
        var plain = new LevelData(level.Rows);
        var (own, games) = (plain.WholeMapping(level.Mapping), plain.WholeMapping(level.Game.Mapping));
        return own.All(tile => tile.Value.SequenceEqual(games[tile.Key])) ? plain : plain with { Mapping = own };
    }

    public static LevelData Of(LevelText file)
    {
        var level = new LevelData(file.EvenRows(), file.Mapping);
        return file.Mapping is null ? level : level with { Mapping = level.WholeMapping(), KeepsMapping = true };
    }

    /// <exception cref="InputException">It is too large.</exception>
    public static void RequireRoom(int width, int height)
    {
        if (Math.Max(width, height) > StudioLimits.LevelSide || (long)width * height > StudioLimits.LevelArea)
        {
            throw new InputException(
                $"The level is {width} by {height} tiles. The studio takes {StudioLimits.LevelSide} a side and "
                + $"{StudioLimits.LevelArea:N0} in all; the command line takes more.");
        }
    }

    /// <summary>This level as the assistant has changed it, still with all of its own mapping.</summary>
    public LevelData Becoming(Level changed)
    {
        var used = new LevelData(changed.Rows).WholeMapping(changed.Mapping);
        var kept = Mapping?.Select(tile => KeyValuePair.Create(tile.Key, used.GetValueOrDefault(tile.Key, tile.Value)));
        return kept is null ? Of(changed)
            : this with { Rows = changed.Rows, Mapping = kept.UnionBy(used, tile => tile.Key).ToDictionary() };
    }

    /// <summary>Its own mapping, and each other character in use as the first of the others to have it says.</summary>
    public Dictionary<char, IReadOnlyList<string>> WholeMapping(
        params IReadOnlyDictionary<char, IReadOnlyList<string>>?[] others)
    {
        var whole = new Dictionary<char, IReadOnlyList<string>>(Mapping ?? []);
        foreach (var tile in Characters)
        {
            whole.TryAdd(tile, Array.Find(others, other => other?.ContainsKey(tile) == true)?[tile] ?? []);
        }

        return whole;
    }

    /// <exception cref="InputException">The level is malformed, empty or too large.</exception>
    public LevelData Checked()
    {
        var lacksAName = Mapping?.Values.Any(sprites => sprites is null || sprites.Any(name => name is null)) == true;
        if (Rows.Any(row => row is null) || lacksAName)
        {
            throw new InputException("A level's rows and sprites must be texts.");
        }

        var width = Rows is [var first, ..] ? first.Length : 0;
        RequireRoom(width, Rows.Count);
        LevelReader.CheckSize(width, Rows.Count, source: null);
        return this;
    }

    /// <exception cref="InputException">It is malformed, or holds a sprite that the game cannot create.</exception>
    public Level Read(GameKit kit)
    {
        Checked();
        var game = kit.Description.Definition;
        var mapping = Mapping is null
            ? null
            : game.Mapping.Where(tile => !Mapping.ContainsKey(tile.Key)).Concat(Mapping).ToDictionary();
        return Level.FromRows(game, Rows, mapping);
    }
}
