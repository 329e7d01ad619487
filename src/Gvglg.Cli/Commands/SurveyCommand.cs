using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation;
using Gvglg.Generators;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class SurveyCommand : CliCommand
{
    private readonly Argument<string[]> games = new("GAMES") { Description = "Folders, VGDL files or bundled names; by default all bundled games." };
    private readonly Option<string[]> generators = new("--generator")
    {
        HelpName = "G",
        Description = $"A name, DLL or zip. May be repeated. The default is all of {string.Join(", ", BundledGenerators.Names)}.",
    };

    private readonly BudgetOptions budget;
    private readonly Option<string> output = new("--out") { HelpName = "DIR", Description = "Keeps levels and wins as DIR/GENERATOR/GAME.txt." };
    private readonly SeedOption seed;
    private readonly Option<bool> json;

    public SurveyCommand()
        : base(
            "survey",
            "Has generators make a level for each of many games, and counts the valid, proven and non-trivial ones.",
            "gvglg survey --time 2s",
            "gvglg survey my-games --generator designer --generator constructive --seed 1 --out levels")
    {
        Add(games);
        Add(generators);
        budget = new BudgetOptions(this, TimeSpan.FromSeconds(10));
        seed = new SeedOption(this);
        Add(output);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var request = budget.Get(call);
        var asked = call.Get(generators) is [_, ..] given ? given : BundledGenerators.Names;
        (string Name, Type Type)[] entrants = [.. asked.Distinct().Select(name => (Path.GetFileNameWithoutExtension(name), GeneratorOption.Find(name)))];
        GameDescription[] described = [.. GameFolders.Load(call, call.Get(games) ?? []).Select(game => new GameDescription(game))];
        string? FileOf(string generator, GameDescription game) => call.Get(output) is { } folder ? Path.Combine(folder, generator, game.Name + ".txt") : null;
        CheckFiles([.. entrants.SelectMany(_ => described, (entrant, game) => FileOf(entrant.Name, game)).OfType<string>()], call.Get(games) ?? []);
        request = request with { Seed = seed.Get(call) };

        List<SurveyEntry> entries = [];
        using (var status = new StatusLine(call, "survey"))
        {
            foreach (var (game, (name, type)) in described.SelectMany(_ => entrants, (game, entrant) => (game, entrant)))
            {
                status.Show($"{entries.Count} of {described.Length * entrants.Length} levels, now {name} on {game.Name}");
                if (Try(game, name, type, request, FileOf(name, game), call.Cancellation) is not { } entry)
                {
                    call.Error.WriteLine("Interrupted: these are the levels that were finished.");
                    break;
                }

                entries.Add(entry);
            }
        }

        if (call.Get(json))
        {
            Json.Print(call, new { request.Seed, Totals = SurveyTable.Totals(entries), Levels = entries });
        }
        else
        {
            SurveyTable.Print(call, entries);
        }

        return ExitCode.Success;
    }

    private static void CheckFiles(string[] files, string[] inputs)
    {
        if (files.CountBy(file => file).FirstOrDefault(file => file.Value > 1).Key is { } shared)
        {
            throw new InputException($"{shared}: error: two levels would be written to this file; survey games and generators of the same name apart");
        }

        string[] read = [.. inputs.SelectMany(GameFolders.GamesAt)];
        Array.ForEach(files, file => LevelFiles.Check(file, read));
    }

    private static SurveyEntry? Try(GameDescription game, string name, Type type, GenerationRequest request, string? file, CancellationToken cancellation)
    {
        var entry = new SurveyEntry(game.Name, name);
        try
        {
            var made = GeneratorRunner.Run(type, game, request, cancellation);
            cancellation.ThrowIfCancellationRequested();
            var settings = new EvaluationSettings { Seed = request.Seed, Logs = made.Win is null ? [] : [made.Win] };
            var report = LevelEvaluator.CheckPlayability(game, made.Level, settings, cancellation);
            if (file is not null)
            {
                LevelFiles.Write(file, made.Level, report.Proof.Log);
            }

            return entry with
            {
                Valid = true,
                Proven = report.Proof.IsProven,
                NonTrivial = report.Proof.IsProven && report.IsNonTrivial,
                ShortestWin = report.Proof.Log?.Moves.Count,
                Cause = report.Proof.IsProven ? report.Checks.FirstOrDefault(check => !check.Passed)?.Finding : report.Proof.Reason,
                Evaluations = made.Evaluations,
                Notes = made.Notes,
            };
        }
        catch (InputException fault) when (fault is GeneratorException or InvalidLevelException or OptionException)
        {
            return entry with { Cause = fault.Message };
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            return null;
        }
    }
}
