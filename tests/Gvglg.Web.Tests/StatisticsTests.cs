using Gvglg.Competition.Judging;
using Gvglg.Competition.Scoring;
using Gvglg.Competition.Storage;

namespace Gvglg.Web.Tests;

internal sealed class StatisticsTests
{
    private static readonly Vote[] PapersVotes =
        [.. Votes("search", "constructive", 23, 12), .. Votes("search", "random", 21, 10), .. Votes("constructive", "random", 17, 24, game: "frogs")];

    [TestCase(23, 12, 0.0448, 0.0895)]
    [TestCase(21, 10, 0.0354, 0.0708)]
    [TestCase(17, 24, 0.8945, 0.3489)]
    [TestCase(0, 0, 1, 1)]
    [TestCase(3, 3, 0.65625, 1)]
    [TestCase(5, 0, 0.03125, 0.0625)]
    [TestCase(5100, 4900, 0.0233, 0.0466)]
    public void BinomialTestsAreExact(int inFavour, int against, double oneSided, double twoSided)
    {
        Assert.That(BinomialTest.OneSided(inFavour, against), Is.EqualTo(oneSided).Within(0.00006));
        Assert.That(BinomialTest.TwoSided(inFavour, against), Is.EqualTo(twoSided).Within(0.00006));
    }

    [Test]
    public void ThePapersVotesGiveItsTableAndItsWinner()
    {
        var judgement = Judgement.Of([], [.. PapersVotes, Cast("search", "random", Choice.Both), Cast("search", "random", Choice.Neither)], isClosed: true);

        Assert.That(judgement.Ranking.Select(row => (row.Generator, row.Preferred)), Is.EqualTo([("search", 44), ("random", 34), ("constructive", 29)]));
        Assert.That(judgement.Matchups.Where(row => row.Game is null), Is.EqualTo(new Matchup[]
        {
            new(null, "search", "random", 21, 10, 1, 1), new(null, "search", "constructive", 23, 12, 0, 0), new(null, "random", "constructive", 24, 17, 0, 0),
        }));
        Assert.That(judgement.Matchups.Where(row => row.Game == "frogs").Select(row => row.Total), Is.EqualTo([41]));
        Assert.That(judgement.Statement, Is.EqualTo("search wins, preferred 44 times across all games. The votes cannot tell it apart from random."));
    }

    [Test]
    public void TheStatementSaysWhenTheMostPreferredIsNotTheStrongest()
    {
        string[] beaten = ["search", "constructive", "random"];
        var judgement = Judgement.Of([], [.. PapersVotes, .. beaten.SelectMany(old => Votes("new", old, 12, 0))], true);

        Assert.That((judgement.Winner, judgement.IsClear), Is.EqualTo(("search", false)));
        Assert.That(judgement.Statement, Is.EqualTo(
            "search wins, preferred 44 times across all games. The votes cannot tell it apart from random. "
            + "The strongest is new, preferred in 36 of 36 comparisons; search was preferred in 44 of 78, "
            + "and has the higher count because it was compared more often. "
            + "The votes put new ahead of search with 95% confidence."));
    }

    [Test]
    public void ATieIsNotCalledCloseWhenTheStrengthsAreFarApart() => Assert.That(
        Judgement.Of([], [.. Votes("a", "b", 30, 0), .. Votes("b", "c", 30, 5)], isClosed: true).Statement,
        Is.EqualTo("a and b are tied, each preferred 30 times. "
            + "By strength, the votes put a ahead of b with 95% confidence."));

    [Test]
    public void WithManyVotesStrengthsAreTheLogOddsWithTheTextbookInterval()
    {
        var model = new BradleyTerry(new[,] { { 0, 3000 }, { 1000, 0 } });

        Assert.That(model.StrengthOf(0) - model.StrengthOf(1), Is.EqualTo(Math.Log(3)).Within(0.001));
        Assert.That(2 * model.MarginOf(0), Is.EqualTo(1.96 * Math.Sqrt((1.0 / 3000) + (1.0 / 1000))).Within(0.0001));
    }

    [Test]
    public void IntervalsHoldTheTrueStrengthAboutNineteenTimesInTwenty()
    {
        double[] truth = [0.9, 0.2, -0.3, -0.8];
        var (random, held) = (new Random(7), 0);
        for (var trial = 0; trial < 500; trial++)
        {
            var wins = new int[4, 4];
            for (var vote = 0; vote < 120; vote++)
            {
                var (one, other) = (vote % 4, (vote + 1 + random.Next(3)) % 4);
                _ = random.NextDouble() < 1 / (1 + Math.Exp(truth[other] - truth[one])) ? wins[one, other]++ : wins[other, one]++;
            }

            var model = new BradleyTerry(wins);
            held += Enumerable.Range(0, 4).Count(entry => Math.Abs(model.StrengthOf(entry) - truth[entry]) <= model.MarginOf(entry));
        }

        Assert.That(held / 2000.0, Is.InRange(0.93, 0.97));
    }

    [TestCase(3, 0, "a", false, "a leads, preferred 3 times across all games. The votes cannot yet tell it apart from b.")]
    [TestCase(20, 0, "a", true, "a leads, preferred 20 times across all games. The votes put it ahead of every other entry with 95% confidence.")]
    [TestCase(4, 4, null, false, "a and b are tied, each preferred 4 times. The votes cannot yet tell them apart.")]
    [TestCase(0, 0, null, false, "Nobody has voted yet.")]
    public void TheStatementSaysHowSureTheVotesAre(int forA, int forB, string? winner, bool isClear, string statement)
    {
        var judgement = Judgement.Of(["a", "b"], [.. Votes("a", "b", forA, forB)], isClosed: false);

        Assert.That((judgement.Winner, judgement.IsClear, judgement.Statement), Is.EqualTo((winner, isClear, statement)));
    }

    [Test]
    public void AnEntryThatNobodyHasJudgedIsNotCalledBeaten() =>
        Assert.That(Judgement.Of(["a", "b", "late"], [.. Votes("a", "b", 30, 2)], isClosed: false).Statement, Does.EndWith("apart from late."));

    [Test]
    public void AMetricIsComparedOnlyWhereItDiffersAndAJudgeChose()
    {
        var (low, high) = (Scored(new() { Fitness = 1, UniqueRules = 2 }), Scored(new() { Fitness = 5, UniqueRules = 2, ShortestWin = 9 }));
        Vote[] votes =
            [new(0, 0, high, low, Choice.First), new(0, 0, low, high, Choice.Second), new(0, 0, low, high, Choice.First), new(0, 0, low, high, Choice.Both)];

        Assert.That(Agreement.Of(votes), Is.EqualTo(new Agreement[] { new("fitness", 2, 1), new("proven winnable", 2, 1) }));

        static VotedLevel Scored(LevelScore score) => new("entry", "zelda", 0, score);
    }

    private static Vote Cast(string first, string second, Choice choice, string game = "zelda") =>
        new(0, 0, new(first, game, 0, null), new(second, game, 0, null), choice);

    private static IEnumerable<Vote> Votes(string one, string other, int forOne, int forOther, string game = "zelda") =>
        Enumerable.Repeat(Cast(one, other, Choice.First, game), forOne).Concat(Enumerable.Repeat(Cast(one, other, Choice.Second, game), forOther));
}
