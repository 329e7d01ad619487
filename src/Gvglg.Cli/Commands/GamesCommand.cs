using System.CommandLine;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class GamesCommand : CliCommand
{
    private readonly Argument<string?> name = new("NAME") { Description = "Prints this game's VGDL instead.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Argument<int?> level = new("LEVEL") { Description = "Prints this level of it instead.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> json;

    public GamesCommand()
        : base("games", "Lists the bundled games, or prints one.", "gvglg games", "gvglg games zelda > mine.txt", "gvglg games zelda 0")
    {
        Add(name);
        Add(level);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        if (call.Get(name) is { } game)
        {
            Show(call, game);
            return ExitCode.Success;
        }

        var games = BundledGames.Names.Select(game => new { Name = game, Levels = BundledGames.LevelTexts(game).Count, Summary = BundledGames.Summary(game) });
        if (call.Get(json))
        {
            Json.Print(call, new { Games = games });
            return ExitCode.Success;
        }

        var width = BundledGames.Names.Max(game => game.Length);
        foreach (var entry in games)
        {
            call.Out.WriteLine($"{entry.Name.PadRight(width).Styled(Ansi.Bold, call.Terminal.OutHasColour)}  {entry.Levels} levels  {entry.Summary}");
        }

        return ExitCode.Success;
    }

    private void Show(Call call, string game)
    {
        if (!BundledGames.Contains(game))
        {
            throw new InputException($"there is no bundled game '{game}'{Suggestion.Hint(game, BundledGames.Names)}");
        }

        var (text, levels) = (BundledGames.GameText(game), BundledGames.LevelTexts(game));
        var number = call.Get(level);
        if (number < 0 || number >= levels.Count)
        {
            throw new InputException($"{game} has no level {number}; its levels are 0 to {levels.Count - 1}");
        }

        if (call.Get(json))
        {
            Json.Print(call, new { Name = game, Vgdl = text, Levels = number is null ? levels : [levels[number.Value]] });
        }
        else if (number is null)
        {
            call.Out.Write(text);
        }
        else
        {
            LevelPrinter.Print(call, Level.Parse(GameDefinition.Parse(text, game), levels[number.Value]));
        }
    }
}
