using Gvglg.Competition.Scoring;
using Gvglg.Evaluation;

namespace Gvglg.Competition.Judging;

/// <summary>How well a computed figure foretold the judges, over the preferences between two levels that differ in it.</summary>
/// <param name="Higher">How often the level with the higher figure was preferred.</param>
public sealed record Agreement(string Metric, int Higher, int Lower)
{
    /// <summary>One half is chance, and less means that judges like the figure low.</summary>
    public double Share => (double)Higher / (Higher + Lower);

    public double TwoSided => BinomialTest.TwoSided(Higher, Lower);

    /// <summary>The surest first.</summary>
    public static List<Agreement> Of(IEnumerable<Vote> votes) =>
    [
        .. votes.SelectMany(Compare).Where(compared => compared.Sign != 0).GroupBy(compared => compared.Metric, compared => compared.Sign)
            .Select(signs => new Agreement(signs.Key, signs.Count(sign => sign > 0), signs.Count(sign => sign < 0)))
            .OrderBy(agreement => agreement.TwoSided).ThenBy(agreement => agreement.Metric, StringComparer.Ordinal),
    ];

    private static IEnumerable<(string Metric, int Sign)> Compare(Vote vote) => vote.Preference is ({ Score: { } winner }, { Score: { } loser })
        ? Metrics(winner).Join(Metrics(loser), won => won.Name, lost => lost.Name, (won, lost) =>
            (won.Name, won.Value > lost.Value ? 1 : won.Value < lost.Value ? -1 : 0))
        : [];

    private static IEnumerable<(string Name, double? Value)> Metrics(LevelScore score) =>
    [
        ("fitness", score.Fitness), ("score difference", score.ScoreDifference), ("unique rules", score.UniqueRules), ("shortest win", score.ShortestWin),
        ("proven winnable", score.ShortestWin is null ? 0 : 1), ("feasible", score.Feasible ? 1 : 0),
        ("non-trivial", score.RungReached() == Rung.NonTrivial ? 1 : 0),
        .. score.Checks.Select(check => ($"check: {check.Name}", check.Measured)),
    ];
}
