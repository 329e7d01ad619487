using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Scoring;

/// <summary>What a report finds and advises follows from what decided the games at hand.</summary>
internal sealed class AdviceTests
{
    private const string WinAtExit = "SpriteCounter stype=exit win=True";

    [TestCase("avatar arrow > killSprite", "Keep arrow away")]
    [TestCase("arrow avatar > killBoth", "Keep arrow away")]
    [TestCase("avatar arrow > transformTo stype=corpse", "Keep arrow away")]
    [TestCase("avatar TIME > killSprite timer=9", "Let the timer 'avatar TIME > killSprite")]
    [TestCase("TIME TIME > killAll stype=avatar timer=9", "Let the timer 'TIME TIME > killAll")]
    [TestCase("arrow sheep > killAll stype=avatar", "Put off what sets off 'arrow sheep > killAll")]
    [TestCase("sheep arrow > killSprite", "until the number of sheep loses the game")]
    public void AnEarlyLossIsBlamedOnItsCause(string rule, string advice) =>
        Assert.That(CheckOf("idle", "ewA.s.<", rule).Advice, Does.Contain(advice));

    [Test]
    public void AnAvatarThatDriftsOffTheLevelIsNotToldOfDangers() => Assert.That(
        CheckOf("idle", "se.A", "avatar EOS > killSprite", avatar: "MissileAvatar orientation=RIGHT").Advice,
        Does.Contain("drift off the level"));

    [TestCase("idle", "Timeout limit=9 win=False", "Raise the limit of the game's Timeout")]
    [TestCase("idle", "Timeout limit=50 win=True", "Let a danger reach the avatar's start")]
    [TestCase("luck", "Timeout limit=50 win=True", "random moves hold out")]
    [TestCase("depth", "Timeout limit=9 win=True", "Raise the limit of the game's Timeout")]
    [TestCase("win", "Timeout limit=50 win=False", "Give the game a termination with win=True")]
    public void WhatTheClockDecidesIsNotBlamedOnTheLayout(string check, string ending, string advice) =>
        Assert.That(CheckOf(check, "A.s", "", ending).Advice, Does.Contain(advice));

    [Test]
    public void ALevelThatIsProvenIsNotToldToOpenAWay()
    {
        // Only a player who never hesitates is in time.
        var (rows, endings) = ($"sA{new string('.', 59)}e", $"{WinAtExit}\n    Timeout limit=59 win=False");
        var check = CheckOf("win", rows, "", endings, solverSteps: 20_000);
        Assert.That(check.Finding, Is.EqualTo("humanlike ran out of time"));
        Assert.That(check.Advice, Does.StartWith("The level can be won, but this player does not manage it. Bring"));
    }

    [TestCase(20_000, "Open a way")]
    [TestCase(0, "No win is known")]
    public void OnlyTheSolverCanSayThatThereIsNoWay(int solverSteps, string advice) =>
        Assert.That(CheckOf("win", "sAwe", "", solverSteps: solverSteps).Advice, Does.StartWith(advice));

    [Test]
    public void AGameLostByACountDidNotRunOutOfTime() => Assert.That(
        CheckOf("win", "ewAws.<", "sheep arrow > killSprite").Finding, Is.EqualTo("humanlike lost after 3 moves"));

    [TestCase("SpriteCounter stype=exit limit=2 win=True", "Place at least 3 exit.")]
    [TestCase("SpriteCounterMore stype=exit limit=1 win=True", "Place no exit.")]
    [TestCase("SpriteCounterMore stype=exit limit=2 win=True", "Place at most 1 exit.")]
    [TestCase("SpriteCounterMore stype=exit limit=0 win=True", "which holds on any level.")]
    public void AnEndingThatHoldsAtTheStartGetsANumberThatCanBePlaced(string ending, string advice) =>
        Assert.That(CheckOf("goals", "Asee", "", ending).Advice, Does.EndWith(advice));

    private static Check CheckOf(
        string name, string rows, string rule, string ending = WinAtExit, string avatar = "HorizontalAvatar",
        int solverSteps = 0)
    {
        var game = new GameDescription(GameDefinition.Parse($"""
            BasicGame
              SpriteSet
                exit > Door
                sheep > Immovable
                corpse > Immovable
                arrow > Missile orientation=LEFT
                avatar > {avatar}
              LevelMapping
                e > exit
                s > sheep
                < > arrow
              InteractionSet
                {rule}
                avatar wall EOS > stepBack
                exit avatar > killSprite
              TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=sheep win=False
                {ending}
            """));
        var settings = new EvaluationSettings { Budget = Budget.Steps(20), SolverSteps = solverSteps, Threads = 1 };
        var report = LevelEvaluator.Evaluate(game, Level.Parse(game.Definition, rows), settings);
        return report.NonTrivialChecks.Concat(report.Constraints).Single(check => check.Name == name);
    }
}
