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
[GeneratorOption("runs", "the runs in a row that a feasible level passes, 1 to 100; 3 by default")]
public sealed class SearchGenerator : AbstractLevelGenerator
{
    private const double CrossoverRate = 0.7, MutationRate = 0.1;
    private const int TournamentSize = 4, LeaderEvaluations = 5, Rehearsals = 8;

    // The last part of the budget goes to finding the surest of the best levels seen.
    private const double RaceShare = 0.3;
    private const int Finalists = 48;

    // A level that takes longer is won by wandering, which is slow to play and too often runs out of time. The race allows for the odd slow game.
    private const int MaxMoves = 1000, MaxMovesInRace = 1800;

    // Left on the timer for stopping the evaluations under way.
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(100);

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var operators = new LevelOperators(game, new LevelSize(game, Context.Options));
        var runs = Context.Options.GetInt("runs", 1, 100) ?? 3;
        // Rehearsals only sift newcomers; a leader is judged on real runs alone.
        LevelScreen ScreenFor(int sample) => new(game) { Runs = runs, Rehearsals = sample == 0 ? Rehearsals : 0, MaxMoves = MovesAllowed(game, MaxMoves) };
        var problem = new Problem<LevelDraft>
        {
            Create = operators.Create,
            Cross = LevelOperators.Cross,
            Mutate = operators.Mutate,
            Repair = operators.MendAvatars,
            CrossoverRate = CrossoverRate,
            MutationRate = MutationRate,
            Evaluate = (level, context) => ScoreOf(ScreenFor(context.Sample).Judge(level.ToLevel(), context.Seed, context.Cancellation)),
        };
        var search = new Fi2Pop<LevelDraft>(problem)
        {
            PopulationSize = Context.Options.GetInt("population", 4, 10_000) ?? 50,
            Selection = Selections.Tournament(TournamentSize),
            EliteSamples = LeaderEvaluations,
        };
        var settings = new SearchSettings
        {
            Seed = Context.Seed,
            Evaluations = Context.Evaluations - (long?)(Context.Evaluations * RaceShare),
            Time = (timer.Remaining - Margin) * (1 - RaceShare),
            Threads = Context.Threads,
            Progress = progress => Context.ReportProgress(progress.Evaluations, StatusOf(progress.Best)),
        };
        var found = search.Run(settings, Context.Cancellation);
        var ranked = found.Population.OrderBy(candidate => candidate.Score.Violation).Prepend(found.Best).DistinctBy(candidate => candidate.Genome.ToString());
        var surest = RunRace(game, ranked.Take(Finalists).Select(candidate => candidate.Genome), found.Evaluations, timer);
        return HandIn(surest, surest.Level == found.Best.Genome ? found.Best.Score.Detail as ActionLog : null);
    }

    private static int MovesAllowed(GameDescription game, int unlessWonByLasting) =>
        game.GetTerminationConditions().Any(ending => ending is { IsTimeout: true, Win: true })
            ? int.MaxValue
            : unlessWonByLasting;

    private static Score ScoreOf(Screening screening) => new(screening.Fitness) { Violation = screening.Violation, Detail = screening.Win };

    private static string StatusOf(Score? best) => best is { IsFeasible: true, Fitness: var fitness } ? $"best fitness {fitness:0.000}" : "none feasible yet";

    private TrackRecord RunRace(GameDescription game, IEnumerable<LevelDraft> finalists, long evaluationsSoFar, ElapsedCpuTimer timer)
    {
        using var stop = timer.StopWithin(Margin);
        var race = new Race(new LevelScreen(game) { MaxMoves = MovesAllowed(game, MaxMovesInRace) }, finalists);
        void Report() => Context.ReportProgress(evaluationsSoFar + race.Runs, $"the surest passes {race.Leader.Passed} of {race.Leader.Played} runs");
        race.Run((Context.Evaluations ?? long.MaxValue) - evaluationsSoFar, Context.Seed, Context.Threads, Report, stop.Token);
        return race.Leader;
    }

    private string HandIn(TrackRecord record, ActionLog? earlierWin)
    {
        Context.AddNote(
            record.Played == 0 ? "This is the best level so far; there was no time to play it again."
            : record.Passed == 0 ? "No level met all seven constraints. This one came nearest; a longer search may do better."
            : $"This level met all seven constraints in {record.Passed} of {record.Played} fresh runs.");
        if ((record.Win ?? earlierWin) is { } win)
        {
            Context.SubmitWin(win);
        }

        return record.Level.ToString();
    }
}
