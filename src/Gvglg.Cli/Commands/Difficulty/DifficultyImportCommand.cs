using System.CommandLine;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class DifficultyImportCommand : CliCommand
{
    private readonly Argument<string> map = new("MAP") { Description = "A grid map in the Moving AI .map format." };
    private readonly Option<string> output = new("--out") { HelpName = "FILE", Description = "Writes the scenario here, and not to standard output." };

    public DifficultyImportCommand()
        : base("import", "Turns a grid map into a scenario, to which you add agents.", "gvglg difficulty import arena.map --out mine.json")
    {
        Add(map);
        Add(output);
    }

    public override int Run(Call call)
    {
        var scenario = MovingAiMap.Import(TextFile.Read(call.Get(map)), call.Get(map));
        if (call.Get(output) is { } file)
        {
            OutputFile.Check(file, call.Get(map));
            OutputFile.Write(file, scenario.ToJson());
            call.Error.WriteLine($"wrote {file}, with {scenario.Obstacles.Count:N0} obstacles");
        }
        else
        {
            call.Out.Write(scenario.ToJson());
        }

        return ExitCode.Success;
    }
}
