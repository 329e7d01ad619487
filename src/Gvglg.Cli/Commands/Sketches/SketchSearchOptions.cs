using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Sdk;
using Gvglg.Search;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

/// <summary>The options that say how to evolve a sketch. Their defaults are the paper's.</summary>
internal sealed class SketchSearchOptions
{
    private static readonly Dictionary<string, Selection> SelectionsByName = new()
    {
        ["roulette"] = Selections.Roulette,
        ["windowed"] = Selections.WindowedRoulette,
        ["rank"] = Selections.Rank,
        ["tournament"] = Selections.Tournament(3),
    };

    private readonly Option<string> optimiser = new("--optimiser")
    {
        HelpName = "NAME",
        Description = "fi2pop (default), mu+lambda or random; for a front nsga2 (default) or sms-emoa.",
    };
    private readonly Option<string> selection = new("--selection")
    {
        HelpName = "NAME",
        Description = "For fi2pop: roulette (default), windowed, rank or tournament.",
    };
    private readonly Option<double?> mutation = new("--mutation")
    {
        HelpName = "CHANCE",
        Description = "That a child is mutated. The default is 0.01, and 1 for a front.",
    };
    private readonly CountOption population;
    private readonly CountOption generations;
    private readonly CountOption evaluations;
    private readonly Option<string> time = new("--time") { HelpName = "T", Description = "Stops after this time, as 30s or 5m." };
    private readonly SeedOption seed;

    public SketchSearchOptions(Command command)
    {
        command.Add(optimiser);
        command.Add(selection);
        command.Add(mutation);
        population = new CountOption(command, "--population", "Sketches in a generation. The default is 100.", least: 4, most: 2000);
        generations =
            new CountOption(command, "--generations", $"Stops after so many. The default is {SketchEvolution.Generations}, unless another limit is given.");
        evaluations = new CountOption(command, "--evaluations", "Stops after so many.");
        command.Add(time);
        seed = new SeedOption(command);
    }

    /// <summary>Runs the search that was asked for, which must find a feasible sketch.</summary>
    public (SearchResult<Sketch> Result, int Seed) Run(Call call, Problem<Sketch> problem, bool isMultiObjective)
    {
        var rate = call.Get(mutation) ?? problem.MutationRate;
        if (rate is not (>= 0 and <= 1))
        {
            throw new UsageException("--mutation takes a chance from 0 to 1");
        }

        var search = Optimiser(call, problem with { MutationRate = rate }, isMultiObjective);
        using var progress = new StatusLine(call, "sketch");
        var settings = new SearchSettings
        {
            Generations = generations.Get(call),
            Evaluations = evaluations.Get(call),
            Time = call.Get<TimeSpan?>(time, text => Durations.Parse(text), null),
            Seed = seed.Get(call),
            Progress = state =>
                progress.Show($"{state.Evaluations:N0} evaluations{(state.Best is { IsFeasible: true } best ? $", best {best.Fitness:0.000}" : "")}"),
        };
        var hasLimit = settings is not { Generations: null, Evaluations: null, Time: null };
        var result = search.Run(hasLimit ? settings : settings with { Generations = SketchEvolution.Generations }, call.Cancellation);
        return result.Best.Score.IsFeasible
            ? (result, settings.Seed)
            : throw new InputException(
                $"None of {result.Evaluations:N0} sketches had all its special tiles connected. Let the search run longer, or ask for fewer tiles.");
    }

    private IOptimiser<Sketch> Optimiser(Call call, Problem<Sketch> problem, bool isMultiObjective)
    {
        var size = population.Get(call) ?? 100;
        var parents = Choices.Find(SelectionsByName, each => each.Key, selection.Name, call.Get(selection)).Value;
        (string Name, IOptimiser<Sketch> Optimiser)[] known = isMultiObjective
            ?
            [
                ("nsga2", new Nsga2<Sketch>(problem) { PopulationSize = size }),
                ("sms-emoa", new SmsEmoa<Sketch>(problem) { PopulationSize = size, BatchSize = size }),
            ]
            :
            [
                ("fi2pop", new Fi2Pop<Sketch>(problem) { PopulationSize = size, Selection = parents }),
                ("mu+lambda", new MuPlusLambda<Sketch>(problem) { Mu = size / 2, Lambda = size - size / 2 }),
                ("random", new RandomSearch<Sketch>(problem) { PopulationSize = size }),
            ];
        var chosen = Choices.Find(known, each => each.Name, optimiser.Name, call.Get(optimiser));
        return chosen.Optimiser is Fi2Pop<Sketch> || !call.IsGiven(selection)
            ? chosen.Optimiser
            : throw new UsageException($"--selection is for fi2pop, not {chosen.Name}");
    }
}
