using System.Text.Json;

namespace Gvglg.Cli.Tests;

internal sealed class SurveyCommandTests
{
    private const string Walk = """
        BasicGame
            SpriteSet
                flag > Door
                pit > Immovable
            LevelMapping
                f > flag
                p > pit
            InteractionSet
                avatar wall > stepBack
                avatar pit > killSprite
                flag avatar > killSprite
            TerminationSet
                SpriteCounter stype=flag win=True
                SpriteCounter stype=avatar win=False
                Timeout limit=200 win=False
        """;

    [Test]
    public void ASurveyCountsEachGeneratorsLevelsAndNamesTheCauseOfEachFailure()
    {
        using var scratch = new ScratchFolder();
        var folder = Path.GetDirectoryName(scratch.Write("walk.txt", Walk))!;
        scratch.Write("walk_lvl0.txt", "wAfw\n");
        scratch.Write("wait.txt", Walk.Replace("200 win=False", "200 win=True"));
        scratch.Write("notes.txt", "No game.");
        var (kept, level) = (scratch.PathOf("a/b"), scratch.PathOf("a/b/designer/walk.txt"));

        var outcome = CommandLine.Run(
            "survey", folder, "--generator", "designer", "--generator", "random", "--evaluations", "16", "--seed", "1", "--out", kept, "--json");
        JsonElement[] levels = [.. outcome.Json.GetProperty("levels").EnumerateArray()];
        var total = outcome.Json.GetProperty("totals")[0];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(levels.Select(level => level.GetProperty("game").GetString()), Is.EqualTo(new[] { "wait", "wait", "walk", "walk" }));
            Assert.That(levels[0].GetProperty("cause").GetString(), Does.StartWith("donothing won"));
            Assert.That(new[] { "games", "valid", "proven", "nonTrivial" }.Select(key => total.GetProperty(key).GetInt32()), Is.EqualTo(new[] { 2, 2, 2, 1 }));
            Assert.That(outcome.Error, Does.Contain("passed over").And.Contain("notes.txt"));
            Assert.That(CommandLine.Run("replay", scratch.PathOf("walk.txt"), level, level + ".actions").Exit, Is.Zero);
        }
    }

    [Test]
    public void ASurveyKeepsALevelThatItHasNoTimeToCheckAndSaysSo()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("walk.txt", Walk);

        // A limit below a millisecond is over as it begins.
        var outcome = CommandLine.Run(
            "survey", game, "--generator", "random", "--seed", "1", "--report-time", "0.001ms", "--form", "mapped",
            "--out", scratch.PathOf("kept"), "--json");

        Assert.That(outcome.Json.GetProperty("levels")[0].GetProperty("leftOut").GetArrayLength(), Is.Positive);
        Assert.That(outcome.Error, Does.Contain("time ran out in the check of 1 level; --report-time allows more"));
        Assert.That(File.ReadAllText(scratch.PathOf("kept/random/walk.txt")), Does.StartWith("LevelMapping"));
    }

    [Test]
    public void ASurveyNeverWritesALevelOverAGame()
    {
        using var scratch = new ScratchFolder();
        Directory.CreateDirectory(scratch.PathOf("random"));
        var game = scratch.Write("random/walk.txt", Walk);
        var outcome = CommandLine.Run("survey", scratch.PathOf("random"), "--generator", "random", "--out", scratch.PathOf("."));
        Assert.That((outcome.Exit, File.ReadAllText(game)), Is.EqualTo((1, Walk)));
    }

    [Test]
    public void AFolderWithoutGamesIsRefused()
    {
        using var scratch = new ScratchFolder();
        var outcome = CommandLine.Run("survey", scratch.PathOf("."));
        Assert.That((outcome.Exit, outcome.Error.Contains("no game in this folder")), Is.EqualTo((1, true)));
    }
}
