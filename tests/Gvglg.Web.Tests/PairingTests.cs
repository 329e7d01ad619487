using Gvglg.Competition.Judging;

namespace Gvglg.Web.Tests;

internal sealed class PairingTests
{
    [Test]
    public void NoLevelIsDealtWithoutAnUnseenOneWhileAnyIsUnseen([Range(1, 5)] int seed)
    {
        var levels = Levels(("zelda", "a", 5), ("zelda", "b", 1), ("zelda", "c", 3), ("frogs", "a", 2), ("frogs", "c", 6));
        var unseen = levels.Select(level => level.Id).ToHashSet();
        foreach (var pair in Deal(levels, pairs: 20, judges: 3, seed).TakeWhile(_ => unseen.Count > 0))
        {
            Assert.That(unseen.Remove(pair.First) | unseen.Remove(pair.Second));
        }

        Assert.That(unseen, Is.Empty);
    }

    [Test]
    public void GeneratorsMeetEquallyOftenAndLevelsTakeTurnsOnEitherSide()
    {
        var levels = Levels(("zelda", "a", 5), ("zelda", "b", 5), ("zelda", "c", 5), ("frogs", "a", 5), ("frogs", "b", 5), ("frogs", "c", 2));
        var pairs = Deal(levels, pairs: 300, judges: 30).ConvertAll(pair => (First: levels[(int)pair.First], Second: levels[(int)pair.Second]));
        var showings = pairs.SelectMany(pair => new[] { pair.First, pair.Second }).CountBy(level => level);

        Assert.That(pairs.All(pair => pair.First.Game == pair.Second.Game && pair.First.Generator != pair.Second.Generator));
        Assert.That(pairs.CountBy(pair => (pair.First.Game, pair.First.Generator[0] + pair.Second.Generator[0])).Select(met => met.Value), Is.All.EqualTo(50));
        Assert.That(showings.GroupBy(shown => (shown.Key.Game, shown.Key.Generator), shown => shown.Value).Select(own => own.Max() - own.Min()),
            Is.All.AtMost(1));
        Assert.That(pairs.Count(pair => pair.First.Id < pair.Second.Id), Is.InRange(120, 180));
    }

    [Test]
    public void OneJudgeGetsEveryPairOnceAndThenNone()
    {
        var pairs = Deal(Levels(("zelda", "a", 3), ("zelda", "b", 4), ("frogs", "a", 2)), pairs: 50, judges: 1);

        Assert.That(pairs.Select(pair => (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second))), Is.Unique.And.Exactly(12).Items);
    }

    [Test]
    public void TheLevelsOfAnAbandonedPairAreStillOwedAShowing()
    {
        var next = Pairing.Next(Levels(("zelda", "a", 2), ("zelda", "b", 2)),
            [new(1, 0, 2, Counts: false), new(2, 1, 3, Counts: true)], judge: 3, new Random(1));

        Assert.That(next, Is.AnyOf((0L, 2L), (2L, 0L)));
    }

    private static List<Candidate> Levels(params (string Game, string Generator, int Count)[] entries) =>
        [.. entries.SelectMany(entry => Enumerable.Repeat(entry, entry.Count)).Select((entry, id) => new Candidate(id, entry.Game, entry.Generator))];

    private static List<Showing> Deal(List<Candidate> levels, int pairs, int judges, int seed = 1)
    {
        var (history, random) = (new List<Showing>(), new Random(seed));
        while (history.Count < pairs && Pairing.Next(levels, history, history.Count % judges, random) is var (first, second))
        {
            history.Add(new Showing(history.Count % judges, first, second, Counts: true));
        }

        return history;
    }
}
