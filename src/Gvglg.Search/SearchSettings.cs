namespace Gvglg.Search;

/// <summary>The seed and limits of one run. The first limit reached ends it.</summary>
public sealed record SearchSettings
{
    /// <summary>Decides every random choice, and the seed of every evaluation.</summary>
    public int Seed { get; init; }

    /// <summary>The most evaluations to make, repeats included.</summary>
    public long? Evaluations { get; init; }

    /// <summary>The most generations to make. The initial population is the first.</summary>
    public int? Generations { get; init; }

    /// <summary>Wall-clock time. Evaluations under way when it ends are cancelled and dropped.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>Ends the run after the generation in which a feasible genome reaches this fitness.</summary>
    public double? Target { get; init; }

    /// <summary>How many evaluations may run at once; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called on the thread that runs the search, at most ten times a second, and once at the end.</summary>
    public Action<SearchProgress>? Progress { get; init; }
}

/// <summary>How far a run has come.</summary>
public readonly record struct SearchProgress
{
    internal SearchProgress(int generations, long evaluations, TimeSpan elapsed, Score? best) =>
        (Generations, Evaluations, Elapsed, Best) = (generations, evaluations, elapsed, best);

    /// <summary>Generations finished.</summary>
    public int Generations { get; init; }

    /// <summary>Evaluations finished.</summary>
    public long Evaluations { get; init; }

    /// <summary>Wall-clock time since the start.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The best score so far; null until the first generation is finished.</summary>
    public Score? Best { get; init; }
}
