using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>The range of one coordinate, both ends included.</summary>
/// <param name="Minimum">The lower end.</param>
/// <param name="Maximum">The upper end.</param>
public readonly record struct Interval(double Minimum, double Maximum);

/// <summary>
/// The covariance matrix adaptation evolution strategy, for vectors of up to a few hundred real numbers. The start is evaluated first, so the result
/// is never worse. When the distribution has collapsed or stalls, the search starts again with twice the population.
/// </summary>
/// <param name="start">The first mean.</param>
/// <param name="evaluate">Scores a vector. To minimise a cost, return its negation.</param>
public sealed class CmaEs(IReadOnlyList<double> start, Evaluator<double[]> evaluate) : IOptimiser<double[]>
{
    private const int LargestGrowth = 16;

    // A little of the space beyond each bound maps onto the bound itself, so that an optimum there is hit exactly.
    private const double Margin = 0.02;

    /// <summary>The first standard deviation: with <see cref="Bounds"/>, as a share of each coordinate's range.</summary>
    public double StepSize { get; init; } = 0.3;

    /// <summary>The vectors of each generation. If given, restarts keep it; by default it starts at 4 + 3 ln n.</summary>
    public int? PopulationSize { get; init; }

    /// <summary>A range for each coordinate. No vector outside is evaluated: the space is mirrored at the bounds.</summary>
    public IReadOnlyList<Interval>? Bounds { get; init; }

    /// <inheritdoc/>
    public SearchResult<double[]> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        Validate();
        using var run = new SearchRun<double[]>(evaluate, settings, cancellation);
        double[] origin = [.. start.Select((value, i) => Bounds is null ? value : Math.Clamp(value, Bounds[i].Minimum, Bounds[i].Maximum))];
        double[] mean = [.. origin.Select((value, i) => Bounds is null ? value : ShareOf(value, Bounds[i]))];
        var firstSize = PopulationSize ?? 4 + (int)(3 * Math.Log(start.Count));
        var distribution = new CmaDistribution(mean, StepSize, firstSize);
        while (true)
        {
            var points = distribution.Sample(run.Random);
            var startsRun = run.Generations == 0;
            if (startsRun)
            {
                points[0] = mean;
            }

            var scored = run.Evaluate(points.Length, (index, _, _) => startsRun && index == 0 ? origin : ToVector(points[index]));
            run.Record(scored);
            if (!run.Continues)
            {
                return run.Finish(scored);
            }

            int[] order = [.. Enumerable.Range(0, points.Length).OrderBy(i => scored[i].Score, Comparer<Score>.Create((a, b) => Score.BestFirst(a, b)))];
            distribution.Update([.. order.Select(i => points[i])], isFlat: !scored[order[0]].Score.IsBetterThan(scored[order[^1]].Score));
            if (distribution.IsSpent)
            {
                distribution = new CmaDistribution(mean, StepSize, PopulationSize ?? Math.Min(2 * points.Length, LargestGrowth * firstSize));
            }
        }
    }

    private static double ShareOf(double value, Interval range) =>
        range.Maximum > range.Minimum ? (value - range.Minimum) / (range.Maximum - range.Minimum) : 0.5;

    private static double Mirrored(double share, Interval range)
    {
        const double Period = 2 * (1 + 2 * Margin);
        var folded = Math.Abs(Math.IEEERemainder(share + Margin, Period)) - Margin;
        return Math.Clamp(range.Minimum + folded * (range.Maximum - range.Minimum), range.Minimum, range.Maximum);
    }

    private double[] ToVector(double[] point) => Bounds is null ? [.. point] : [.. point.Select((share, i) => Mirrored(share, Bounds[i]))];

    private void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfZero(start.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(StepSize);
        ArgumentOutOfRangeException.ThrowIfLessThan(PopulationSize ?? 2, 2, nameof(PopulationSize));
        if (Bounds is not null
            && (Bounds.Count != start.Count || Bounds.Any(range => range.Minimum > range.Maximum || !double.IsFinite(range.Maximum - range.Minimum))))
        {
            throw new ArgumentException("CMA-ES needs one finite range for each coordinate, with its minimum first.");
        }
    }
}
