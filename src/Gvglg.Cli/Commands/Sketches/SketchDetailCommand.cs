using System.CommandLine;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Rendering.Plots;
using Gvglg.Rendering.Sketches;

namespace Gvglg.Cli.Commands;

internal sealed class SketchDetailCommand : CliCommand
{
    public const int DefaultScale = 8;

    private readonly Argument<string> file;
    private readonly Option<string> style = new("--style")
    {
        HelpName = "NAME",
        Description = "strategy (default): ragged terrain. dungeon or shooter: rooms and corridors.",
    };
    private readonly CountOption scale;
    private readonly SeedOption seed;
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "Writes the map, which is a larger sketch, instead of printing it.",
    };
    private readonly PictureOption picture;

    public SketchDetailCommand()
        : base("detail", "Turns a sketch into a detailed map with the same connections.", "gvglg sketch detail map.txt --style dungeon --picture map.png")
    {
        file = SketchCommand.AddFile(this);
        Add(style);
        scale = new CountOption(this, "--scale", $"Each tile becomes N by N. The default is {DefaultScale}.", Sketch.MaxSide, DetailedMap.MinScale);
        seed = new SeedOption(this);
        Add(output);
        picture = new PictureOption(this, "Draws the map.");
    }

    public override int Run(Call call)
    {
        var look = Choices.Find(Enum.GetValues<MapStyle>(), each => each.ToString().ToLowerInvariant(), style.Name, call.Get(style));
        var side = scale.Get(call) ?? DefaultScale;
        var sketch = Sketch.Load(call.Get(file));
        picture.Check(call, call.Get(file));
        var map = DetailedMap.Of(sketch, look, side, seed.Get(call));
        if (call.Get(output) is { } path)
        {
            OutputFile.Check(path, call.Get(file));
            OutputFile.Write(path, map.ToString());
        }
        else
        {
            call.Out.Write(map);
        }

        picture.Write(call, () => SketchPicture.DrawDetailed(map, side, SketchPicture.TileSize(map, 512)).Framed());
        return ExitCode.Success;
    }
}
