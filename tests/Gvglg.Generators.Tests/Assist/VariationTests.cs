using System.Globalization;
using Gvglg.Controllers;
using Gvglg.Evaluation;
using Gvglg.Generators.Assist;
using Gvglg.Sdk;

namespace Gvglg.Generators.Tests.Assist;

internal sealed class VariationTests
{
    [TestCase("zelda")]
    [TestCase("miner")]
    [TestCase("frogs")]
    public void SuggestionsAreSoundUnlikeAndKeepTheLocks(string game)
    {
        var request = Requests.Bundled(game, 1).Locking((x, _) => x < 5);
        var suggestions = Assistant.Suggest(request).ToList();
        Assert.That(suggestions, Has.Count.InRange(4, Suggester.Handful));
        foreach (var suggestion in suggestions)
        {
            request.AssertSound(suggestion.Level, suggestion.Win, suggestion.Changes);
            var others = suggestions.Except([suggestion]);
            using (Assert.EnterMultipleScope())
            {
                Assert.That(suggestion.Changes, Has.Count.AtMost(request.Level.Width * request.Level.Height / 5));
                Assert.That(suggestion.Gain.After, Is.Not.EqualTo(suggestion.Gain.Before));
                Assert.That(others.Min(other => Requests.Differences(other.Level, suggestion.Level).Length), Is.GreaterThan(suggestion.Changes.Count / 2));
            }
        }
    }

    [Test]
    public void ASuggestionsFiguresAreThoseOfTheLevels()
    {
        var request = Requests.Painted("zelda", "wwwwwwwwwww", "wA......k.w", "w.........w", "w...www...w", "w.........w", "w.D...*...w", "wwwwwwwwwww");
        var suggestions = Assistant.Suggest(request).ToList();
        int Kinds(Level level) => string.Concat(level.Rows).Distinct().Count(tile => tile is not ('.' or 'A'));
        int Moves(Level level) => new Solver().Solve(request.Game.TestLevel(level), request.Seed).Moves.Count;
        foreach (var (title, measure) in new (string, Func<Level, int>)[] { ("More variety", Kinds), ("Longer", Moves) })
        {
            var suggestion = suggestions.First(suggestion => suggestion.Title == title);
            var figures = new[] { suggestion.Gain.Before, suggestion.Gain.After }.Select(text => int.Parse(text, CultureInfo.InvariantCulture));
            Assert.That(figures, Is.EqualTo([measure(request.Level), measure(suggestion.Level)]).And.Ordered, title);
        }
    }

    [Test]
    public void TheSameSeedSuggestsTheSame()
    {
        static string[] Levels(int seed) =>
            [.. Assistant.Suggest(Requests.Bundled("zelda", 0) with { Seed = seed })
                .Take(2).Select(one => one.Level.ToString())];
        var first = Levels(1);
        Assert.That(Levels(1), Is.EqualTo(first).And.Not.EqualTo(Levels(2)));
    }

    [Test]
    public void ALevelThatCannotBeWonIsMendedFirst()
    {
        var request = Requests.Painted("zelda", "wwwwwwwww", "wA......w", "w.......w", "w.....D.w", "wwwwwwwww");
        var suggestions = Assistant.Suggest(request).Take(2).ToList();
        suggestions.ForEach(suggestion => request.AssertSound(suggestion.Level, suggestion.Win, suggestion.Changes));
        Assert.That(suggestions[0].Edit, Is.EqualTo("Added key."));
    }

    [Test]
    public void NothingComesOfALevelThatIsAllLocked()
    {
        var request = Requests.Bundled("crates", 0).Locking((_, _) => true);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Assistant.Suggest(request), Is.Empty);
            Assert.That(Assistant.MakeHarder(request).Message, Does.Contain("locked"));
        }
    }

    [TestCase(-1)]
    [TestCase(1)]
    public void AnotherPlayerFindsTheLevelEasierOrHarderToo(int sign)
    {
        var request = Requests.Bundled("nightfall", 1).Locking((_, y) => y == 1);
        var edit = request.AssertSound(sign > 0 ? Assistant.MakeHarder(request) : Assistant.MakeEasier(request));
        int Losses(Level level)
        {
            var match = new Match(request.Game.TestLevel(level)) { Budget = Budget.Steps(40) };
            return Enumerable.Range(0, 60).Count(seed => !match.Play(seed, BundledControllers.Create("olets", seed)).Won);
        }

        Assert.That((Math.Sign(Losses(edit.Level) - Losses(request.Level)), edit.Changes.Count <= 3), Is.EqualTo((sign, true)));
    }

    [TestCase(-1)]
    [TestCase(1)]
    public void APuzzleGoesByTheLengthOfItsWin(int sign)
    {
        var request = Requests.Bundled("crates", 1);
        var edit = request.AssertSound(sign > 0 ? Assistant.MakeHarder(request) : Assistant.MakeEasier(request));
        double Moves(Level level) => new Solver().Solve(request.Game.TestLevel(level), 5).Moves.Count;
        Assert.That(Math.Pow(Moves(edit.Level) / Moves(request.Level), sign), Is.GreaterThan(1.1));
    }

    [Test]
    public void NoiseIsNotReportedAsAChangeOfDifficulty()
    {
        // Only a sealed cell may change, which no player can notice.
        var request = Requests.Painted("zelda", "wwwwwwwwwww", "wA..b...kww", "w...b..bwww", "wD......w.w", "wwwwwwwwwww").Locking((x, y) => (x, y) != (9, 3));
        var refusals = Enumerable.Range(0, 3)
            .Select(seed => Assistant.MakeHarder(request with { Seed = seed, Steps = 600_000 }).IsRefused);
        Assert.That(refusals, Is.All.True);
    }

    [Test]
    public void ALevelThatCannotBeWonHasNoDifficulty() => Assert.That(
        Assistant.MakeEasier(Requests.Painted("zelda", "wwwww", "wA.Dw", "wwwww")).Message,
        Does.EndWith("Make it winnable first."));

    [Test]
    public void ChildrenResembleTheirParentsOnAnyNumberOfThreads()
    {
        var first = Requests.Bundled("zelda", 0).Locking((_, y) => y < 3);
        AssistRequest[] favourites = [first, Requests.Bundled("zelda", 1)];
        List<Offspring> Breed(int threads) => [.. new Breeder(first.Game) { Seed = 3, Threads = threads }.Breed(favourites, 5)];
        var generation = Breed(1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(generation.Select(born => born.Parents.Count), Is.EqualTo([1, 2, 2, 1, 0]));
            Assert.That(generation.Select(born => born.Level.ToString()), Is.Unique.And.EqualTo(Breed(3).Select(born => born.Level.ToString())));
        }

        foreach (var child in generation.Where(born => born.Parents.Count > 0))
        {
            favourites[child.Parents[0]].AssertSound(child.Level, child.Win, child.Changes);
            var report = LevelEvaluator.CheckPlayability(first.Game, child.Level, new EvaluationSettings { Logs = [child.Win], SolverSteps = 0 });
            using (Assert.EnterMultipleScope())
            {
                Assert.That(child.Changes, Has.Count.InRange(4, child.Level.Width * child.Level.Height * 3 / 10));
                Assert.That(report.Checks.Single(check => check.Name == "luck").Passed);
            }
        }
    }
}
