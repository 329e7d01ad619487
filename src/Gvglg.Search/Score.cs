namespace Gvglg.Search;

/// <summary>The verdict on a genome. Every optimiser maximises, and prefers any feasible genome to any infeasible one. A number converts to a score.</summary>
/// <param name="Fitness">Higher is better.</param>
public readonly record struct Score(double Fitness)
{
    /// <summary>The distance from feasibility: 0 when all constraints hold, and higher the further the genome is from that.</summary>
    public double Violation { get; init; }

    /// <summary>The values that multi-objective optimisers maximise.</summary>
    public IReadOnlyList<double>? Objectives { get; init; }

    /// <summary>The values that place the genome in a MAP-Elites grid.</summary>
    public IReadOnlyList<double>? Features { get; init; }

    /// <summary>Anything the evaluation wants back with the result, such as a winning action log.</summary>
    public object? Detail { get; init; }

    /// <summary>Whether all constraints hold.</summary>
    public bool IsFeasible => Violation <= 0;

    /// <summary>A feasible score.</summary>
    public static implicit operator Score(double fitness) => new(fitness);

    /// <summary>The score of a genome that is <paramref name="violation"/> away from feasibility.</summary>
    public static Score Infeasible(double violation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(violation);
        return new Score(0) { Violation = violation };
    }

    /// <summary>A feasible score on several objectives, whose fitness is their sum.</summary>
    public static Score Of(params double[] objectives) => new(objectives.Sum()) { Objectives = objectives };

    /// <summary>The best of the samples, with their mean fitness and mean violation: it is feasible only if all of them are.</summary>
    internal static Score Mean(IReadOnlyList<Score> samples) =>
        samples.Aggregate((best, next) => next.IsBetterThan(best) ? next : best) with
        {
            Fitness = samples.Average(sample => sample.Fitness),
            Violation = samples.Average(sample => Math.Max(0, sample.Violation)),
        };

    /// <summary>Whether this score is nearer to feasibility than <paramref name="other"/>, or as near and fitter.</summary>
    public bool IsBetterThan(Score other) => BestFirst(this, other) < 0;

    internal static int BestFirst(in Score a, in Score b)
    {
        var byViolation = Math.Max(0, a.Violation).CompareTo(Math.Max(0, b.Violation));
        return byViolation != 0 ? byViolation : b.Fitness.CompareTo(a.Fitness);
    }
}
