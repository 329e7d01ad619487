using System.CommandLine;
using System.Globalization;
using Gvglg.Games;
using Gvglg.Hosting;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary><c>GAME</c> and <c>--set</c>, and levels given by path or by number.</summary>
internal sealed class GameArguments
{
    private readonly Argument<string> game = new("GAME") { Description = "A VGDL file, a folder with one and its levels, or the name of a bundled game." };
    private readonly Option<string[]> settings = new("--set") { HelpName = "NAME=VALUE" };

    /// <summary>Adds them to the command. Add <c>LEVEL</c> and other arguments afterwards.</summary>
    public GameArguments(Command command, string settingsHelp = "Sets a parameter of a GameSpace game. May be repeated.")
    {
        settings.Description = settingsHelp;
        command.Add(game);
        command.Add(settings);
    }

    public static Argument<string> AddLevel(Command command)
    {
        var level = new Argument<string>("LEVEL") { Description = "A level file, or the number of one of the game's levels, from 0." };
        command.Add(level);
        return level;
    }

    /// <summary>The game, with its warnings printed briefly.</summary>
    public GameDefinition Load(Call call) => Warned(call, Read(call));

    /// <summary>As <see cref="Load(Call)"/>, but hands back the settings that are no parameters of the game.</summary>
    public GameDefinition Load(Call call, out Dictionary<string, string> otherSettings)
    {
        var (text, path) = Source(Name(call));
        var plain = GameDefinition.Parse(text, path);
        otherSettings = Settings(call);
        var own = new Dictionary<string, string>();
        foreach (var name in plain.Parameters.Keys)
        {
            if (otherSettings.Remove(name, out var value))
            {
                own[name] = value;
            }
        }

        return Warned(call, own.Count == 0 ? plain : GameDefinition.Parse(text, path, own));
    }

    /// <summary>A level that can be played, with its warnings printed briefly.</summary>
    public Level LoadLevel(Call call, GameDefinition definition, string level)
    {
        var loaded = ReadLevel(call, definition, level);
        if (loaded.Warnings.Count > 0)
        {
            call.Warn(loaded.RequireAvatars().Warnings);
        }

        return loaded;
    }

    /// <summary>The game, without a word on its warnings.</summary>
    public GameDefinition Read(Call call)
    {
        var (text, path) = Source(Name(call));
        return GameDefinition.Parse(text, path, Settings(call));
    }

    /// <summary>A level, without a word on its warnings, and even if it has no avatar.</summary>
    public Level ReadLevel(Call call, GameDefinition definition, string level) => ReadLevel(Name(call), definition, level);

    /// <summary>A further game that a command names, with its warnings printed briefly.</summary>
    public static GameDefinition Load(Call call, string name)
    {
        var (text, path) = Source(name);
        return Warned(call, GameDefinition.Parse(text, path));
    }

    /// <summary>How many levels, numbered from 0, the game of this name has.</summary>
    public static int CountLevels(string name) => IsBundled(name)
        ? BundledGames.LevelTexts(name).Count
        : Enumerable.Range(0, int.MaxValue).First(number => !File.Exists(LevelNames.Beside(name, number)));

    /// <summary>A level of the game of this name.</summary>
    public static Level ReadLevel(string name, GameDefinition definition, string level)
    {
        if (!int.TryParse(level, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || File.Exists(level))
        {
            return Level.Load(definition, level);
        }

        if (!IsBundled(name))
        {
            var path = LevelNames.Beside(name, number);
            return File.Exists(path) ? Level.Load(definition, path) : throw new InputException($"{name} has no level {number}: there is no file {path}");
        }

        var levels = BundledGames.LevelTexts(name);
        return number < levels.Count
            ? Level.Parse(definition, levels[number], LevelNames.Of(name, number))
            : throw new InputException($"{name} has no level {number}; its levels are 0 to {levels.Count - 1}");
    }

    /// <summary>What to call a level in a caption.</summary>
    public static string LevelTitle(string level) => File.Exists(level) ? Path.GetFileName(level) : $"level {level}";

    /// <summary>The bundled name or the file that <c>GAME</c> stands for.</summary>
    public string Name(Call call) => Locate(call.Get(game));

    /// <summary>A folder stands for its game, if it has just one with a level 0. The other methods take what this returns.</summary>
    public static string Locate(string typed) =>
        Directory.Exists(typed) && Directory.GetFiles(typed, "*.txt").Where(HasLevels).ToList() is [var only] ? only : typed;

    /// <summary>Whether a level 0 lies beside this file.</summary>
    public static bool HasLevels(string file) => File.Exists(LevelNames.Beside(file, 0));

    private static bool IsBundled(string name) => !File.Exists(name) && BundledGames.Contains(name);

    /// <summary>The text of a game that is given by path or by name.</summary>
    public static (string Text, string Path) Source(string name)
    {
        if (IsBundled(name))
        {
            return (BundledGames.GameText(name), name);
        }

        if (Path.Exists(name) || name.AsSpan().ContainsAny('/', '\\', '.'))
        {
            return (TextFile.Read(name), name);
        }

        var hint = File.Exists(name + ".txt") ? $"; did you mean '{name}.txt'?" : Suggestion.Hint(name, BundledGames.Names);
        throw new InputException(
            $"'{name}' is neither a file nor a bundled game{(hint.Length > 0 ? hint : $"; those are {string.Join(", ", BundledGames.Names)}")}");
    }

    private static GameDefinition Warned(Call call, GameDefinition definition)
    {
        call.Warn(definition.Warnings);
        return definition;
    }

    private Dictionary<string, string> Settings(Call call)
    {
        var values = new Dictionary<string, string>();
        foreach (var setting in call.Get(settings) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
            {
                throw new UsageException($"--set takes NAME=VALUE, not '{setting}'");
            }

            values[name] = value;
        }

        return values;
    }
}
