using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class GenerateCommand : CliCommand
{
    private const int LargestPack = 10_000;

    private readonly GameArguments game;
    private readonly GeneratorOption generator;
    private readonly BudgetOptions budget;
    private readonly SeedOption seed;
    private readonly CountOption count;
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "Writes the level here, and a win to FILE.actions. A pack goes to FILE_lvl0 and so on, or into a folder.",
    };

    private readonly Option<bool> noReport = new("--no-report") { Description = "Prints the level alone, without playing it." };
    private readonly SandboxOptions sandbox;
    private readonly Option<bool> json;

    public GenerateCommand()
        : base(
            "generate",
            "Makes a level for a game, and reports on it.",
            "gvglg generate zelda",
            "gvglg generate zelda --time 10s --seed 1 --set width=15 --out level.txt",
            "gvglg generate mine.txt --generator MyGenerator.dll --count 5 --out levels/")
    {
        game = new GameArguments(this, "Sets an option of the generator, or a parameter of a GameSpace game. May be repeated.");
        generator = new GeneratorOption(this);
        budget = new BudgetOptions(this, TimeSpan.FromSeconds(20));
        seed = new SeedOption(this);
        count = new CountOption(this, "--count", "Makes a pack of levels, under seeds that count up from --seed.", LargestPack);
        Add(output);
        Add(noReport);
        sandbox = new SandboxOptions(this);
        json = Json.AddOption(this);
    }

    private delegate GeneratedLevel Generate(GenerationRequest request, string label);

    public override int Run(Call call)
    {
        var request = budget.Get(call) with { PackSize = count.Get(call) ?? 1 };
        var description = new GameDescription(game.Load(call, out var options));
        var name = generator.Name(call);
        using var separate = sandbox.Open(call, name);
        var generate = separate is null
            ? InThisProcess(call, description, generator.Get(call).Type, options)
            : (one, label) => separate.Run(description, one, label);
        var files = ChooseFiles(call, description, name);
        request = request with { Options = options, Seed = seed.Get(call) };

        List<Outcome> outcomes = [];
        do
        {
            var index = outcomes.Count;
            var next = request with { Seed = unchecked(request.Seed + index), PackIndex = index };
            outcomes.Add(MakeLevel(call, description, name, generate, next, files?[index]));
        }
        while (outcomes.Count < request.PackSize && !call.Cancellation.IsCancellationRequested && (files is not null || call.Terminal.IsOutRead()));

        if (call.Get(json))
        {
            object[] levels = [.. outcomes.Select(outcome => outcome.ToJson(name))];
            Json.Print(call, count.Get(call) is null ? levels[0] : new { Evaluations = outcomes.Sum(outcome => outcome.Made.Evaluations), Levels = levels });
        }

        return ExitCode.Success;
    }

    private static Generate InThisProcess(Call call, GameDescription description, Type type, Dictionary<string, string> options)
    {
        GeneratorRunner.CheckOptions(type, description, options.Keys);
        return (request, label) =>
        {
            using var status = new StatusLine(call, label);
            return GeneratorRunner.Run(type, description, request with { Progress = status.Show }, call.Cancellation);
        };
    }

    private string[]? ChooseFiles(Call call, GameDescription description, string generatorName)
    {
        if (call.Get(output) is not { } target)
        {
            return null;
        }

        var files = count.Get(call) is { } size ? LevelFiles.OfPack(target, description.Name, size) : [target];
        var ownLevels = File.Exists(game.Name(call)) ? LevelFiles.OfPack(Path.GetFullPath(game.Name(call)), description.Name, files.Length) : [];
        if (count.Get(call) is not null && ownLevels.Intersect(files.Select(Path.GetFullPath)).FirstOrDefault(File.Exists) is { } own)
        {
            throw new InputException($"{own} is one of the game's own levels, and would be lost. Write the pack elsewhere, or remove the file.");
        }

        Array.ForEach(files, file => LevelFiles.Check(file, game.Name(call), generatorName));
        return files;
    }

    private Outcome MakeLevel(Call call, GameDescription description, string name, Generate generate, GenerationRequest request, string? file)
    {
        var place = request.PackSize == 1 ? "" : $"level {request.PackIndex + 1} of {request.PackSize}";
        var made = generate(request, $"{Path.GetFileName(Path.TrimEndingDirectorySeparator(name))} {place}".TrimEnd());
        call.Warn(made.Level.Warnings);
        var settings = new EvaluationSettings { Seed = request.Seed, Logs = made.Win is null ? [] : [made.Win] };
        var outcome = new Outcome(made, settings, call.Get(noReport) ? null : Evaluate(call, description, made.Level, settings), file);
        outcome = outcome with { LogFile = file is null ? null : LevelFiles.Write(file, made.Level, outcome.Win) };
        if (!call.Get(json))
        {
            Print(call, outcome, place == "" ? null : $"{(request.PackIndex > 0 ? "\n" : "")}{description.Name}, {place}, seed {request.Seed}");
        }

        return outcome;
    }

    private static LevelReport? Evaluate(Call call, GameDescription description, Level level, EvaluationSettings settings)
    {
        try
        {
            return StatusLine.During(call, "playing the level", () => LevelEvaluator.Evaluate(description, level, settings, call.Cancellation));
        }
        catch (OperationCanceledException)
        {
            call.Error.WriteLine("Interrupted: this is the best level so far, without a report.");
            return null;
        }
    }

    private static void Print(Call call, Outcome outcome, string? heading)
    {
        if (heading is not null)
        {
            call.Out.WriteLine(heading.Styled(Ansi.Bold, call.Terminal.OutHasColour));
        }

        LevelPrinter.Print(call, outcome.Made.Level);
        if (outcome.Report is not null)
        {
            call.Out.WriteLine();
            ReportPrinter.Print(call, outcome.Report);
        }

        foreach (var note in outcome.Made.Notes)
        {
            call.Error.WriteLine($"note: {Diagnostic.Printable(note)}");
        }

        if (outcome.File is not null)
        {
            call.Error.WriteLine($"wrote {outcome.File}{(outcome.LogFile is { } log ? $" and {log}" : "")}");
        }
    }

    private sealed record Outcome(GeneratedLevel Made, EvaluationSettings Settings, LevelReport? Report, string? File)
    {
        public ActionLog? Win => Report?.Proof.Log ?? Made.Win;

        public string? LogFile { get; init; }

        public object ToJson(string generator) => new
        {
            Game = Made.Level.Game.Name,
            Generator = generator,
            Settings.Seed,
            Made.Evaluations,
            Level = Made.Level.ToString(),
            Proven = Win is not null,
            File,
            LogFile,
            Made.Notes,
            Report = Report is null ? null : ReportPrinter.ToJson(Made.Level, Settings, Report),
        };
    }
}
