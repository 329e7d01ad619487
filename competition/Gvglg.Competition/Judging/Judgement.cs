using System.Text.Json.Serialization;
using Gvglg.Competition.Storage;

namespace Gvglg.Competition.Judging;

/// <summary>An entry's place after the votes.</summary>
/// <param name="Rank">By <paramref name="Preferred"/>, the paper's rule. Equal counts share a rank.</param>
/// <param name="Strength">Bradley-Terry, in log odds, with its 95% interval from <paramref name="Low"/> to <paramref name="High"/>.</param>
public sealed record Placing(int Rank, string Generator, int Preferred, int NotPreferred, int Both, int Neither,
    double Strength, double Low, double High);

/// <summary>A row of the paper's table: how two entries fared against each other.</summary>
/// <param name="Game">Null for all games together.</param>
/// <param name="Preferred">The votes for <paramref name="First"/>, which is the better placed.</param>
public sealed record Matchup(
    string? Game, string First, string Second, int Preferred, int NotPreferred, int Both, int Neither)
{
    public int Total => Preferred + NotPreferred;

    public double OneSided => BinomialTest.OneSided(Preferred, NotPreferred);

    public double TwoSided => BinomialTest.TwoSided(Preferred, NotPreferred);
}

/// <summary>What the votes say. The site, <c>results</c> and the exports all show this.</summary>
/// <param name="Winner">The entry that was preferred most often, or null while there is none or a tie.</param>
/// <param name="IsClear">Whether the votes tell the winner from every other entry.</param>
public sealed record Judgement(
    [property: JsonPropertyName("closed")] bool IsClosed,
    int Votes,
    int Judges,
    string? Winner,
    [property: JsonPropertyName("clear")] bool IsClear,
    string Statement,
    IReadOnlyList<Placing> Ranking,
    IReadOnlyList<Matchup> Matchups,
    IReadOnlyList<Agreement> Metrics)
{
    /// <summary>Votes that were cast and do not count.</summary>
    public int Uncounted { get; init; }

    /// <summary>Why those do not count, or null if there are none.</summary>
    [JsonIgnore]
    public string? UncountedNote => Uncounted == 0 ? null : Headline.OfUncounted(Uncounted);

    /// <param name="entries">Those with a level to judge, whether or not it has had a vote.</param>
    public static Judgement Of(
        IEnumerable<string> entries, IReadOnlyList<Vote> votes, bool isClosed, int uncounted = 0)
    {
        if (votes.Count == 0)
        {
            var statement = uncounted > 0 ? "No vote counts." : isClosed ? "Nobody voted." : "Nobody has voted yet.";
            return new(isClosed, 0, 0, null, false, statement, [], [], []) { Uncounted = uncounted };
        }

        string[] names = [.. entries.Union(votes.SelectMany(Generators)).Order(StringComparer.Ordinal)];
        var index = names.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var wins = new int[names.Length, names.Length];
        foreach (var vote in votes)
        {
            if (vote.Preference is var (winner, loser))
            {
                wins[index[winner.Generator], index[loser.Generator]]++;
            }
        }

        var model = new BradleyTerry(wins);
        var ranking = Rank(names, votes, model);
        var leader = ranking[0];
        var isAlone = ranking[1].Rank > 1;
        return new Judgement(
            isClosed,
            votes.Count,
            votes.DistinctBy(vote => vote.Judge).Count(),
            isAlone ? leader.Generator : null,
            isAlone && ranking.Skip(1).All(other => IsAhead(leader, other)),
            new Headline(ranking, IsAhead, isClosed).ToString(),
            ranking,
            [.. Tabulate(null, votes, ranking), .. votes.GroupBy(vote => vote.First.Game).OrderBy(game => game.Key, StringComparer.Ordinal)
                .SelectMany(game => Tabulate(game.Key, game, ranking))],
            Agreement.Of(votes))
        {
            Uncounted = uncounted,
        };

        bool IsAhead(Placing one, Placing other) => model.IsAhead(index[one.Generator], index[other.Generator]);
    }

    /// <summary>A p-value to the paper's four places.</summary>
    public static string FormatChance(double chance) => chance < 0.00005 ? "<0.0001" : $"{chance:0.0000}";

    public static string FormatStrength(double strength) => $"{strength:+0.00;-0.00;0.00}";

    private static string[] Generators(Vote vote) => [vote.First.Generator, vote.Second.Generator];

    private static (int For, int Against, int Both, int Neither) Count(string entry, IEnumerable<Vote> votes) => (
        votes.Count(vote => vote.Preference?.Winner.Generator == entry), votes.Count(vote => vote.Preference?.Loser.Generator == entry),
        votes.Count(vote => vote.Choice == Choice.Both), votes.Count(vote => vote.Choice == Choice.Neither));

    private static List<Placing> Rank(string[] names, IReadOnlyList<Vote> votes, BradleyTerry model)
    {
        var votesOn = votes.SelectMany(Generators, (vote, name) => (vote, name)).ToLookup(pair => pair.name, pair => pair.vote);
        var counts = Array.ConvertAll(names, name => Count(name, votesOn[name]));
        return [.. names.Select((name, entry) =>
        {
            var (count, strength, margin) = (counts[entry], model.StrengthOf(entry), model.MarginOf(entry));
            var rank = 1 + counts.Count(other => other.For > count.For);
            var (low, high) = (Round(strength - margin), Round(strength + margin));
            return new Placing(rank, name, count.For, count.Against, count.Both, count.Neither, Round(strength), low, high);
        }).OrderBy(placing => placing.Rank).ThenByDescending(placing => placing.Strength)];

        // Adding zero turns a negative zero into a plain one.
        static double Round(double value) => Math.Round(value, 6) + 0.0;
    }

    private static IEnumerable<Matchup> Tabulate(string? game, IEnumerable<Vote> votes, List<Placing> ranking)
    {
        var place = ranking.Index().ToDictionary(placing => placing.Item.Generator, placing => placing.Index);
        return
            from vote in votes
            let places = Array.ConvertAll(Generators(vote), name => place[name])
            group vote by (Better: places.Min(), Worse: places.Max()) into met
            orderby met.Key
            let first = ranking[met.Key.Better].Generator
            let count = Count(first, met)
            select new Matchup(game, first, ranking[met.Key.Worse].Generator, count.For, count.Against, count.Both, count.Neither);
    }
}
