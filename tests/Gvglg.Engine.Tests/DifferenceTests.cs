using Gvglg.Sdk;

namespace Gvglg.Engine.Tests;

/// <summary>Where Java crashes, leaks or runs away, and so cannot be the reference.</summary>
internal sealed class DifferenceTests
{
    [Test]
    public void AGameThatSpawnsWithoutEndIsStoppedWithAMessage()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    floor > Immovable
                    germ > Passive
                LevelMapping
                    g > floor germ
                InteractionSet
                    germ floor > cloneSprite
            """, "Ag").Play(new string('N', 20));

        Assert.That((state.GameTick, state.GameWinner), Is.EqualTo((14, GameResult.Loss)));
        Assert.That(state.CountOf(state.GetTypeId("germ")), Is.EqualTo(10_001));
        Assert.That(state.Fault, Does.Contain("10,000 more sprites"));
    }

    [Test]
    public void TimersThatBreedAreStoppedToo()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    floor > Immovable
                LevelMapping
                    A > floor avatar
                InteractionSet
                    avatar floor > addTimer timer=5000 ftype=killAll stype=wall repeat=100
            """, "A").Play(new string('N', 200));

        Assert.That(state.GameTick, Is.EqualTo(101));
        Assert.That(state.Fault, Does.Contain("timers"));
    }

    [Test]
    public void ARepeatingTimerWithoutAPeriodFiresOnceATick()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    rock > Immovable
                InteractionSet
                    avatar TIME > stepBack scoreChange=1 timer=0 repeating=True
            """, "A").Play("NNN");

        Assert.That(state.GameScore, Is.EqualTo(3));
    }

    [Test]
    public void ASpriteCanSpawnItsOwnType()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    fire > Spreader limit=9
                LevelMapping
                    f > fire
            """, "Awwww\nwwfww\nwwwww").Play("NN");

        Assert.That(state.Cells("fire"), Is.EqualTo(new[] { (2, 1), (2, 0), (1, 1), (2, 2), (3, 1) }));
    }

    [Test]
    public void KillIfScoreNegativeKillsOnlyBelowZero()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    floor > Immovable
                    coin > Immovable
                    toll > Immovable
                LevelMapping
                    A > floor avatar
                    c > floor coin
                    t > floor toll
                InteractionSet
                    coin avatar > killSprite scoreChange=1
                    toll avatar > killSprite scoreChange=-1
                    avatar floor > killIfScoreNegative
            """, "Actt");

        Assert.That(state.Play("RR").IsAvatarAlive, Is.True);
        Assert.That(state.Play("R").IsAvatarAlive, Is.False);
    }

    [Test]
    public void LookingAheadDoesNotUseUpARide()
    {
        var state = Games.Start("""
            BasicGame
                SpriteSet
                    raft > Missile orientation=RIGHT
                LevelMapping
                    A > raft avatar
                    r > raft
                InteractionSet
                    avatar raft > pullWithIt
            """, "rAwwww");
        state.Copy().Play("NNNN");

        Assert.That(state.Play("NN").Cells("avatar"), Is.EqualTo(new[] { (2, 0) }));
    }

    [Test]
    public void PathChasersFindTheirWayOnAGeneratedLevelOverAHundredCellsWide()
    {
        var gap = new string(' ', 110);
        var state = Games.Start("""
            BasicGame obs=wall square_size=8
                SpriteSet
                    hound > PathChaser stype=avatar
            """, $"LevelMapping\n    a > avatar\n    h > hound\n    w > wall\n\nLevelDescription\n{gap}awh\n{gap}   \n");

        Assert.That(state.Play("NN").Cells("hound"), Is.EqualTo(new[] { (111, 1) }));
    }

    [Test]
    public void DrawsThatJavaLeavesUnseededAreRepeatableAndLeaveTheMainDiceAlone()
    {
        const string Game = """
            BasicGame
                SpriteSet
                    left > Immovable
                    right > Immovable
                    moth > RandomNPC
                    hound > AlternateChaser stype1=PREY stype2=wall
                LevelMapping
                    l > left
                    r > right
                    m > moth
                    h > hound
            """;
        var row = $"l{new string('w', 20)}h{new string('w', 20)}rmA";
        StateObservation Played(string prey) => Games.Start(Game.Replace("PREY", prey), row).Play(new string('N', 15));

        var (torn, again, decided) = (Played("left,right"), Played("left,right"), Played("left"));

        Assert.That(again.Picture(), Is.EqualTo(torn.Picture()));
        Assert.That(torn.Cells("hound"), Is.Not.EqualTo(decided.Cells("hound")));
        Assert.That(torn.Cells("moth"), Is.EqualTo(decided.Cells("moth")));
    }
}
