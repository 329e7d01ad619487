namespace Gvglg.Search.Running;

/// <summary>Non-dominated sorting.</summary>
internal static class Fronts
{
    /// <summary>The candidates in layers: those that nothing dominates, then those that only the first layer dominates, and so on.</summary>
    public static List<List<Candidate<TGenome>>> Of<TGenome>(IEnumerable<Candidate<TGenome>> candidates)
    {
        // In lexicographic order nothing dominates an earlier candidate, so each one's layer is known when its turn comes.
        List<List<Candidate<TGenome>>> fronts = [];
        foreach (var candidate in candidates.OrderBy(candidate => candidate.Score, Comparer<Score>.Create(Lexicographic)))
        {
            var home = fronts.Find(front => !front.Exists(member => Pareto.Dominates(member.Score, candidate.Score)));
            if (home is null)
            {
                fronts.Add(home = []);
            }

            home.Add(candidate);
        }

        return fronts;
    }

    private static int Lexicographic(Score a, Score b)
    {
        if (!a.IsFeasible || !b.IsFeasible)
        {
            return a.Violation.CompareTo(b.Violation);
        }

        IReadOnlyList<double> first = Pareto.ObjectivesOf(a), second = Pareto.ObjectivesOf(b);
        for (var i = 0; i < Math.Min(first.Count, second.Count); i++)
        {
            if (first[i] != second[i])
            {
                return second[i].CompareTo(first[i]);
            }
        }

        return 0;
    }
}
