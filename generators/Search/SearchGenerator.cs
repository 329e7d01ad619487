using Gvglg.Evaluation;
using Gvglg.Sdk;
using Gvglg.Search;

namespace Gvglg.Generators;

/// <summary>
/// <c>search</c>, from section 4.3 of Khalifa et al. (2016): FI-2Pop over constructive levels. The infeasible ones evolve towards the seven
/// constraints, and the feasible ones towards the fitness of equation 1.
/// </summary>
[GeneratorOption("width", LevelSize.WidthHelp)]
[GeneratorOption("height", LevelSize.HeightHelp)]
[GeneratorOption("population", "the levels in both populations together, 4 to 10000; 50 by default")]
[GeneratorOption("samples", "the runs that the best level must pass in a row, 1 to 100; 12 by default")]
public sealed class SearchGenerator : AbstractLevelGenerator
{
    private const double CrossoverRate = 0.7, MutationRate = 0.1;

    // Left on the timer for stopping the evaluations under way.
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(100);

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var operators = new LevelOperators(game, new LevelSize(game, Context.Options));
        var problem = new Problem<LevelDraft>
        {
            Create = operators.Create,
            Cross = LevelOperators.Cross,
            Mutate = operators.Mutate,
            Repair = operators.MendAvatars,
            CrossoverRate = CrossoverRate,
            MutationRate = MutationRate,
            Evaluate = (level, context) => ScoreOf(LevelEvaluator.Screen(game, level.ToLevel(), context.Seed, cancellation: context.Cancellation)),
        };
        var search = new Fi2Pop<LevelDraft>(problem)
        {
            PopulationSize = Context.Options.GetInt("population", 4, 10_000) ?? 50,
            EliteSamples = Context.Options.GetInt("samples", 1, 100) ?? 12,
            Selection = Selections.Rank,
        };
        SearchResult<LevelDraft> result = search.Run(
            new SearchSettings
            {
                Seed = Context.Seed,
                Evaluations = Context.Evaluations,
                Time = timer.Remaining - Margin,
                Threads = Context.Threads,
                Progress = progress => Context.ReportProgress(progress.Evaluations, StatusOf(progress.Best)),
            },
            Context.Cancellation);

        HandIn(result.Best);
        return result.Best.Genome.ToString();
    }

    private static Score ScoreOf(Screening screening) => new(screening.Fitness) { Violation = screening.Violation, Detail = screening };

    private static string StatusOf(Score? best) => best switch
    {
        null => "",
        { IsFeasible: true, Fitness: var fitness } => $"best fitness {fitness:0.000}",
        { Violation: var violation } => $"none feasible yet, the nearest is {violation:0.00} constraints away",
    };

    private void HandIn(Candidate<LevelDraft> best)
    {
        if (best.Score.Detail is Screening { Win: { } win })
        {
            Context.SubmitWin(win);
        }

        if (!best.Score.IsFeasible)
        {
            Context.AddNote("No level met all seven constraints in every run that it was given. This one came nearest; a longer search may do better.");
        }
    }
}
