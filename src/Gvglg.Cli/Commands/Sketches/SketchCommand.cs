using System.CommandLine;
using Gvglg.Evaluation.Maps;

namespace Gvglg.Cli.Commands;

internal sealed class SketchCommand : Command
{
    public SketchCommand()
        : base("sketch", "Scores and evolves map sketches, and turns them into maps and levels.")
    {
        Add(new SketchScoreCommand());
        Add(new SketchEvolveCommand());
        Add(new SketchPresetsCommand());
        Add(new SketchDetailCommand());
        Add(new SketchLevelCommand());
    }

    public static Argument<string> AddFile(Command command)
    {
        var file = new Argument<string>("FILE") { Description = "A sketch: rows of # (impassable), . (empty) and letters (special tiles)." };
        command.Add(file);
        return file;
    }

    /// <summary>Reads letters, written together or with commas between them.</summary>
    public static string ParseLetters(string text) =>
        text.Replace(",", "", StringComparison.Ordinal) is [_, ..] letters && letters.All(Sketch.IsSpecial)
            ? letters
            : throw new FormatException($"'{text}' is not one or more letters");
}
