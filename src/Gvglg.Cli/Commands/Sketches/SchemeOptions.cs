using System.CommandLine;
using System.Globalization;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;

namespace Gvglg.Cli.Commands;

/// <summary>The options that say what to evolve: a preset, and changes to it.</summary>
internal sealed class SchemeOptions
{
    private const string DefaultPreset = "3d";

    private readonly Option<string> preset = new("--preset")
    {
        HelpName = "NAME",
        Description = $"One of 'gvglg sketch presets'. The default is {DefaultPreset}.",
    };
    private readonly Option<string> size = new("--size") { HelpName = "WxH", Description = "Replaces the preset's size." };
    private readonly Option<string> tiles = new("--tiles") { HelpName = "COUNTS", Description = "Replaces its tile counts, as in B=2,R=4-10." };
    private readonly Option<string> objective = new("--objective")
    {
        HelpName = "SUM",
        Description =
            "Replaces what it maximises, as in \"fa(B) + ba(B) - fs(B,R)\". A minus adds 1 minus the measure; Fs, Fa and Fe add a measure and its balance.",
    };

    private readonly Option<string> reference = new("--reference") { HelpName = "LETTERS", Description = "The reference tiles of measures without brackets." };
    private readonly Option<string> target = new("--target") { HelpName = "LETTERS", Description = "The target tiles of measures without brackets." };

    public SchemeOptions(Command command)
    {
        foreach (var option in new[] { preset, size, tiles, objective, reference, target })
        {
            command.Add(option);
        }
    }

    /// <summary>The preset with its changes.</summary>
    public SketchPreset Get(Call call)
    {
        var chosen = Preset(call);
        var (width, height) = call.Get(size, ParseSize, (chosen.Scheme.Width, chosen.Scheme.Height));
        var sum = call.Get(objective, text => ParseObjective(call, text), chosen.Scheme.Objective);
        return chosen with { Scheme = new SketchScheme(width, height, call.Get(tiles, TileCount.ParseList, chosen.Scheme.Tiles), sum) };
    }

    /// <summary>The letters of the reference and target tiles: those given, or else the preset's own, or else the first two kinds of --tiles.</summary>
    public (string References, string Targets) Sets(Call call)
    {
        var own = Preset(call).Scheme;
        var (references, targets) = (own with { Tiles = call.Get(tiles, TileCount.ParseList, own.Tiles) }).Sets;
        return (call.Get(reference, SketchCommand.ParseLetters, references), call.Get(target, SketchCommand.ParseLetters, targets));
    }

    public SketchObjective ParseObjective(Call call, string text)
    {
        var (references, targets) = Sets(call);
        return SketchObjective.Parse(text, references, targets);
    }

    private static (int, int) ParseSize(string text)
    {
        int Side(string side) =>
            int.TryParse(side, NumberStyles.None, CultureInfo.InvariantCulture, out var tiles)
                ? tiles
                : throw new FormatException($"'{text}' is not a size such as 12x8");
        var sides = text.Split(['x', 'X', '×'], 2);
        return (Side(sides[0]), Side(sides[^1]));
    }

    private SketchPreset Preset(Call call) => Choices.Find(SketchPreset.All, each => each.Name, preset.Name, call.Get(preset) ?? DefaultPreset);
}
