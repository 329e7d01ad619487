using System.Text;

namespace Gvglg.Vgdl.Tests;

internal sealed class DiagnosticTests
{
    private static readonly (string Old, string New)[] Slips =
    [
        ("BasicGame", "BasicGmae"),
        ("BasicGame", "game = \"\"\""),
        ("BasicGame", "BasicGame no_players=3 obs=wal"),
        ("    SpriteSet\n", ""),
        ("InteractionSet", "InteractionSet:"),
        ("TerminationSet", "terminationset"),
        ("    TerminationSet", "TerminationSet"),
        ("    LevelMapping", "          LevelMapping"),
        ("    TerminationSet\n        SpriteCounter stype=avatar win=False\n", "          TerminationSet\n   "),
        ("RandomNPC", "RandomNpc"),
        ("RandomNPC", "AStarChaser"),
        ("RandomNPC", "Chaser"),
        ("coin > Resource", "coin >"),
        ("coin > Resource", "coin Resource"),
        ("coin > Resource", "coin> Resource"),
        ("limit=3", "limit = 3"),
        ("limit=3", "limit= 3"),
        ("limit=3", "limit=2.5 color=Red physicstype=GravityPhysics"),
        ("speed=0.5", "speed=0,5 colldown=1"),
        ("cooldown=2", "cooldwn=2"),
        ("bat > speed", "bat > Missile speed"),
        ("stype=spark", "stype=sprak"),
        ("            rat", "          rat"),
        ("        coin > ", "\t\tcoin > "),
        ("        foe spark", "          foe spark"),
        ("        r > floor rat\n", "        b > floor rta\n"),
        ("        c > floor coin\n", ""),
        ("foe spark > killSprite", "foe spark killSprite"),
        ("foe spark > killSprite", "foe spark> killSprite"),
        ("foe spark > killSprite", "foe > killSprite"),
        ("foe spark > killSprite", "foe spark >"),
        ("foe spark > killSprite", "foe spark > kilSprite"),
        ("foe spark > killSprite", "foe spark > windGust"),
        ("foe spark > killSprite", "foe sprak > killSprite"),
        ("foe spark > killSprite", "foe EOS > killBoth"),
        ("foe spark > killSprite", "foe spark > addTimer ftype=killSprite timer=2"),
        ("foe spark > killSprite", "foe spark > transformToAll stype=bat stype2=rat"),
        ("coin avatar > collectResource scoreChange=1", "avatar coin > collectResource changeScore=1 counter=1"),
        ("SpriteCounter stype=coin", "SpriteCount stype=coin"),
        ("win=True", "win=Ture"),
    ];

    [Test]
    public void TheSampleHasNoWarnings() => Assert.That(Sample.Game.Warnings, Is.Empty);

    [Test]
    public Task EachSlipIsExplained()
    {
        var text = new StringBuilder();
        foreach (var (old, replacement) in Slips)
        {
            var found = Sample.Diagnose(Sample.TextWith(old, replacement));
            Assert.That(found, Is.Not.Empty, replacement);
            text.Append($"[{old.Split('\n')[0]}] as [{replacement.TrimEnd('\n')}]\n").Append(found).Append("\n\n");
        }

        return Snapshot.Match("Slips", text.ToString());
    }

    [Test]
    public void AllErrorsAreFoundInOnePassAndShownWithTheirLines()
    {
        var text = Sample.TextWith("Flicker", "Fliker").Replace("wall EOS > stepBack", "wall EOS stepBack", StringComparison.Ordinal);
        Assert.That(() => GameDefinition.Parse(text, "mine.txt"), Throws.TypeOf<VgdlException>().With.Message.EqualTo("""
            mine.txt:9:17: error: unknown sprite class 'Fliker'; did you mean 'Flicker'?
                        spark > Fliker singleton=True
                                ^~~~~~
            mine.txt:17:33: error: expected '>' with a space on each side, as in 'avatar bat > killSprite scoreChange=-1'
                        avatar wall EOS stepBack
                                                ^
            """));
    }

    [Test]
    public void OfAFieldGivenTwiceTheFirstIsPointedOut() =>
        Assert.That(Sample.Diagnose(Sample.TextWith("speed=0.5", "speed=2 speed=0.5")),
            Does.Match(@"^game:6:19: warning: 'speed' is given again later[^\n]*$"));

    [Test]
    public void ControlCharactersDoNotReachTheTerminal() =>
        Assert.That(() => Sample.With("Flicker", "Fli\u009Bker # \e[2J"), Throws.TypeOf<VgdlException>().With.Message.Not.Match("[\e\u009B]"));

    [Test]
    public void GamesPastALimitAreRefused()
    {
        string Sprites(int count, Func<int, int> indent) =>
            "BasicGame\n SpriteSet\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"{new string(' ', indent(i))}s{i} > Passive\n"));

        Assert.That(Sample.Diagnose(Sprites(InputLimits.SpriteTypes, _ => 2)), Does.Not.Contain("error"));
        Assert.That(Sample.Diagnose(Sprites(InputLimits.SpriteTypes + 1, _ => 2)), Does.Contain("error: the game defines more than 512 sprites"));
        Assert.That(Sample.Diagnose(Sprites(100, i => 2 + i)), Does.Contain("error: lines are nested more than 32 deep"));
        Assert.That(Sample.Diagnose(Sample.Text + new string('#', InputLimits.GameCharacters)), Does.Contain("error: the game is longer than"));
        Assert.That(Sample.Diagnose(Sample.TextWith("cons=4", new string('x', 3000))), Does.Contain("error: the line is longer than"));
        Assert.That(Sample.Diagnose(Sample.TextWith("scoreChange=1", "repeat=101")), Does.Contain("error: 'repeat' is above the limit"));
        var rules = string.Concat(Enumerable.Repeat("bat rat > stepBack\n        ", InputLimits.Rules));
        Assert.That(Sample.Diagnose(Sample.TextWith("foe spark", rules + "foe spark")), Does.Contain("error: the game has more than 4096 rules"));
    }

    [Test]
    public void AnErrorAfterAFloodOfWarningsStillRefusesTheGame()
    {
        var flood = string.Concat(Enumerable.Repeat("bat rat > stepBack nonsense=1\n        ", 2 * InputLimits.Diagnostics));
        var found = Sample.Diagnose(Sample.TextWith("foe spark > killSprite", flood + "foe spark > explode"));
        Assert.That(found, Does.Contain("error: unknown effect 'explode'").And.EndWith("only 200 problems are listed for a file"));
    }
}
