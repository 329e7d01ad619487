using System.CommandLine;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Rendering.Plots;
using Gvglg.Rendering.Sketches;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class SketchEvolveCommand : CliCommand
{
    private const int MostObjectives = 3;
    private const int PicturePixels = 288;

    private readonly SchemeOptions schemes;
    private readonly SketchSearchOptions search;
    private readonly Option<string[]> pareto = new("--pareto")
    {
        HelpName = "SUM",
        Arity = ArgumentArity.ZeroOrMore,
        AllowMultipleArgumentsPerToken = true,
        Description = "Finds the Pareto front of two or three objectives: those given, or else the objective's measures without their balances.",
    };

    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "Writes the sketch. The maps of a front are numbered: map-1.txt, map-2.txt.",
    };
    private readonly PictureOption picture;
    private readonly Option<bool> json;

    public SketchEvolveCommand()
        : base(
            "evolve",
            "Evolves a sketch towards a sum of measures, or a Pareto front of them.",
            "gvglg sketch evolve --preset 5d --seed 1 --picture dungeon.png",
            "gvglg sketch evolve --size 12x12 --tiles B=2,R=6 --objective \"Fa + Fe - fs\" --out map.txt",
            "gvglg sketch evolve --pareto \"fs(B,R)\" \"fa(R)\" --picture front.png")
    {
        schemes = new SchemeOptions(this);
        Add(pareto);
        search = new SketchSearchOptions(this);
        Add(output);
        picture = new PictureOption(this, "Draws the sketch, its safe areas and a detailed map; or the front and its maps.");
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var preset = schemes.Get(call);
        picture.Check(call);
        if (call.Get(output) is { } path)
        {
            OutputFile.Check(path);
        }

        return call.IsGiven(pareto) ? FindFront(call, preset.Scheme) : FindBest(call, preset);
    }

    private int FindBest(Call call, SketchPreset preset)
    {
        var objective = preset.Scheme.Objective;
        var (result, seed) = search.Run(call, SketchEvolution.Problem(preset.Scheme), isMultiObjective: false);
        var (sketch, fitness) = (result.Best.Genome, result.Best.Score.Fitness);
        var (references, targets) = schemes.Sets(call);
        var analysis = new MapAnalysis(sketch.ToGraph(), sketch.TilesOf(references));
        if (call.Get(output) is { } path)
        {
            OutputFile.Write(path, sketch.ToString());
        }

        var terms = objective.Terms.Select(term => new { Term = term.ToString(), Value = SketchObjective.Parse(term.ToString()).Score(sketch) }).ToList();
        if (call.Get(json))
        {
            var (fs, fa, fe, bs, ba, be) = analysis.Measure(sketch.TilesOf(targets));
            Json.Print(
                call,
                new { sketch.Rows, fitness, Objective = objective.ToString(), terms, references, targets, fs, fa, fe, bs, ba, be, result.Evaluations, seed });
        }
        else
        {
            call.Out.Write(sketch);
            var values = string.Join(", ", terms.Select(each => $"{each.Term} {each.Value:0.00}"));
            call.Error.WriteLine($"fitness {fitness:0.000} of {terms.Count} after {result.Evaluations:N0} evaluations: {values}");
        }

        picture.Write(call, () =>
        {
            // A whole number of pixels for each detail makes the three panels equally large.
            var scale = SketchDetailCommand.DefaultScale;
            var tileSize = Math.Max(1, SketchPicture.TileSize(sketch, PicturePixels) / scale) * scale;
            var detailed = DetailedMap.Of(sketch, preset.Style, scale, seed);
            return Collage.Row(
                SketchPicture.Draw(sketch, tileSize).Captioned($"Fitness {fitness:0.00} of {objective.Terms.Count}"),
                SketchPicture.DrawSafeAreas(sketch, analysis, tileSize).Captioned($"Safe areas of {references}"),
                SketchPicture.DrawDetailed(detailed, scale, tileSize / scale).Captioned("In detail")).Framed();
        });

        return ExitCode.Success;
    }

    private int FindFront(Call call, SketchScheme scheme)
    {
        var objectives = Objectives(call, scheme);
        var (result, seed) = search.Run(call, SketchEvolution.Problem(scheme, objectives), isMultiObjective: true);
        string[] names = [.. objectives.Select(objective => objective.ToString())];
        List<(Sketch Sketch, IReadOnlyList<double> Values)> front =
            [.. result.Population.Select(member => (member.Genome, member.Score.Objectives!)).OrderBy(member => member.Item2[0])];
        if (call.Get(output) is { } path)
        {
            foreach (var (index, map) in front.Index())
            {
                OutputFile.Write($"{Path.ChangeExtension(path, null)}-{index + 1}{Path.GetExtension(path)}", map.Sketch.ToString());
            }
        }

        if (call.Get(json))
        {
            Json.Print(call, new { Objectives = names, Front = front.Select(map => new { map.Sketch.Rows, map.Values }), result.Evaluations, seed });
        }
        else
        {
            call.Out.Write(string.Join('\n', front.Select((map, index) =>
                $"{index + 1}: {string.Join(", ", names.Zip(map.Values, (name, value) => $"{name} = {value:0.000}"))}\n{map.Sketch}")));
        }

        picture.Write(call, () => FrontPicture.Draw(front, names));
        return ExitCode.Success;
    }

    private SketchObjective[] Objectives(Call call, SketchScheme scheme)
    {
        var terms = scheme.Objective.Terms;
        List<MeasureTerm> plain = [.. terms.Where(term => term.Measure is MapMeasure.Fs or MapMeasure.Fa or MapMeasure.Fe)];
        var texts = call.Get(pareto) is [_, ..] given ? given : [.. (plain.Count >= 2 ? plain : terms).Select(term => term.ToString())];
        try
        {
            return texts.Length is >= 2 and <= MostObjectives
                ? [.. texts.Select(text => schemes.ParseObjective(call, text))]
                : throw new UsageException($"--pareto needs two or three objectives, as in --pareto \"fs(B,R)\" \"fa(R)\", and has {texts.Length}");
        }
        catch (InputException fault)
        {
            throw new UsageException($"--pareto: {fault.Message}");
        }
    }
}
