using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Hosting;
using Gvglg.Sdk;

namespace Gvglg.Cli.Commands;

internal sealed class DescribeCommand : CliCommand
{
    private readonly GameArguments game;
    private readonly Option<bool> json;

    public DescribeCommand()
        : base("describe", "Shows what a generator is told about a game, and what each sprite is for.",
            "gvglg describe zelda", "gvglg describe mine.txt --json")
    {
        game = new GameArguments(this);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var description = new GameDescription(game.Load(call));
        var summary = GameSummary.Of(description);
        if (call.Get(json))
        {
            Json.Print(call, summary);
            return ExitCode.Success;
        }

        call.Out.WriteLine($"{summary.Name}, for {(summary.Players == 1 ? "one player" : "two players")}");
        Section(call, "Parameters", summary.Parameters.Select(parameter => new[] { $"{parameter.Key}={parameter.Value}" }));
        Section(call, "Sprites", [["name", "class", "category", "role", "priority", "notes"], .. summary.Sprites.Select(RowOf)]);
        Section(call, "What each does", summary.Sprites.Where(sprite => sprite.Does.Count > 0)
            .Select(sprite => new[] { sprite.Name, string.Join(' ', sprite.Does) }));
        Section(call, "The win depends on", [[ListOf(summary.WinDependsOn)]]);
        Section(call, "Interactions", description.Interactions.Select(rule => new[] { rule.ToString() }));
        Section(call, "Terminations", description.GetTerminationConditions().Select(ending => new[] { ending.ToString() }));
        Section(call, "Level mapping", summary.Mapping.Select(entry => new[] { $"{entry.Key} > {string.Join(' ', entry.Value)}" }));
        Section(call, "A new level",
            [["starts with", ListOf(summary.StartingAvatars)], ["empty tile", ListOf(summary.EmptyTile)], ["border", summary.Border ?? "none"]]);
        return ExitCode.Success;
    }

    private static void Section(Call call, string title, IEnumerable<string[]> rows)
    {
        if (TextTable.Lines([.. rows]) is [_, ..] lines)
        {
            call.Out.WriteLine($"\n{title.Styled(Ansi.Bold, call.Terminal.OutHasColour)}\n  {string.Join("\n  ", lines)}");
        }
    }

    private static string[] RowOf(GameSummary.Sprite sprite)
    {
        string[] kind = sprite.Type == "" ? ["-", "-"] : [sprite.Type, sprite.Category];
        return [sprite.Name, .. kind, sprite.Role, $"{sprite.Priority}", sprite.Notes()];
    }

    private static string ListOf(IReadOnlyList<string> sprites) => sprites.Count == 0 ? "none" : string.Join(' ', sprites);
}
