namespace Gvglg.Competition.Results;

/// <summary>The votes and what they say, as CSV. A judge is a number here, never a name.</summary>
public static class VoteExports
{
    /// <summary>Each table's file name and its rows, headings first.</summary>
    public static IReadOnlyDictionary<string, Func<ResultSet, IEnumerable<object?[]>>> Tables { get; } =
        new Dictionary<string, Func<ResultSet, IEnumerable<object?[]>>>
        {
            ["ranking.csv"] = results => results.Judgement.Ranking
                .Select(row => new object?[]
                {
                    row.Rank, row.Generator, row.Preferred, row.NotPreferred, row.Both, row.Neither, row.Strength, row.Low, row.High,
                })
                .Prepend(["rank", "generator", "preferred", "notPreferred", "both", "neither", "strength", "low", "high"]),
            ["matchups.csv"] = results => results.Judgement.Matchups
                .Select(row => new object?[]
                {
                    row.Game, row.First, row.Second, row.Preferred, row.NotPreferred, row.Both, row.Neither, row.OneSided, row.TwoSided,
                })
                .Prepend(["game", "first", "second", "preferred", "notPreferred", "both", "neither", "oneSided", "twoSided"]),
            ["metrics.csv"] = results => results.Judgement.Metrics
                .Select(row => new object?[] { row.Metric, row.Higher, row.Lower, row.Share, row.TwoSided })
                .Prepend(["metric", "higher", "lower", "share", "twoSided"]),
            ["votes.csv"] = results => results.Votes
                .Select(vote => new object?[]
                {
                    vote.Pair, vote.Judge, vote.First.Game, vote.First.Generator, vote.First.Number, vote.Second.Generator, vote.Second.Number,
                    Lower(vote.Choice), vote.At?.ToString("u"),
                })
                .Prepend(["pair", "judge", "game", "first", "firstNumber", "second", "secondNumber", "choice", "votedAt"]),
        };

    /// <summary>Once there are votes, writes the tables, and the judges' plays as <c>plays/PAIR_SIDE_N.actions</c>.</summary>
    public static void WriteFolder(ResultSet results, string folder)
    {
        if (results.Votes.Count == 0 && !File.Exists(Path.Combine(folder, "votes.csv")))
        {
            return;
        }

        foreach (var (name, rows) in Tables)
        {
            Csv.Save(rows(results), Path.Combine(folder, name));
        }

        var plays = Directory.CreateDirectory(Path.Combine(folder, "plays")).FullName;
        var voted = results.Votes.Select(vote => vote.Pair).ToHashSet();
        var goes = new Dictionary<string, int>();
        foreach (var play in results.Plays())
        {
            var level = $"{play.PairId}_{Lower(play.Side)}";
            goes[level] = goes.GetValueOrDefault(level) + 1;
            var path = Path.Combine(plays, $"{level}_{goes[level]}.actions");

            // An earlier export may hold the plays behind a vote that has stopped counting.
            File.Delete(path);
            if (voted.Contains(play.PairId))
            {
                File.WriteAllText(path, play.Log);
            }
        }
    }

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();
}
