using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>Comparisons on several objectives, all of them maximised.</summary>
public static class Pareto
{
    /// <summary>Whether <paramref name="a"/> is nearer to feasibility, or both are feasible and it is as good on every objective and better on one.</summary>
    public static bool Dominates(Score a, Score b)
    {
        if (!a.IsFeasible || !b.IsFeasible)
        {
            return a.Violation < b.Violation;
        }

        IReadOnlyList<double> first = ObjectivesOf(a), second = ObjectivesOf(b);
        if (first.Count != second.Count)
        {
            throw new InvalidOperationException("All scores must have the same number of objectives.");
        }

        var better = false;
        for (var i = 0; i < first.Count; i++)
        {
            if (first[i] < second[i])
            {
                return false;
            }

            better |= first[i] > second[i];
        }

        return better;
    }

    /// <summary>The candidates that no other dominates, one for each point of the front.</summary>
    public static IReadOnlyList<Candidate<TGenome>> Front<TGenome>(IReadOnlyList<Candidate<TGenome>> candidates)
    {
        List<Candidate<TGenome>> front = [];
        foreach (var candidate in Fronts.Of(candidates).FirstOrDefault() ?? [])
        {
            if (!front.Exists(kept => !kept.Score.IsFeasible || ObjectivesOf(kept.Score).SequenceEqual(ObjectivesOf(candidate.Score))))
            {
                front.Add(candidate);
            }
        }

        return front;
    }

    /// <summary>The volume that lies above <paramref name="reference"/> and is dominated by some point: the usual measure of a front.</summary>
    public static double Hypervolume(IEnumerable<IReadOnlyList<double>> points, IReadOnlyList<double> reference) =>
        Volume([.. points.Select(point => point.Select((value, i) => Math.Max(0, value - reference[i])).ToArray())], reference.Count);

    internal static IReadOnlyList<double> ObjectivesOf(Score score) =>
        score.Objectives ?? throw new InvalidOperationException("A multi-objective search needs objectives in each feasible score: return Score.Of(...).");

    /// <summary>The volume that the point at <paramref name="index"/> alone dominates, above the origin.</summary>
    internal static double ExclusiveVolume(IReadOnlyList<double[]> points, int index) =>
        Exclusive(points[index], points.Where((_, i) => i != index), points[index].Length);

    private static double Exclusive(double[] point, IEnumerable<double[]> others, int dimensions)
    {
        // What the others cover of this point's box. Most of them cover nothing that another does not, and are dropped before the recursion.
        List<double[]> overlaps = [];
        foreach (var other in others)
        {
            var overlap = new double[dimensions];
            for (var i = 0; i < dimensions; i++)
            {
                overlap[i] = Math.Min(point[i], other[i]);
            }

            if (!overlaps.Exists(kept => Covers(kept, overlap)))
            {
                overlaps.RemoveAll(kept => Covers(overlap, kept));
                overlaps.Add(overlap);
            }
        }

        return point.Take(dimensions).Aggregate(1.0, (box, side) => box * side) - Volume(overlaps, dimensions);
    }

    /// <summary>Sweeps down the last axis: each point adds its height times the base that no higher point covers.</summary>
    private static double Volume(List<double[]> points, int dimensions)
    {
        if (dimensions == 1)
        {
            return points.Count == 0 ? 0 : points.Max(point => point[0]);
        }

        double[][] falling = [.. points.OrderByDescending(point => point[dimensions - 1])];
        return falling.Select((point, i) => point[dimensions - 1] * Exclusive(point, falling.Take(i), dimensions - 1)).Sum();
    }

    private static bool Covers(double[] a, double[] b)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] < b[i])
            {
                return false;
            }
        }

        return true;
    }
}
