using System.Diagnostics;

namespace Gvglg.Search.Running;

/// <summary>What all optimisers share in a run: random streams, the budget, parallel evaluation, the best so far and progress.</summary>
internal sealed class SearchRun<TGenome> : IDisposable
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(49);

    private readonly SearchSettings settings;
    private readonly Evaluator<TGenome> evaluate;
    private readonly CancellationTokenSource stop;
    private readonly WorkerPool pool;
    private readonly StreamRandom?[] workerRandoms;
    private readonly List<Improvement> history = [];
    private readonly long started = Stopwatch.GetTimestamp();
    private TimeSpan lastReport;
    private long batches;
    private long evaluations;
    private Func<TGenome>? firstGenome;
    private Candidate<TGenome>? bestConfirmed;
    private Candidate<TGenome>? best;

    public SearchRun(Evaluator<TGenome> evaluate, SearchSettings settings, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        if (settings is { Evaluations: null, Generations: null, Time: null, Target: null } && !cancellation.CanBeCanceled)
        {
            throw new ArgumentException(
                "The search would never end: give it evaluations, generations, time, a target or a cancellation token.",
                nameof(settings));
        }

        this.settings = settings;
        this.evaluate = evaluate;
        pool = new WorkerPool(settings.Threads);
        workerRandoms = new StreamRandom?[settings.Threads];
        Random = new StreamRandom().Restart(StreamRandom.Derive((ulong)settings.Seed, -1));
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (settings.Time is { } time && time > TimeSpan.Zero && time < LongestTimer)
        {
            stop.CancelAfter(time);
        }
    }

    /// <summary>
    /// Makes the genome of a job. Its randomness must come from <paramref name="random"/>, restarted with keys derived from
    /// <paramref name="batchKey"/>.
    /// </summary>
    public delegate TGenome Maker(int index, ulong batchKey, StreamRandom random);

    /// <summary>For choices made between batches, on the calling thread.</summary>
    public Random Random { get; }

    /// <summary>How many samples a score needs before it counts as the best of the run.</summary>
    public int SamplesToConfirm { get; init; } = 1;

    public int Generations { get; private set; }

    // The clock is read as well as the token, whose timer is late when the thread pool is busy.
    public bool IsStopped => stop.IsCancellationRequested || (settings.Time is { } time && Elapsed >= time);

    public bool CanEvaluate => !IsStopped && !(evaluations >= settings.Evaluations);

    public bool Continues => CanEvaluate && !(Generations >= settings.Generations) && !ReachedTarget;

    private bool ReachedTarget => bestConfirmed is { Score.IsFeasible: true } && bestConfirmed.Score.Fitness >= settings.Target;

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Makes and scores <paramref name="count"/> genomes, or fewer if the run ends first. They come back in the order of their indices.</summary>
    public List<Candidate<TGenome>> Evaluate(int count, Maker make, int firstSample = -1)
    {
        var batchKey = StreamRandom.Derive((ulong)settings.Seed, batches++);
        firstGenome ??= () => make(0, batchKey, new StreamRandom());
        var scored = new Candidate<TGenome>?[Math.Clamp((settings.Evaluations ?? long.MaxValue) - evaluations, 0, count)];
        pool.Run(scored.Length, (index, worker) =>
        {
            if (IsStopped)
            {
                return;
            }

            var genome = make(index, batchKey, workerRandoms[worker] ??= new StreamRandom());
            var seed = SplitMix.ToSeed(StreamRandom.Derive(~batchKey, index));
            scored[index] = TryScore(genome, new EvaluationContext(seed, firstSample < 0 ? 0 : firstSample + index, worker, stop.Token));
            if (worker == WorkerPool.Caller)
            {
                ReportIfDue();
            }
        });
        return [.. scored.OfType<Candidate<TGenome>>()];
    }

    /// <summary>Ends a generation, whose members compete for the best of the run.</summary>
    public void Record(List<Candidate<TGenome>> members)
    {
        Candidate<TGenome>? bestUnconfirmed = null;
        foreach (var member in members)
        {
            ref var holder = ref member.Samples >= SamplesToConfirm ? ref bestConfirmed : ref bestUnconfirmed;
            if (holder is null || member.Score.IsBetterThan(holder.Score))
            {
                holder = member;
            }
        }

        // A score that may be luck stands in only while it is the one hope of a feasible result.
        var standsIn = bestConfirmed is null || (!bestConfirmed.Score.IsFeasible && bestUnconfirmed is { Score.IsFeasible: true });
        var leader = standsIn ? bestUnconfirmed ?? best : bestConfirmed;
        if (leader is not null && !ReferenceEquals(leader, best))
        {
            best = leader;
            history.Add(new Improvement(evaluations, leader.Score with { Detail = null }));
        }

        Generations += members.Count > 0 ? 1 : 0;
    }

    public SearchResult<TGenome> Finish(IEnumerable<Candidate<TGenome>> population)
    {
        Report();
        var result = best ?? new Candidate<TGenome>(firstGenome!(), Score.Infeasible(double.PositiveInfinity), samples: 0);
        return new SearchResult<TGenome>(result, population.Ranked(), history, Generations, evaluations);
    }

    public void Dispose()
    {
        pool.Dispose();
        stop.Dispose();
    }

    private Candidate<TGenome>? TryScore(TGenome genome, EvaluationContext context)
    {
        Score score;
        try
        {
            score = evaluate(genome, context);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }

        if (stop.IsCancellationRequested)
        {
            return null;
        }

        if (double.IsNaN(score.Fitness) || double.IsNaN(score.Violation))
        {
            throw new InvalidOperationException("An evaluation returned NaN, which cannot be ranked.");
        }

        Interlocked.Increment(ref evaluations);
        return new Candidate<TGenome>(genome, score);
    }

    private void ReportIfDue()
    {
        if (settings.Progress is not null && Elapsed - lastReport >= ReportInterval)
        {
            Report();
        }
    }

    private void Report()
    {
        lastReport = Elapsed;
        settings.Progress?.Invoke(new SearchProgress(Generations, Interlocked.Read(ref evaluations), lastReport, best?.Score));
    }
}
