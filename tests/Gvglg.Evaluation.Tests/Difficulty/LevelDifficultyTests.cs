using Gvglg.Evaluation.Difficulty;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Difficulty;

internal sealed class LevelDifficultyTests
{
    private static readonly GameDescription Game = new(GameDefinition.Parse(
        """
        BasicGame
            SpriteSet
                floor > Immovable hidden=True
                exit > Door
                fire > Immovable
                bat > RandomNPC
                avatar > MovingAvatar
            LevelMapping
                . > floor
                x > floor exit
                f > floor fire
                b > floor bat
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                bat wall EOS > stepBack
                avatar fire bat > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=exit limit=0 win=True
        """,
        "corridor"));

    // Passing two tiles away, the closeness of 1 - distance / 3 is above 0 for five moves.
    private static readonly double Passing = new[] { -2, -1, 0, 1, 2 }.Sum(dx => 1 - double.Hypot(dx, 2) / 3);

    [Test]
    public void AHarmlessLevelHasNone() => Assert.That(Measure("wwwwwwwww").Difficulty, Is.Zero);

    [Test]
    public void ACagedEnemyCountsAsAnAgent() => Assert.That(Measure("wwwwbwwww").Difficulty, Is.EqualTo(1.1 * Passing).Within(1e-9));

    [Test]
    public void WhatStandsStillCountsATenth() => Assert.That(Measure("wwwwfwwww").Difficulty, Is.EqualTo(0.1 * Passing).Within(1e-9));

    [Test]
    public void ThePathIsHottestBesideTheEnemy() => Assert.That(Measure("wwwwbwwww").Path.MaxBy(piece => piece.Rate).To, Is.EqualTo(new Point(4.5, 0.5)));

    private static LevelDifficulty Measure(string cage)
    {
        var level = Level.FromRows(Game.Definition, ["A.......x", "wwwwwwwww", cage, "wwwwwwwww"]);
        return LevelDifficulty.Along(Game, level, new Match(Game.TestLevel(level)).Replay(0, Enumerable.Repeat(GameAction.Right, 8)).Log);
    }
}
