namespace Gvglg.Search;

/// <summary>What a run found.</summary>
public sealed record SearchResult<TGenome>
{
    internal SearchResult(
        Candidate<TGenome> best, IReadOnlyList<Candidate<TGenome>> population, IReadOnlyList<Improvement> history, int generations, long evaluations) =>
        (Best, Population, History, Generations, Evaluations) = (best, population, history, generations, evaluations);

    /// <summary>The best genome. If the run was stopped before any evaluation ended, it is the first genome, infeasible and with no samples.</summary>
    public Candidate<TGenome> Best { get; }

    /// <summary>The last population, best first. NSGA-II and SMS-EMOA give their Pareto front, MAP-Elites one elite for each filled cell.</summary>
    public IReadOnlyList<Candidate<TGenome>> Population { get; }

    /// <summary>Each change of the best score, for plots of convergence.</summary>
    public IReadOnlyList<Improvement> History { get; }

    /// <summary>Generations made, the initial population included.</summary>
    public int Generations { get; }

    /// <summary>Evaluations made, repeats included.</summary>
    public long Evaluations { get; }
}

/// <summary>A genome with its score.</summary>
public sealed record Candidate<TGenome>
{
    internal Candidate(TGenome genome, Score score, int samples = 1) => (Genome, Score, Samples) = (genome, score, samples);

    /// <summary>What was evaluated.</summary>
    public TGenome Genome { get; }

    /// <summary>Its score, over all samples.</summary>
    public Score Score { get; }

    /// <summary>How many evaluations the score rests on.</summary>
    public int Samples { get; }
}

/// <summary>The best score of a run once it had made so many evaluations.</summary>
public readonly record struct Improvement
{
    internal Improvement(long evaluations, Score score) => (Evaluations, Score) = (evaluations, score);

    /// <summary>The evaluations made by then.</summary>
    public long Evaluations { get; }

    /// <summary>The best score.</summary>
    public Score Score { get; }
}
