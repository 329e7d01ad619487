namespace Gvglg.Competition.Judging;

/// <summary>A level that may be put before judges.</summary>
internal sealed record Candidate(long Id, string Game, string Generator);

/// <summary>A pair that was dealt, as far as choosing the next one goes.</summary>
/// <param name="Counts">False for one that was abandoned or whose vote is void: its levels are still owed a showing.</param>
internal sealed record Showing(long Judge, long First, long Second, bool Counts);

/// <summary>Chooses a judge's next pair.</summary>
internal static class Pairing
{
    /// <summary>
    /// Two levels of one game by two generators, in random order, or null when the judge has had every pair. Levels that nobody has seen come first;
    /// then the game and generators that have met least; then the levels shown least.
    /// </summary>
    public static (long First, long Second)? Next(IReadOnlyList<Candidate> levels, IReadOnlyList<Showing> history, long judge, Random random)
    {
        var byId = levels.ToDictionary(level => level.Id);
        var past = history.Where(pair => byId.ContainsKey(pair.First) && byId.ContainsKey(pair.Second)).ToList();
        var counted = past.FindAll(pair => pair.Counts);
        var shown = counted.SelectMany(pair => (long[])[pair.First, pair.Second]).CountBy(id => id).ToDictionary();
        var meetings = counted.CountBy(pair => MatchupOf(byId[pair.First], byId[pair.Second])).ToDictionary();
        var rematches = counted.CountBy(pair => Unordered(pair.First, pair.Second)).ToDictionary();
        var had = past.Where(pair => pair.Judge == judge)
            .ToLookup(pair => MatchupOf(byId[pair.First], byId[pair.Second]), pair => Unordered(pair.First, pair.Second));

        var options =
            from game in levels.OrderBy(level => (Shown(level), random.Next())).GroupBy(level => level.Game)
            let entries = game.GroupBy(level => level.Generator).ToList()
            from one in entries.Index()
            from other in entries.Skip(one.Index + 1)
            let matchup = MatchupOf(one.Item.First(), other.First())
            let taken = had[matchup].ToHashSet()

            // With n pairs ruled out, a best one is among the n + 1 least shown levels of each side.
            from a in one.Item.Take(taken.Count + 1)
            from b in other.Take(taken.Count + 1)
            let pair = Unordered(a.Id, b.Id)
            where !taken.Contains(pair)
            let seen = Math.Sign(Shown(a)) + Math.Sign(Shown(b))
            select new { pair, Cost = (seen, meetings.GetValueOrDefault(matchup), Shown(a) + Shown(b), rematches.GetValueOrDefault(pair), random.Next()) };

        return options.MinBy(option => option.Cost)?.pair is not var (low, high) ? null : random.Next(2) == 0 ? (low, high) : (high, low);

        int Shown(Candidate level) => shown.GetValueOrDefault(level.Id);
    }

    private static (long, long) Unordered(long a, long b) => (Math.Min(a, b), Math.Max(a, b));

    private static (string, string, string) MatchupOf(Candidate a, Candidate b) =>
        string.CompareOrdinal(a.Generator, b.Generator) < 0 ? (a.Game, a.Generator, b.Generator) : (a.Game, b.Generator, a.Generator);
}
