using Gvglg.Competition.Scoring;
using Gvglg.Games;
using Gvglg.Sdk;

namespace Gvglg.Competition.Tests;

internal sealed class ScoringTests
{
    [Test]
    public void AnyWinningLogSatisfiesWin()
    {
        using var scorer = new Scorer();

        // The goal is so far off that only a straight run reaches it in time.
        var rules = new ScoringRules { Budget = "1steps", Screening = ScoringRules.CheckNames };
        var reply = scorer.Score(new ScoringRequest(Contest.Game, $"A{new string('.', 58)}g", null, 1, rules), CancellationToken.None);

        Assert.That(reply.Score.Checks.Select(check => check.Name), Is.EqualTo(ScoringRules.CheckNames));
        Assert.That(reply.Score.Checks.Single(check => check.Name == "win"), Has.Property("Passed").True.And.Property("Finding").Contains("wins in 59 moves"));
        Assert.That(reply.Score.ScreenedOutBy, Does.Not.Contain("win").And.Contain("cover"));
        Assert.That(ActionLog.Parse(reply.Win!).Moves, Has.Count.EqualTo(59));
    }

    [Test]
    public void ALevelThatIsTooHeavyIsScreenedOutAndTheNextIsScored()
    {
        using var scorer = new Scorer();
        var swarm = "AwD" + new string('w', 97) + "\n" + new string('w', 100) + string.Concat(Enumerable.Repeat("\n" + new string('b', 100), 100));

        var hurried = new ScoringRules { Time = TimeSpan.FromSeconds(1) };
        var heavy = scorer.Score(new ScoringRequest(BundledGames.GameText("zelda"), swarm, null, 1, hurried), CancellationToken.None);
        var light = scorer.Score(new ScoringRequest(Contest.Game, Contest.Level, null, 1, new()), CancellationToken.None);

        Assert.That((heavy.Score.PassedScreening, heavy.IsFinal), Is.EqualTo((false, true)));
        Assert.That(heavy.Score.Problem, Does.Contain("more than 1s"));
        Assert.That((light.Score.PassedScreening, light.Score.ShortestWin), Is.EqualTo((true, 2)));
    }
}
