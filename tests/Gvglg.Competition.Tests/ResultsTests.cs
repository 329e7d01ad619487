using Gvglg.Competition.Results;
using Microsoft.VisualBasic.FileIO;

namespace Gvglg.Competition.Tests;

internal sealed class ResultsTests
{
    private const string Hostile = "=1+1, \"<b>\"";

    private Contest? contest;

    [OneTimeSetUp]
    public void RunACompetition()
    {
        Needs.Linux();
        contest = new Contest(levels: 2);
        contest.AddShell(Hostile, "echo '<script>alert(1)</script>' >&2; exit 2");
        contest.AddShell("shut-in", "echo wwwww; echo wAwgw; echo wwwww");
        contest.AddShell("twin", "echo wwwww; echo wAwgw; echo wwwww");
        contest.AddShell("winner", Contest.PrintLevel);
        contest.Compete("--no-sandbox");
        Assert.That(CommandLine.Run("results", contest.Folder, "--out", contest.PathOf("out")).Exit, Is.Zero);
    }

    [OneTimeTearDown]
    public void Clear() => contest?.Dispose();

    [Test]
    public void StandingsRankByScreenedThenValidLevelsAndShareTies()
    {
        var standings = CommandLine.Run("results", contest!.Folder, "--json").Json.GetProperty("standings").EnumerateArray();
        Assert.That(
            standings.Select(entry => $"{entry.GetProperty("rank")} {entry.GetProperty("generator")} {entry.GetProperty("passedScreening")}"),
            Is.EqualTo(new[] { "1 winner 2", "2 shut-in 0", "2 twin 0", $"4 {Hostile} 0" }));
        Assert.That(CommandLine.Run("results", contest.Folder).Out, Does.Contain("2 crash").And.Contain("level 0: crash. It exited with code 2"));
    }

    [Test]
    public void TheCsvReadsBackWithNoFormula()
    {
        using var parser = new TextFieldParser(contest!.PathOf("out/results.csv")) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        Assert.That(rows, Has.Count.EqualTo(9).And.All.Length.EqualTo(rows[0].Length));
        Assert.That((rows[^1][0], rows[^1][4]), Is.EqualTo(("'" + Hostile, "crash")));
        Assert.That(CommandLine.Run("results", contest.Folder, "--csv").Out, Is.EqualTo(File.ReadAllText(contest.PathOf("out/results.csv"))));
    }

    [TestCase("@SUM(A1)", "\"'@SUM(A1)\"")]
    [TestCase("\t-2", "\"'\t-2\"")]
    [TestCase("a;=b", "\"a;'=b\"")]
    [TestCase("a-b", "\"a-b\"")]
    [TestCase(-1.5, "-1.5")]
    public void OnlyTextThatLooksLikeAFormulaIsMarked(object value, string cell) =>
        Assert.That(Csv.Cell(value), Is.EqualTo(cell));

    [Test]
    public void AnExportedWinReplays()
    {
        var level = contest!.PathOf("out/levels/winner/walk_lvl1.txt");
        var replay = CommandLine.Run("replay", contest.PathOf("walk.txt"), level, level + ".actions", "--json");
        Assert.That(replay.Json.GetProperty("result").GetString(), Is.EqualTo("win"));
    }

    [Test]
    public void APageSaysWhyAndWhatToImproveAndKeepsTextAsText()
    {
        var failed = File.ReadAllText(contest!.PathOf("out/entrants/=1+1, %22%3Cb%3E%22.html"));
        Assert.That(failed, Does.Contain("exited with code 2").And.Contain("Read the end of the output").And.Contain("&lt;script&gt;alert"));
        Assert.That(failed, Does.Not.Contain("<script").And.Not.Contain("winner"));
        Assert.That(File.ReadAllText(contest.PathOf("out/entrants/shut-in.html")), Does.Contain("screened out by win</b>, 2 of 2: Open a way"));
    }

    [Test]
    public void AFolderThatHasNotRunSaysSo()
    {
        using var fresh = new Contest();
        var outcome = CommandLine.Run("results", fresh.Folder);
        Assert.That((outcome.Exit, outcome.Error.Contains("no results yet"), File.Exists(fresh.PathOf("results.db"))), Is.EqualTo((1, true, false)));
        Assert.That(CommandLine.Run("worker", fresh.Folder).Exit, Is.EqualTo(2));
    }
}
