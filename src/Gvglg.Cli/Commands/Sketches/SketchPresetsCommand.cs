using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Search;

namespace Gvglg.Cli.Commands;

internal sealed class SketchPresetsCommand : CliCommand
{
    private const int Evaluations = 10_000;

    private readonly CountOption compare;
    private readonly Option<bool> json;

    public SketchPresetsCommand()
        : base("presets", "Lists the schemes that 'sketch evolve' knows by name.", "gvglg sketch presets", "gvglg sketch presets --compare 20")
    {
        compare = new CountOption(
            this, "--compare", $"Runs evolution and random search on each with the seeds 1 to N, for {Evaluations:N0} evaluations.", most: 1000);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var seeds = compare.Get(call);
        var comparisons = seeds is null ? [] : CompareAll(call, seeds.Value);
        var rows = SketchPreset.All.Take(seeds is null ? int.MaxValue : comparisons.Count).Select((preset, index) => new
        {
            preset.Name,
            preset.Summary,
            preset.Style,
            preset.Scheme.Width,
            preset.Scheme.Height,
            Tiles = string.Join(',', preset.Scheme.Tiles),
            Objective = preset.Scheme.Objective.ToString(),
            Comparison = comparisons.ElementAtOrDefault(index),
        });
        if (call.Get(json))
        {
            Json.Print(call, new { Presets = rows });
            return ExitCode.Success;
        }

        call.Out.WriteLine($"name  size   {"tiles",-20}{(seeds is null ? "objective" : "evolved  random  wins  ties  losses")}");
        foreach (var row in rows)
        {
            var last = row.Comparison is { } c ? $"{c.Evolved,7:0.000}{c.Random,8:0.000}{c.Wins,6}{c.Ties,6}{c.Losses,8}" : $"{row.Objective}: {row.Summary}";
            call.Out.WriteLine($"{row.Name,-6}{$"{row.Width}x{row.Height}",-7}{row.Tiles,-20}{last}");
        }

        return ExitCode.Success;
    }

    /// <summary>One for each preset, or for those that were finished before Ctrl-C.</summary>
    private static List<Comparison> CompareAll(Call call, int seeds)
    {
        using var status = new StatusLine(call, "comparing");
        List<Comparison> finished = [];
        foreach (var preset in SketchPreset.All)
        {
            status.Show($"{finished.Count} of {SketchPreset.All.Count} presets");
            var comparison = Compare(preset.Scheme, seeds, call.Cancellation);
            if (call.Cancellation.IsCancellationRequested)
            {
                break;
            }

            finished.Add(comparison);
        }

        return finished;
    }

    private static Comparison Compare(SketchScheme scheme, int seeds, CancellationToken cancellation)
    {
        var problem = SketchEvolution.Problem(scheme);
        double[] Best(IOptimiser<Sketch> optimiser) =>
        [
            .. Enumerable.Range(1, seeds).TakeWhile(seed => seed == 1 || !cancellation.IsCancellationRequested)
                .Select(seed => optimiser.Run(new SearchSettings { Seed = seed, Evaluations = Evaluations }, cancellation).Best.Score.Fitness),
        ];
        var (evolved, random) = (Best(new Fi2Pop<Sketch>(problem)), Best(new RandomSearch<Sketch>(problem)));
        var outcomes = evolved.Zip(random, (a, b) => a.CompareTo(b)).ToList();
        return new Comparison(
            evolved.Average(), random.Average(), outcomes.Count(sign => sign > 0), outcomes.Count(sign => sign == 0), outcomes.Count(sign => sign < 0));
    }

    /// <summary>The mean best fitness of both, and under how many seeds evolution did better, as well and worse.</summary>
    private sealed record Comparison(double Evolved, double Random, int Wins, int Ties, int Losses);
}
