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
    private const int TournamentSize = 4, LeaderEvaluations = 5, Rehearsals = 8, ShortlistLength = 8;

    // Three quarters of a game. A level that takes longer is won by wandering, which is slow to play and too often runs out of time.
    private const int MaxMoves = 1500;

    // Left on the timer for stopping the evaluations under way.
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(100);

    // The leaders that did best when they were played again, the most reliable first.
    private List<TrackRecord> shortlist = [];

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var operators = new LevelOperators(game, new LevelSize(game, Context.Options));
        int runs = Context.Options.GetInt("runs", 1, 100) ?? 3;
        // Rehearsals only sift newcomers; a leader is judged on real runs alone.
        LevelScreen ScreenFor(int sample) => new(game) { Runs = runs, Rehearsals = sample == 0 ? Rehearsals : 0, MaxMoves = MovesAllowed(game) };
        var problem = new Problem<LevelDraft>
        {
            Create = operators.Create,
            Cross = LevelOperators.Cross,
            Mutate = operators.Mutate,
            Repair = operators.MendAvatars,
            CrossoverRate = CrossoverRate,
            MutationRate = MutationRate,
            Evaluate = (level, context) => ScoreOf(level, ScreenFor(context.Sample).Judge(level.ToLevel(), context.Seed, context.Cancellation)),
        };
        var search = new Fi2Pop<LevelDraft>(problem)
        {
            PopulationSize = Context.Options.GetInt("population", 4, 10_000) ?? 50,
            Selection = Selections.Tournament(TournamentSize),
            EliteSamples = LeaderEvaluations,
            Combine = Combine,
        };
        var settings = new SearchSettings
        {
            Seed = Context.Seed,
            Evaluations = Context.Evaluations,
            Time = timer.Remaining - Margin,
            Threads = Context.Threads,
            Progress = progress => Context.ReportProgress(progress.Evaluations, StatusOf(progress.Best)),
        };
        return HandIn(search.Run(settings, Context.Cancellation).Best).ToString();
    }

    private static int MovesAllowed(GameDescription game) =>
        game.GetTerminationConditions().Any(ending => ending is { Type: "Timeout", Win: true }) ? int.MaxValue : MaxMoves;

    private static Score ScoreOf(LevelDraft level, Screening screening) =>
        new(screening.Fitness) { Violation = screening.Violation, Detail = TrackRecord.Of(level, screening) };

    private string StatusOf(Score? best) =>
        best is { IsFeasible: true, Fitness: var fitness } ? $"best fitness {fitness:0.000}"
        : shortlist is [{ Passed: > 0 } record, ..] ? $"the best passes {record.Passed} of {record.Played} runs"
        : "none feasible yet";

    private Score Combine(IReadOnlyList<Score> samples)
    {
        TrackRecord record = samples.Select(sample => (TrackRecord)sample.Detail!).Aggregate((all, next) => all.Plus(next));
        shortlist =
            [.. shortlist.Where(other => other.Level != record.Level).Append(record).OrderByDescending(other => other.Reliability).Take(ShortlistLength)];
        return Score.Mean(samples) with { Detail = record };
    }

    /// <summary>Settles on the fittest level that never failed in full testing or, failing that, on the one likeliest to pass.</summary>
    private LevelDraft HandIn(Candidate<LevelDraft> best)
    {
        TrackRecord record = best.Score.Detail as TrackRecord ?? new TrackRecord(best.Genome, 0, 0, null);
        if (!best.Score.IsFeasible || best.Samples < LeaderEvaluations)
        {
            record = shortlist.Prepend(record).MaxBy(other => other.Reliability)!;
            Context.AddNote(record.Passed == 0
                ? "No level met all seven constraints. This one came nearest; a longer search may do better."
                : $"This level met all seven constraints in {record.Passed} of {record.Played} runs. A longer search may find a surer one.");
        }

        if (record.Win is not null)
        {
            Context.SubmitWin(record.Win);
        }

        return record.Level;
    }
}
