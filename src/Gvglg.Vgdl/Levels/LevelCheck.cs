namespace Gvglg.Vgdl;

/// <summary>Finds what is wrong with a level.</summary>
internal sealed class LevelCheck(Level level, LevelSource source)
{
    private readonly Report report = source.NewReport();

    public static Report Run(Level level, Severity tooFewAvatars)
    {
        var check = new LevelCheck(level, level.Source ?? LevelSource.InCode([.. level.Rows]));
        check.CheckRows();
        check.CheckTiles(tooFewAvatars);
        return check.report;
    }

    /// <summary>A quick test for the errors that <see cref="Run"/> finds in tiles.</summary>
    public static bool HoldsImpossibleTile(Level level)
    {
        var suspects = ReferenceEquals(level.Mapping, level.Game.Mapping) ? level.Game.BrokenMapping.Keys : level.Mapping.Keys;
        foreach (var c in suspects)
        {
            if (FaultOf(level, c) is not null && Holds(level, c))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Holds(Level level, char c) => level.Rows.Any(row => row.Contains(c));

    private static string? FaultOf(Level level, char c)
    {
        var game = level.Game;
        if (ReferenceEquals(level.Mapping, game.Mapping))
        {
            return game.BrokenMapping.TryGetValue(c, out var broken) ? FaultOf(game, c, broken) : null;
        }

        if (!level.Mapping.TryGetValue(c, out var names))
        {
            return null;
        }

        if (names.Count > InputLimits.SpritesPerTile)
        {
            return $"'{c}' stands for more than {InputLimits.SpritesPerTile} sprites, which is the limit";
        }

        for (var i = 0; i < names.Count; i++)
        {
            if (FaultOf(game, c, names[i]) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    private static string? FaultOf(GameDefinition game, char c, string name) => game.SpriteId(name) switch
    {
        < 0 => $"'{c}' stands for the unknown sprite '{name}'{Suggestion.Hint(name, game.SpriteNames)}",
        var id when !game.Sprites[id].CanBeCreated => $"'{c}' stands for '{name}', which lacks a class or a parameter and so cannot be created",
        _ => null,
    };

    private void CheckRows()
    {
        for (var y = 1; y < level.Height && !source.IsTrimmed; y++)
        {
            var length = source.Lines[source.FirstRow + y].Length;
            if (length != level.Width)
            {
                var outcome = length == 0 ? "it still counts as a row of empty tiles" : length < level.Width ? "the rest is empty" : "the rest is cut off";
                report.Warn(source.PositionOf(Math.Min(length, level.Width), y, Math.Max(1, length - level.Width)),
                    $"ragged rows: this one has {length} tiles and the first has {level.Width}, so {outcome}");
            }
        }
    }

    private void CheckTiles(Severity tooFewAvatars)
    {
        var avatarsOf = new Dictionary<char, int>();
        var avatars = 0;
        for (var y = 0; y < level.Height; y++)
        {
            var row = level.Rows[y];
            for (var x = 0; x < row.Length; x++)
            {
                if (!avatarsOf.TryGetValue(row[x], out var here))
                {
                    here = avatarsOf[row[x]] = CheckCharacter(row[x], source.PositionOf(x, y));
                }

                if (avatars <= level.Game.PlayerCount && (avatars += here) > level.Game.PlayerCount)
                {
                    report.Warn(source.PositionOf(x, y), level.Game.PlayerCount == 1
                        ? "a second avatar: the game has one player, so only the first is kept"
                        : "a third avatar: the game has two players, so only the first two are kept");
                }
            }
        }

        if (avatars < level.Game.PlayerCount && !report.HasErrors)
        {
            var characters = level.Mapping.Keys.Where(c => AvatarsIn(level.Mapping[c]) > 0).Select(c => $"'{c}'").ToList();
            report.Add(tooFewAvatars, source.PositionOf(0, 0), (avatars == 0 ? "the level has no avatar" : "the level has one avatar for two players")
                + (characters.Count > 0 ? $"; place one with {string.Join(" or ", characters)}" : ""));
        }
    }

    /// <summary>Reports on a character where it first occurs, and returns the number of avatars that it stands for.</summary>
    private int CheckCharacter(char c, SourcePosition at)
    {
        if (FaultOf(level, c) is { } fault)
        {
            report.Error(at, fault);
        }
        else if (level.Mapping.TryGetValue(c, out var names))
        {
            return AvatarsIn(names);
        }
        else if (c != ' ')
        {
            var otherCase = char.IsUpper(c) ? char.ToLowerInvariant(c) : char.ToUpperInvariant(c);
            var shown = c == '\t' ? "a tab" : char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}'";
            report.Warn(at, $"{shown} has no mapping, so its tiles are empty{(level.Mapping.ContainsKey(otherCase) ? $"; did you mean '{otherCase}'?" : "")}");
        }

        return 0;
    }

    private int AvatarsIn(IReadOnlyList<string> names) => names.Count(name => level.Game.SpriteId(name) is >= 0 and var id && level.Game.Sprites[id].IsAvatar);
}
