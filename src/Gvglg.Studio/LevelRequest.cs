using Gvglg.Sdk;
using Gvglg.Site.Playing;
using Gvglg.Vgdl;

namespace Gvglg.Studio;

/// <param name="Name">The name of its file.</param>
internal sealed record GameText(string Name, string Text);

/// <param name="Locks">The tiles that must stay as they are, each as <c>y * width + x</c>.</param>
internal sealed record LevelRequest(GameText Game, LevelData Level, int[]? Locks = null);

/// <summary>A level as the browser holds it.</summary>
/// <param name="Mapping">The characters that do not mean what they mean in the game.</param>
internal sealed record LevelData(IReadOnlyList<string> Rows, Dictionary<char, IReadOnlyList<string>>? Mapping = null)
{
    /// <exception cref="InputException">The level is too large for the studio.</exception>
    public static LevelData Of(Level level)
    {
        RequireRoom(level.Width, level.Height);
        var own = level.Rows.SelectMany(row => row).Distinct().Order().ToDictionary(tile => tile, tile => level.Mapping.GetValueOrDefault(tile) ?? [])
            .Where(tile => !tile.Value.SequenceEqual(level.Game.Mapping.GetValueOrDefault(tile.Key) ?? [])).ToDictionary();
        return new LevelData(level.Rows, own.Count > 0 ? own : null);
    }

    /// <exception cref="InputException">It is too large.</exception>
    public static void RequireRoom(int width, int height)
    {
        if (Math.Max(width, height) > StudioLimits.LevelSide || (long)width * height > StudioLimits.LevelArea)
        {
            throw new InputException($"The level is {width} by {height} tiles. The studio takes {StudioLimits.LevelSide} a side and "
                + $"{StudioLimits.LevelArea:N0} in all; the command line takes more.");
        }
    }

    /// <exception cref="InputException">The level is empty or too large, or holds a sprite that the game cannot create.</exception>
    public Level Read(GameKit kit)
    {
        if (Rows.Any(row => row is null) || Mapping?.Values.Any(sprites => sprites is null || sprites.Any(name => name is null)) == true)
        {
            throw new InputException("A level's rows and sprites must be texts.");
        }

        RequireRoom(Rows is [var first, ..] ? first.Length : 0, Rows.Count);
        var game = kit.Description.Definition;
        return Level.FromRows(game, Rows, Mapping is null ? null : game.Mapping.Where(tile => !Mapping.ContainsKey(tile.Key)).Concat(Mapping).ToDictionary());
    }
}
