using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Generators.Mazes;
using Gvglg.Rendering.Sketches;
using Gvglg.Search;

namespace Gvglg.Cli.Commands;

internal sealed class LabCommand : CliCommand
{
    private readonly Option<string> objective = new("--objective")
    {
        HelpName = "NAME",
        Description = string.Join(' ', MazeObjective.All.Select(each => $"{each.Name} ({each.Summary}).")) + $" The default is {MazeObjective.All[0].Name}.",
    };

    private readonly CountOption size;
    private readonly CountOption runs;
    private readonly CountOption evaluations;
    private readonly SeedOption seed;
    private readonly PictureOption picture;
    private readonly Option<bool> json;

    public LabCommand()
        : base("lab", "Evolves mazes under five representations, and compares them.", "gvglg lab --objective explorer --seed 1 --picture lab.png")
    {
        Add(objective);
        size = new CountOption(this, "--size", "The side of the maze, an odd number. The default is 15.", least: 5, most: 101);
        runs = new CountOption(this, "--runs", "For each representation. The default is 5.", most: 1000);
        evaluations = new CountOption(this, "--evaluations", "In each run. The default is 10000.");
        seed = new SeedOption(this);
        picture = new PictureOption(this, "Plots convergence, locality and expressive range, with the best mazes.");
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var goal = Choices.Find(MazeObjective.All, each => each.Name, objective.Name, call.Get(objective));
        var side = (size.Get(call) ?? 15) is var given && int.IsOddInteger(given) ? given : throw new UsageException("--size takes an odd number");
        picture.Check(call);
        var lab = new MazeLab(goal, runs.Get(call) ?? 5, new SearchSettings { Evaluations = evaluations.Get(call) ?? 10_000, Seed = seed.Get(call) });
        IReadOnlyList<RepresentationReport> reports;
        using (var progress = new StatusLine(call, "lab"))
        {
            lab = lab with { Progress = name => progress.Show($"evolving the representation '{name}'") };
            reports = lab.Compare(side, call.Cancellation);
        }

        Print(call, lab, reports);
        picture.Write(call, () => LabPicture.Draw(goal.Name, [.. reports.Select(ColumnOf)]));
        return ExitCode.Success;
    }

    private static LabColumn ColumnOf(RepresentationReport report) => new(
        report.Name,
        report.Best,
        report.FinalFitness.Max(),
        report.Convergence,
        report.Mutations,
        report.Range);

    private void Print(Call call, MazeLab lab, IReadOnlyList<RepresentationReport> reports)
    {
        var rows = reports.Select(report => new
        {
            report.Name,
            report.Genes,
            MeanFitness = report.FinalFitness.Average(),
            BestFitness = report.FinalFitness.Max(),
            TilesChanged = report.MeanTilesChanged,
            FitnessChange = report.MedianFitnessChange,
            report.FeasibleShare,
            report.Best.Rows,
        });
        if (call.Get(json))
        {
            Json.Print(call, new { Objective = lab.Objective.Name, lab.Settings.Seed, Representations = rows });
            return;
        }

        call.Out.WriteLine("                     fitness     one mutation changes  random genomes");
        call.Out.WriteLine("            genes   mean   best      tiles    fitness        feasible");
        foreach (var row in rows)
        {
            call.Out.WriteLine(
                $"{row.Name,-11}{row.Genes,6}{row.MeanFitness,7:0.000}{row.BestFitness,7:0.000}"
                + $"{row.TilesChanged,11:0.0%}{row.FitnessChange,11:0.000}{row.FeasibleShare,16:0%}");
        }
    }
}
