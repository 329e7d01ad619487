using Gvglg.Evaluation.Patterns;

namespace Gvglg.Rendering.Patterns;

public static class PatternLanes
{
    /// <summary>Deals the patterns of a strip of columns into lanes in which neither they nor their labels meet.</summary>
    /// <param name="matches">From left to right.</param>
    /// <param name="label">Where a pattern's label begins and ends, in columns from <paramref name="from"/>.</param>
    public static List<List<PatternMatch>> Pack(IEnumerable<PatternMatch> matches, int from, int to, Func<PatternMatch, (double Start, double End)> label)
    {
        List<List<PatternMatch>> lanes = [];
        foreach (var match in matches.Where(match => match.End > from && match.Start < to))
        {
            var start = Math.Min(label(match).Start, Math.Max(0, match.Start - from));
            if (lanes.Find(lane => Math.Max(label(lane[^1]).End, lane[^1].End - from) <= start) is { } free)
            {
                free.Add(match);
            }
            else
            {
                lanes.Add([match]);
            }
        }

        return lanes;
    }
}
