using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>The two rules that every generated level must follow: each character has a mapping, and each player has exactly one avatar.</summary>
public static class HardConstraints
{
    /// <summary>Reads what a generator returned. A character that the level's own mapping lacks keeps the meaning that it has in the game.</summary>
    /// <param name="game">The game.</param>
    /// <param name="text">A level in either form, or bare rows if there is a <paramref name="mapping"/>.</param>
    /// <param name="mapping">What <see cref="AbstractLevelGenerator.GetLevelMapping"/> returned.</param>
    /// <param name="name">What messages call the level.</param>
    /// <exception cref="InvalidLevelException">The text is no level, or breaks one of the two rules.</exception>
    public static Level Read(GameDescription game, string? text, IReadOnlyDictionary<char, IReadOnlyList<string>>? mapping = null, string name = "The level")
    {
        Level level;
        try
        {
            level = Parse(game.Definition, text ?? "", mapping);
        }
        catch (VgdlException fault)
        {
            throw new InvalidLevelException($"{name} is invalid: {fault.Diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error).Message}.");
        }

        return FindFault(game, level) is { } message ? throw new InvalidLevelException($"{name} is invalid: {message}.") : level;
    }

    private static Level Parse(GameDefinition game, string text, IReadOnlyDictionary<char, IReadOnlyList<string>>? mapping)
    {
        var level = mapping is null ? Level.Parse(game, text) : Level.FromRows(game, TextFile.Lines(text.Trim('\r', '\n')), mapping);
        var lacksGameCharacters = level.Rows.Any(row => row.Any(c => !level.Mapping.ContainsKey(c) && game.Mapping.ContainsKey(c)));
        return lacksGameCharacters ? Level.FromRows(game, level.Rows, level.Mapping.UnionBy(game.Mapping, entry => entry.Key).ToDictionary()) : level;
    }

    private static string? FindFault(GameDescription game, Level level)
    {
        var avatars = 0;
        for (var y = 0; y < level.Height; y++)
        {
            for (var x = 0; x < level.Width; x++)
            {
                var c = level.Rows[y][x];
                if (c != ' ' && !level.Mapping.ContainsKey(c))
                {
                    return $"{(char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}'")} at row {y + 1}, column {x + 1} has no mapping";
                }

                avatars += level.SpritesAt(x, y).Count(sprite => game.GetSprite(sprite).IsAvatar);
                if (avatars > game.PlayerCount)
                {
                    return $"there is {(game.PlayerCount == 1 ? "a second" : "a third")} avatar at row {y + 1}, column {x + 1}";
                }
            }
        }

        return avatars == game.PlayerCount ? null : avatars == 0 ? "it has no avatar" : "it has one avatar for two players";
    }
}

/// <summary>What a generator returned is no level, or breaks a hard constraint. The message names the place.</summary>
public sealed class InvalidLevelException : InputException
{
    internal InvalidLevelException(string message)
        : base(message)
    {
    }
}
