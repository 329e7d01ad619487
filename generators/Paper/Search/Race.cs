using Gvglg.Evaluation;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>
/// Finds the surest of a few levels. Each round gives fresh runs to those with the best claim, so that a level that was lucky during the search
/// is found out, and one that was unlucky gets another chance.
/// </summary>
internal sealed class Race(LevelScreen screen, IEnumerable<LevelDraft> levels)
{
    private const int RunsPerRound = 8;

    private readonly TrackRecord[] records = [.. levels.Select(level => new TrackRecord(level, 0, 0, 0, null))];

    public long Runs { get; private set; }

    /// <summary>The level likeliest to pass a fresh run; of equals, the fittest, and then the first given.</summary>
    public TrackRecord Leader => records.MaxBy(record => (record.Reliability, record.MeanFitness))!;

    /// <summary>Plays until the runs are used up or the token is cancelled. The result does not depend on the number of threads.</summary>
    public void Run(long mostRuns, int seed, int threads, Action afterRound, CancellationToken cancellation)
    {
        var seeds = new Random(seed);
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        try
        {
            while (Runs < mostRuns)
            {
                (int Index, int Seed)[] heats = [.. Enumerable.Range(0, records.Length).OrderByDescending(index => records[index].Promise)
                    .Take((int)Math.Min(RunsPerRound, mostRuns - Runs)).Select(index => (index, seeds.Next()))];
                Parallel.ForEach(heats, options, heat => records[heat.Index] = Play(records[heat.Index], heat.Seed, cancellation));
                Runs += heats.Length;
                afterRound();
            }
        }
        catch (OperationCanceledException)
        {
            // The runs that finished still count.
        }
    }

    private TrackRecord Play(TrackRecord record, int seed, CancellationToken cancellation)
    {
        var run = screen.Judge(record.Level.ToLevel(), seed, cancellation);
        return new TrackRecord(record.Level, record.Passed + run.RunsPassed, record.Played + 1, record.TotalFitness + run.Fitness, record.Win ?? run.Win);
    }
}

/// <summary>How a level has done in a <see cref="Race"/>.</summary>
internal sealed record TrackRecord(LevelDraft Level, int Passed, int Played, double TotalFitness, ActionLog? Win)
{
    /// <summary>The chance of passing a fresh run. Most candidates seldom pass, so a short record counts for little.</summary>
    public double Reliability => Passed / (Played + 3.0);

    /// <summary>The same chance with the benefit of the doubt, which decides who is played next.</summary>
    public double Promise => (Passed + 3.0) / (Played + 3.0);

    public double MeanFitness => TotalFitness / Math.Max(1, Passed);
}
