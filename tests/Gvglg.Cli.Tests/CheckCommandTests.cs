using Gvglg.Games;

namespace Gvglg.Cli.Tests;

internal sealed class CheckCommandTests
{
    private const string Game = """
        GameSpace
            SpriteSet
                bat > RandomNPC speed=PACE
            LevelMapping
                b > bat
            InteractionSet
                bat avatar > killSprite scoreChange=1
            TerminationSet
                SpriteCounter stype=bat win=True
            ParameterSet
                PACE > values=0.1:0.1:1.0
        """;

    [Test]
    public void EveryBundledGameAndLevelIsFreeOfWarnings()
    {
        foreach (var name in BundledGames.Names)
        {
            var outcome = CommandLine.Run(["check", name, "--strict", .. BundledGames.LevelTexts(name).Select((_, number) => $"{number}")]);
            Assert.That((outcome.Exit, outcome.Error), Is.EqualTo((0, "")));
        }
    }

    [Test]
    public void AWarningShowsItsLineAndFailsOnlyWhenStrict()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("bats.txt", Game.Replace("scoreChange", "scoreChnage", StringComparison.Ordinal));
        var outcome = CommandLine.Run("check", game);
        Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((0, $"{game}: 1 warning\n")));
        Assert.That(outcome.Error, Does.StartWith($"{game}:7:33: warning: ").And.Contain("did you mean 'scoreChange'?").And.Contain("scoreChnage=1"));
        Assert.That(CommandLine.Run("check", game, "--strict").Exit, Is.EqualTo(1));
    }

    [TestCase("avatar > JetpackAvatar", 1, 0, "JetpackAvatar")]
    [TestCase("avatar > Immovable", 1, 0, "no level can be played")]
    [TestCase("avatar >", 1, 0, "has no class")]
    [TestCase("wall > Brick", 0, 1, "Brick")]
    public void ASpriteThatEveryGameHasGetsOneMessageAndAnErrorIfNoLevelCanBePlayed(
        string sprite, int errors, int warnings, string message)
    {
        using var scratch = new ScratchFolder();
        var game = Game.Replace("SpriteSet", $"SpriteSet\n        {sprite}")
            .Replace("InteractionSet", "InteractionSet\n        avatar wall > stepBack");
        var outcome = CommandLine.Run("check", scratch.Write("bats.txt", game), "--json");
        var counts = (outcome.Json.GetProperty("errors").GetInt32(), outcome.Json.GetProperty("warnings").GetInt32());
        Assert.That((outcome.Exit, counts), Is.EqualTo((errors, (errors, warnings))), outcome.Out);
        Assert.That(outcome.Out, Does.Contain(message));
    }

    [Test]
    public void AllLevelsAreCheckedWhateverFailsFirst()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("bats.txt", Game);
        scratch.Write("bats_lvl0.txt", "wbw\n");
        var outcome = CommandLine.Run("check", game, "0", "1", scratch.Write("odd.txt", "Ab?\n"), "--json");
        var found = outcome.Json.GetProperty("diagnostics").EnumerateArray().Select(d => $"{d.GetProperty("severity")} {d.GetProperty("column")}");
        Assert.That(found, Is.EqualTo(new[] { "error 1", "error 0", "warning 3" }));
        Assert.That((outcome.Exit, outcome.Error), Is.EqualTo((1, "")));
    }

    [Test]
    public void AnErrorHidesNoOtherFaultOfTheGameOrItsLevels()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("bats.txt", Game.Replace("killSprite", "kill", StringComparison.Ordinal).Replace("True", "False", StringComparison.Ordinal));
        var outcome = CommandLine.Run("check", game, scratch.Write("ragged.txt", "Ab\nb\n"));
        Assert.That(outcome.Error, Does.Contain("unknown effect 'kill'").And.Contain("no way to win").And.Contain("ragged rows"));
        Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((1, $"{game} and 1 level: 1 error, 2 warnings\n")));
    }

    [TestCase("PACE=0.3", 0, "")]
    [TestCase("PACE=fast", 1, "'PACE' takes a number, not 'fast'")]
    [TestCase("PACEE=1", 1, "did you mean 'PACE'?")]
    public void SettingsAreChecked(string setting, int exit, string message)
    {
        using var scratch = new ScratchFolder();
        var outcome = CommandLine.Run("check", scratch.Write("bats.txt", Game), "--set", setting);
        Assert.That(outcome.Exit, Is.EqualTo(exit));
        Assert.That(outcome.Error, Does.Contain(message));
    }

    [TestCase("zelad", "did you mean 'zelda'?")]
    [TestCase("absent/game.txt", "absent/game.txt: error: no such file")]
    public void AGameThatIsNotThereIsOneMessage(string game, string message)
    {
        var outcome = CommandLine.Run("check", game);
        Assert.That(outcome.Exit, Is.EqualTo(1));
        Assert.That(outcome.Error.TrimEnd().Split('\n'), Has.Length.EqualTo(1).And.All.Contain(message));
    }
}
