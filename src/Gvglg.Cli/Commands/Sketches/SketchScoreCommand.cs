using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Sketches;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class SketchScoreCommand : CliCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> reference = new("--reference")
    {
        HelpName = "LETTERS",
        Description = "The reference tiles, such as bases. The default is B.",
    };
    private readonly Option<string> target = new("--target") { HelpName = "LETTERS", Description = "The target tiles, such as resources. The default is R." };
    private readonly Option<string[]> locks = new("--lock") { HelpName = "K:D", Description = "Tiles D open only after a visit to a tile K. May be repeated." };
    private readonly Option<string[]> ledges = new("--ledge")
    {
        HelpName = "L:down",
        Description = "Tiles L cannot be crossed against up, down, left or right. May be repeated.",
    };
    private readonly PictureOption picture;
    private readonly Option<bool> json;

    public SketchScoreCommand()
        : base(
            "score",
            "Prints a sketch's six measures.",
            "gvglg sketch score map.txt --reference B --target R --picture map.png",
            "gvglg sketch score vault.txt --reference XE --target T --lock K:D")
    {
        file = SketchCommand.AddFile(this);
        Add(reference);
        Add(target);
        Add(locks);
        Add(ledges);
        picture = new PictureOption(this, "Draws the safe areas and the exploration.");
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var (references, targets) = (call.Get(reference, SketchCommand.ParseLetters, "B"), call.Get(target, SketchCommand.ParseLetters, "R"));
        var sketch = Sketch.Load(call.Get(file));
        picture.Check(call, call.Get(file));
        var graph = GraphOf(call, sketch);
        var report = new SketchReport(sketch, graph, references, targets);
        var (analysis, measures, isConnected) = (report.Analysis, report.Measures, report.IsConnected);
        if (analysis.References.Count == 0)
        {
            var present = sketch.Letters.Length == 0 ? "It has no letters at all." : $"Choose among {sketch.Letters} with --reference.";
            throw new InputException($"{call.Get(file)} has no reference tile {references}. {present}");
        }

        foreach (var warning in isConnected ? report.Warnings : report.Warnings.Append("some reference or target tiles cannot reach each other"))
        {
            call.Error.WriteLine($"warning: {warning}");
        }

        picture.Write(call, () => SketchPicture.DrawAnalysis(sketch, analysis));
        if (call.Get(json))
        {
            var tiles = analysis.References.Select(graph.PositionOf).Select(
                (at, i) => new { at.X, at.Y, SafeArea = analysis.SafeArea(i), Exploration = analysis.Exploration(i) });
            var (fs, fa, fe, bs, ba, be) = measures;
            Json.Print(call, new { fs, fa, fe, bs, ba, be, references, targets, Connected = isConnected, ByReference = tiles });
        }
        else
        {
            MeasurePrinter.Print(call, measures);
        }

        return ExitCode.Success;
    }

    private TileGraph GraphOf(Call call, Sketch sketch)
    {
        IReadOnlyList<int> Tiles(string letters) =>
            letters.Length > 0 && letters.All(Sketch.IsSpecial)
                ? sketch.TilesOf(letters)
                : throw new UsageException($"--lock and --ledge take letters, not '{letters}'");

        var graph = sketch.ToGraph();
        foreach (var ledge in call.Get(ledges) ?? [])
        {
            var (dx, dy) = ledge.Split(':') switch
            {
                [_] or [_, "down"] => (0, 1),
                [_, "up"] => (0, -1),
                [_, "left"] => (-1, 0),
                [_, "right"] => (1, 0),
                _ => throw new UsageException($"--ledge takes a letter and up, down, left or right, as in L:down, not '{ledge}'"),
            };
            graph = graph.WithLedges(Tiles(ledge.Split(':')[0]), dx, dy);
        }

        foreach (var (count, text) in (call.Get(locks) ?? []).Index())
        {
            graph = count == TileGraph.MaxLocks ? throw new UsageException($"--lock may be given {TileGraph.MaxLocks} times at most")
                : text.Split(':') is [var keys, var doors] ? graph.WithLock(Tiles(keys), Tiles(doors))
                : throw new UsageException($"--lock takes the letters of a key and a door, as in K:D, not '{text}'");
        }

        return graph;
    }
}
