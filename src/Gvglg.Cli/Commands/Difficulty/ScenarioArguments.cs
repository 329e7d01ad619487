using System.CommandLine;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

/// <summary><c>SCENARIO</c>, and the options that change how it is read.</summary>
internal sealed class ScenarioArguments
{
    private readonly Argument<string> scenario = new("SCENARIO")
    {
        Description = $"A JSON file, a Moving AI .map file, or one of {string.Join(", ", BundledScenarios.Names)}.",
    };

    private readonly Option<string> path = new("--path")
    {
        HelpName = "FILE",
        Description = "A recorded path in place of the player's shortest: a JSON list of [x, y] or of [x, y, time].",
    };

    private readonly Option<string> crowd = new("--crowd")
    {
        HelpName = "all|attacking",
        Description = "Which agents multiply the difficulty by 1.1 each. The default is the scenario's choice, or else all.",
    };

    public ScenarioArguments(Command command)
    {
        command.Add(scenario);
        command.Add(path);
        command.Add(crowd.AcceptOnlyFromAmong("all", "attacking"));
    }

    public string?[] Inputs(Call call) => [call.Get(scenario), call.Get(path)];

    public Scenario Load(Call call)
    {
        var loaded = Find(call.Get(scenario));
        return loaded with
        {
            Crowd = call.Get(crowd, text => Enum.Parse<Crowd>(text, ignoreCase: true), loaded.Crowd),
            Player = call.Get(path) is { } file ? loaded.Player with { Path = Route.Parse(TextFile.Read(file), loaded, file) } : loaded.Player,
        };
    }

    private static Scenario Find(string name) =>
        File.Exists(name) || name.AsSpan().ContainsAny('/', '\\', '.') ? Scenario.Load(name) : BundledScenarios.Load(name);
}
