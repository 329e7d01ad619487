using System.CommandLine;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Sdk;

namespace Gvglg.Cli.Commands;

internal sealed class SketchLevelCommand : CliCommand
{
    private readonly Argument<string> file;
    private readonly GameArguments game;
    private readonly Option<string[]> legend = new("--map")
    {
        HelpName = "LETTER=SPRITE",
        Description = "Once for each letter. X=avatar,door makes the first X the avatar and the others doors; T=gem+trap stacks two; T=. leaves it empty.",
    };

    private readonly Option<string> output = new("--out") { HelpName = "FILE", Description = "Writes the level instead of printing it." };
    private readonly FormOption form;

    public SketchLevelCommand()
        : base(
            "level",
            "Turns a sketch or a detailed map into a level of a game.",
            "gvglg sketch level map.txt zelda --map X=avatar,door --map E=bat --map T=key,gem")
    {
        file = SketchCommand.AddFile(this);
        game = new GameArguments(this);
        Add(legend);
        Add(output);
        form = new FormOption(this);
    }

    public override int Run(Call call)
    {
        Dictionary<char, string> sprites = [];
        foreach (var entry in call.Get(legend) ?? [])
        {
            if (entry is not [var tile, '=', _, ..] || !(Sketch.IsSpecial(tile) || tile is Sketch.Empty or Sketch.Impassable)
                || !sprites.TryAdd(tile, entry[2..]))
            {
                throw new UsageException($"--map takes a tile and its sprites, as in T=gem, once for each tile; not '{entry}'");
            }
        }

        var (sketch, description) = (Sketch.Load(call.Get(file)), new GameDescription(game.Load(call)));
        var level = SketchLevel.Of(sketch, description, sprites);
        var text = form.Spell(call, description, level);
        if (call.Get(output) is { } path)
        {
            OutputFile.Check(path, call.Get(file), game.Name(call));
            OutputFile.Write(path, text);
        }
        else
        {
            LevelPrinter.Print(call, level, text);
        }

        return form.WasMissed ? ExitCode.Failure : ExitCode.Success;
    }
}
