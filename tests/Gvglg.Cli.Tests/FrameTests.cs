using System.Text.Json;
using Gvglg.Competition.Results;
using Gvglg.Competition.Storage;
using Gvglg.Games;
using Gvglg.Vgdl;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Cli.Tests;

internal sealed class FrameTests
{
    [TestCase("chek zelda --json", "unknown command 'chek'; did you mean 'check'?")]
    [TestCase("check", "GAME is missing")]
    [TestCase("check zelda --jsno", "unknown option '--jsno'; did you mean '--json'?")]
    [TestCase("check zelda --set PACE", "--set takes NAME=VALUE")]
    [TestCase("games zelda 0 1", "'1'")]
    public void AWrongCallExitsWithTwo(string line, string message)
    {
        var outcome = CommandLine.Run(line.Split(' '));
        Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((2, "")));
        Assert.That(outcome.Error, Does.Contain(message).And.Contain("--help"));
    }

    [Test]
    public void TheVersionIsPrinted() => Assert.That(CommandLine.Run("--version").Out, Does.Match(@"^\d+\.\d+\.\d+\n$"));

    [Test]
    public void GamesAreListedAsTextAndAsJson()
    {
        Assert.That(CommandLine.Run("games").Out.TrimEnd().Split('\n').Select(line => line.Split(' ')[0]), Is.EqualTo(BundledGames.Names));
        var listed = CommandLine.Run("games", "--json").Json.GetProperty("games").EnumerateArray();
        Assert.That(listed.Select(game => game.GetProperty("name").GetString()), Is.EqualTo(BundledGames.Names));
    }

    [Test]
    public void ALevelIsPlainInAPipeAndHasColourAndALegendOnATerminal()
    {
        Assert.That(CommandLine.Run("games", "zelda", "0").Out, Is.EqualTo(BundledGames.LevelTexts("zelda")[0]));
        Assert.That(CommandLine.RunOnTerminal("games", "zelda", "0").Out, Does.Contain("\e[").And.Contain("wall ("));
    }

    [Test]
    public void AFileIsReplacedWholeAndItsFolderIsMade()
    {
        using var scratch = new ScratchFolder();
        var path = scratch.PathOf("new/level.txt");
        OutputFile.Check(path);
        Assert.That(Directory.GetFileSystemEntries(scratch.Root), Is.Empty);
        OutputFile.Write(path, "first");
        OutputFile.Write(path, "second");
        Assert.That(Directory.GetFiles(scratch.PathOf("new")).Select(File.ReadAllText), Is.EqualTo(new[] { "second" }));
    }

    [Test]
    public void ALogThatCannotBeWrittenIsRefusedBeforeTheLevelIsMade()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("level.txt.actions/kept", "");
        var outcome = CommandLine.Run("generate", "zelda", "--generator", "random", "--out", scratch.PathOf("level.txt"));
        Assert.That((outcome.Exit, outcome.Error.Contains("this is a folder"), File.Exists(scratch.PathOf("level.txt"))), Is.EqualTo((1, true, false)));
    }

    [Test]
    public void AnExportThatBreaksOffLeavesTheEarlierOne()
    {
        using var contest = Fixture.CopyOfContest();
        var earlier = contest.Write("out/results.json", "earlier");
        using var store = Store.Open(contest.Root);
        store.Use(context => context.Database.ExecuteSqlRaw("UPDATE Levels SET Score = 'damaged' WHERE Generator = 'broken'"));

        Assert.That(() => Exports.WriteFolder(new ResultSet(store), contest.PathOf("out")), Throws.InstanceOf<JsonException>());
        Assert.That(Directory.GetFiles(contest.PathOf("out")).Select(File.ReadAllText), Is.EqualTo(["earlier"]), earlier);
    }

    [Test]
    public void AnInputAFolderAndAPathThroughAFileAreRefusedAsOutput()
    {
        using var scratch = new ScratchFolder();
        var input = scratch.Write("game.txt", "kept");
        Assert.That(() => OutputFile.Check(scratch.PathOf("./game.txt"), input), Throws.TypeOf<InputException>().With.Message.Contain("also an input"));
        Assert.That(() => OutputFile.Check(scratch.Root), Throws.TypeOf<InputException>().With.Message.Contain("folder"));
        Assert.That(() => OutputFile.Check(Path.Combine(input, "below")), Throws.TypeOf<InputException>().With.Message.Contain("cannot write"));
        Assert.That(File.ReadAllText(input), Is.EqualTo("kept"));
    }
}
