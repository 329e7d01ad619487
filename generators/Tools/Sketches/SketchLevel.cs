using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Sketches;

/// <summary>Makes a level of a VGDL game from a sketch or a detailed map.</summary>
public static class SketchLevel
{
    private const string Nothing = ".";

    /// <summary>The level, with a border of impassable tiles unless the sketch has one or the game has no sprite for it.</summary>
    /// <param name="sketch">The layout.</param>
    /// <param name="game">The game.</param>
    /// <param name="legend">
    /// What each letter becomes: a sprite, sprites stacked with <c>+</c>, or <c>.</c> for nothing. A list such as <c>avatar,door</c> is dealt to the
    /// letter's tiles in reading order, and its last item goes to all the rest. <c>#</c> and <c>.</c> default to the game's wall and floor.
    /// </param>
    /// <exception cref="InputException">The legend lacks a letter or names no sprite, or the level would not have one avatar for each player.</exception>
    public static Level Of(Sketch sketch, GameDescription game, IReadOnlyDictionary<char, string> legend)
    {
        var dealt =
            legend.ToDictionary(entry => entry.Key, entry => entry.Value.Split(',').Select(item => TileOf(game, item)).ToArray());
        dealt.TryAdd(Sketch.Empty, [game.Analyzer.EmptyTile]);
        if (game.Analyzer.BorderSprite is { } wall)
        {
            dealt.TryAdd(Sketch.Impassable, [game.Analyzer.GetTile(wall)]);
        }

        if (sketch.Tiles.Distinct().Except(dealt.Keys).Order().ToList() is [_, ..] missing)
        {
            throw new InputException(
                $"No sprite is given for the sketch's tiles {string.Join(", ", missing)}. {game.Name} has {string.Join(", ", game.Analyzer.Sprites)}.");
        }

        var closed = dealt.ContainsKey(Sketch.Impassable) ? Enclosed(sketch) : sketch;
        Dictionary<char, int> used = [];
        IReadOnlyList<string>[] tiles =
            [.. closed.Tiles.Select(tile => dealt[tile][Math.Min(dealt[tile].Length, used[tile] = used.GetValueOrDefault(tile) + 1) - 1])];
        var avatars = tiles.Sum(tile => tile.Count(sprite => game.GetSprite(sprite).IsAvatar));
        return avatars == game.PlayerCount
            ? Level.FromTiles(game.Definition, closed.Width, closed.Height, (x, y) => tiles[y * closed.Width + x])
            : throw new InputException(
                $"The level would have {avatars} avatars, and {game.Name} needs {game.PlayerCount}. X=avatar,goal makes only the first X an avatar.");
    }

    private static IReadOnlyList<string> TileOf(GameDescription game, string item) =>
        item.Trim() == Nothing
            ? game.Analyzer.EmptyTile
            : [.. item.Split('+', StringSplitOptions.TrimEntries).SelectMany(name => game.Analyzer.GetTile(Placeable(game, name))).Distinct()];

    private static string Placeable(GameDescription game, string name)
    {
        var sprites = game.Analyzer.Sprites;
        if (sprites.Contains(name))
        {
            return name;
        }

        // Most games with several forms of the avatar call only their group that.
        if (name == "avatar" && game.Analyzer.StartingAvatars is [string starting])
        {
            return starting;
        }

        string[] members = [.. game.Sprites.Where(sprite => sprite.Name == name).SelectMany(group => group.Descendants)
            .Intersect(sprites)];
        throw new InputException(members.Length > 0
            ? $"'{name}' is only a group in {game.Name}. Choose among {string.Join(", ", members)}."
            : $"{game.Name} has no sprite '{name}'{Suggestion.HintOrList(name, sprites)}");
    }

    private static Sketch Enclosed(Sketch sketch)
    {
        string[] rows = [.. sketch.Rows];
        if (string.Concat(rows.Select(row => $"{row[0]}{row[^1]}").Append(rows[0]).Append(rows[^1])).All(tile => tile == Sketch.Impassable))
        {
            return sketch;
        }

        string edge = new(Sketch.Impassable, sketch.Width + 2);
        return new Sketch(edge.Length, edge + string.Concat(rows.Select(row => Sketch.Impassable + row + Sketch.Impassable)) + edge);
    }
}
