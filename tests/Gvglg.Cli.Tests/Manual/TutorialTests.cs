namespace Gvglg.Cli.Tests.Manual;

internal sealed class TutorialTests
{
    private static readonly Page Tutorial = new("docs/tutorial.md");

    [Test]
    public void TheTutorialsGameIsWonAsItSays()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("diver.txt", Tutorial.FirstListing("vgdl"));
        scratch.Write("diver_lvl0.txt", Tutorial.FirstListing("level"));
        var run = CommandLine.Run("play", game, "0", "--controller", "olets", "--seed", "1", "--json").Json.GetProperty("runs")[0];
        Assert.That(run.GetProperty("result").GetString(), Is.EqualTo("win"));
    }

    [Test]
    public void TheTutorialsWarningIsTheRealOne()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("diver.txt", Tutorial.FirstListing("vgdl").Replace("scoreChange", "scoreChang", StringComparison.Ordinal));
        Assert.That(CommandLine.Run("check", game).Error.Replace(game, "diver.txt", StringComparison.Ordinal), Is.EqualTo(Tutorial.FirstListing("text")));
    }
}
