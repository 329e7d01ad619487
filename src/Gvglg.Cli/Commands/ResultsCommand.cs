using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Competition.Results;

namespace Gvglg.Cli.Commands;

internal sealed class ResultsCommand : CliCommand
{
    private readonly StoreArguments where;
    private readonly Option<bool> csv = new("--csv") { Description = "Prints a row for each level, safe to open in a spreadsheet." };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Writes results.json, results.csv, the levels with their wins, a page for each entrant, and the votes with their statistics and plays.",
    };

    private readonly Option<bool> json;

    public ResultsCommand()
        : base("results", "Prints a competition's standings, and exports its results.", "gvglg results contest --out contest-results")
    {
        where = new StoreArguments(this, needsFolder: false);
        Add(output);
        Add(csv);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        if (call.Get(csv) && call.Get(json))
        {
            throw new UsageException("give --csv or --json, not both; --out writes both");
        }

        if (call.Get(output) is { } target && (target is [] || File.Exists(target)))
        {
            throw new UsageException($"--out takes a folder, and '{target}' is none");
        }

        using var store = where.Open(call);
        var results = new ResultSet(store);
        if (call.Get(csv))
        {
            Exports.WriteCsv(results, call.Out);
        }
        else
        {
            StandingsPrinter.Print(call, results, call.Get(json));
        }

        if (call.Get(output) is { } folder)
        {
            Exports.WriteFolder(results, folder);
            call.Error.WriteLine($"wrote results.json, results.csv, levels/ and entrants/ in {folder}");
        }

        return ExitCode.Success;
    }
}
