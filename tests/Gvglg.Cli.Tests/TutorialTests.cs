using System.Text.RegularExpressions;

namespace Gvglg.Cli.Tests;

internal sealed class TutorialTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs", "tutorial.md"));

    [Test]
    public void EveryCommandOfTheTutorialSucceedsAndTheGameIsWon()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("diver.txt", Block("vgdl"));
        scratch.Write("diver_lvl0.txt", Block("level"));
        foreach (var line in Regex.Matches(Page, @"^\$ gvglg (.*)$", RegexOptions.Multiline).Select(match => match.Groups[1].Value))
        {
            var outcome = CommandLine.Run([.. line.Split(' ').Select(word => Path.HasExtension(word) ? scratch.PathOf(word) : word)]);
            Assert.That(outcome.Exit, Is.Zero, $"{line}\n{outcome.Out}{outcome.Error}");
        }

        Assert.That(Sdk.ActionLog.Load(scratch.PathOf("won.log")).Wins, Is.EqualTo(new[] { true }));
    }

    [Test]
    public void TheTutorialsWarningIsTheRealOne()
    {
        using var scratch = new ScratchFolder();
        var game = scratch.Write("diver.txt", Block("vgdl").Replace("scoreChange", "scoreChang", StringComparison.Ordinal));
        Assert.That(CommandLine.Run("check", game).Error.Replace(game, "diver.txt", StringComparison.Ordinal), Is.EqualTo(Block("text")));
    }

    private static string Block(string language) => Regex.Match(Page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
}
