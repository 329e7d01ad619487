using System.CommandLine;
using Gvglg.Sdk;

namespace Gvglg.Cli;

/// <summary><c>--form</c>: how a level is spelt in its file.</summary>
internal sealed class FormOption
{
    private const string Plain = "plain", Mapped = "mapped";

    private readonly Option<string> form = new("--form")
    {
        HelpName = $"{Plain}|{Mapped}",
        Description = "Rows in the game's characters, or with a LevelMapping as Java's runOneGeneratedLevel needs. "
            + "By default plain if the rows allow it.",
    };

    public FormOption(Command command) => command.Add(form);

    /// <summary>Whether a level could not be spelt in the form that was asked for, which fails the command.</summary>
    public bool WasMissed { get; private set; }

    /// <summary>Call before long work.</summary>
    public void Check(Call call) => Get(call);

    /// <summary>The text of the level's file. One that has no plain form is kept in the other, with an error.</summary>
    public string Spell(Call call, GameDescription game, Level level)
    {
        if (Get(call) != Plain)
        {
            return Get(call) == Mapped ? level.ToGeneratedForm() : level.ToString();
        }

        if (Array.Find([level, Respell(game, level)], each => each.ToString() != each.ToGeneratedForm()) is { } plain)
        {
            return plain.ToString();
        }

        WasMissed = true;
        call.Error.WriteLine("gvglg: error: the game's characters cannot spell this level, so it has the mapped form");
        return level.ToString();
    }

    /// <summary>The level in the game's tiles where those play alike, as walls do with or without floor.</summary>
    private static Level Respell(GameDescription game, Level level)
    {
        var analyzer = game.Analyzer;
        bool IsScenery(string sprite) => analyzer.IsBackground(sprite)
            && analyzer.GetPriority(sprite) == 0 && !analyzer.GoalSprites.Contains(sprite);
        IEnumerable<string> InPlay(IEnumerable<string> tile) => tile.Where(sprite => !IsScenery(sprite));

        List<IReadOnlyList<string>> own = [.. game.Definition.Mapping.Values, []];
        var tiles = level.Mapping.ToDictionary(entry => entry.Key, entry =>
            own.Find(tile => tile.SequenceEqual(entry.Value))
            ?? own.Find(tile => InPlay(tile).SequenceEqual(InPlay(entry.Value)))
            ?? entry.Value);
        return Level.FromTiles(
            level.Game, level.Width, level.Height, (x, y) => tiles.GetValueOrDefault(level.Rows[y][x]) ?? []);
    }

    private string? Get(Call call) =>
        call.Get(form) is { } typed ? Choices.Find([Plain, Mapped], name => name, form.Name, typed) : null;
}
