using Gvglg.Sdk;

namespace Gvglg.Controllers.Tests;

internal sealed class MatchTests
{
    private static StateObservation Corridor => TestGames.Start(TestGames.Vault, "wwwww", "wAkdw", "wwwww");

    [Test]
    public void TicksIsTheLastTickAndAWinScoresAtLeastOne()
    {
        var result = new Match(TestGames.Start(TestGames.Pits, "wwwwww", "wAc pw", "wwwwww")).Play(5, new Scripted(_ => GameAction.Right));

        Assert.That((result.Result, result.MoveCount, result.LastTick, result.Score, result.RawScore), Is.EqualTo((GameResult.Win, 2, 1, 1.0, 0.0)));
        Assert.That(result.Log.ToString(), Is.EqualTo("5 1 1.0 1\nACTION_RIGHT\nACTION_RIGHT\n"));
    }

    [Test]
    public void AMoveThatTheAvatarLacksIsLoggedAsNil() => Assert.That(
        new Match(Corridor) { MaxTicks = 1 }.Play(1, new Scripted(_ => GameAction.Use)).Log.Moves, Is.EqualTo(new[] { new Move(GameAction.Nil) }));

    [Test]
    public void ACapOnTicksLeavesTheGameUndecidedAndTheObserverSeesEveryMove()
    {
        var ticks = new List<int>();

        var result = new Match(Corridor) { MaxTicks = 3, Observer = state => ticks.Add(state.GameTick) }.Play(1, new DoNothingPlayer());

        Assert.That(result.Result, Is.EqualTo(GameResult.Playing));
        Assert.That(ticks, Is.EqualTo(new[] { 1, 2, 3 }));
    }

    [TestCase(40, GameResult.Win, 0)]
    [TestCase(41, GameResult.Playing, 5)]
    [TestCase(50, GameResult.Playing, 5)]
    [TestCase(51, GameResult.Disqualified, 1)]
    public void UnderTheCompetitionsRuleALateMoveIsNilAndALaterOneDisqualifies(int steps, GameResult expected, int lateMoves)
    {
        var match = new Match(Corridor) { Budget = Budget.Steps(40), EnforceBudget = true, MaxTicks = 5 };

        var result = match.Play(1, Spender(steps));

        Assert.That((result.Result, result.GetLateMoves(0)), Is.EqualTo((expected, lateMoves)));
        Assert.That(result.Score == -1000, Is.EqualTo(expected == GameResult.Disqualified));
    }

    [Test]
    public void WithoutTheRuleOverspendingIsLetPass() => Assert.That(new Match(Corridor) { Budget = Budget.Steps(40) }.Play(1, Spender(500)).Won, Is.True);

    [Test]
    public void APlayerNeitherSeesNorDisturbsTheRealDice()
    {
        var match = new Match(TestGames.Bundled("zelda")) { MaxTicks = 30 };
        match.Play(8, new DoNothingPlayer());
        var undisturbed = (match.State.GetStateHash(), match.State.DiceHash);

        match.Play(8, new Scripted(view =>
        {
            Assert.That(view.DiceHash, Is.Not.EqualTo(match.State.DiceHash));
            view.Advance(GameAction.Down);
            return GameAction.Nil;
        }));

        Assert.That((match.State.GetStateHash(), match.State.DiceHash), Is.EqualTo(undisturbed));
    }

    [Test]
    public void CancellingEndsTheMatchAfterTheMoveInHand()
    {
        using var stop = new CancellationTokenSource();

        var result = new Match(Corridor) { Observer = _ => stop.Cancel() }.Play(1, new DoNothingPlayer(), stop.Token);

        Assert.That((result.Result, result.MoveCount), Is.EqualTo((GameResult.Playing, 1)));
    }

    private static Scripted Spender(int steps) => new(view =>
    {
        for (var step = 0; step < steps; step++)
        {
            view.Copy().Advance(GameAction.Nil);
        }

        return GameAction.Right;
    });

    private sealed class Scripted(Func<StateObservation, GameAction> act) : AbstractPlayer
    {
        public override GameAction Act(StateObservation state, ElapsedCpuTimer timer) => act(state);
    }
}
