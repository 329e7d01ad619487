using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Scoring;

/// <summary>Each of the seven constraints, on both sides of each of its limits.</summary>
internal sealed class ConstraintLimitTests
{
    private static readonly GameDescription Game = new(GameDefinition.Parse("""
        BasicGame
            SpriteSet
                floor > Immovable
                exit > Door
                sheep > Immovable
            LevelMapping
                . > floor
                A > floor avatar
                e > floor exit
                s > floor sheep
            InteractionSet
                exit avatar > killSprite
                sheep avatar > killSprite
            TerminationSet
                SpriteCounter stype=sheep win=False
                SpriteCounter stype=exit win=True
        """));

    [TestCase("avatar", "es", 20, false)]
    [TestCase("avatar", "Aes", 20, true)]
    [TestCase("avatar", "AAes", 20, false)]
    [TestCase("sprites", "Ae", 20, false)]
    [TestCase("sprites", "Aes", 20, true)]
    [TestCase("goals", "Ae", 20, false)]
    [TestCase("goals", "As", 20, false)]
    [TestCase("goals", "Aes", 20, true)]
    [TestCase("cover", "Aes", 61, false)]
    [TestCase("cover", "Aes", 60, true)]
    [TestCase("cover", "Aes", 10, true)]
    [TestCase("cover", "Aes", 9, false)]
    public void Layout(string name, string sprites, int tiles, bool passes) => Assert.That(
        LayoutConstraints.Measure(Game, Level.Parse(Game.Definition, sprites.PadRight(tiles, '.'))).Single(check => check.Name == name).Passed,
        Is.EqualTo(passes));

    [TestCase(199, false)]
    [TestCase(200, true)]
    public void NoWinMayTakeFewerThanTwoHundredMoves(int shortest, bool passes) =>
        Assert.That(PlayConstraints.Length([Won(300), Lost(5), Won(shortest)]).Passed, Is.EqualTo(passes));

    [Test]
    public void HumanlikeMustWin()
    {
        Assert.That(PlayConstraints.Win(Won(300)).Passed, Is.True);
        Assert.That(PlayConstraints.Win(Lost(300)).Passed, Is.False);
    }

    [TestCase(40, false)]
    [TestCase(41, true)]
    public void TheUnluckiestIdleGameDecides(int lostOnMove, bool passes) =>
        Assert.That(PlayConstraints.Idle("death", [Lost(500), Lost(lostOnMove), Lost(90)], 500).Passed, Is.EqualTo(passes));

    [TestCase(300, false)]
    [TestCase(301, true)]
    public void AnIdleWinCountsIfItIsAsQuickAsHumanlikes(int wonOnMove, bool passes) =>
        Assert.That(PlayConstraints.Idle("death", [Lost(500), Won(wonOnMove)], 300).Passed, Is.EqualTo(passes));

    private static Play Won(int moves) => Played(moves, won: true);

    private static Play Lost(int moves) => Played(moves, won: false) with { Lost = true };

    private static Play Played(int moves, bool won) =>
        new("someone", new ActionLog(1, new Move[moves], [won], [0]), 0, () => new GameEnd(EndCause.Clock));
}
