using Gvglg.Competition.Jobs;
using Gvglg.Competition.Judging;
using Gvglg.Competition.Results;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Games;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Web.Tests;

/// <summary><c>compete</c> on a database that another version of gvglg wrote.</summary>
internal sealed class UpgradeTests
{
    // Changes all that a version goes into, so that the tests hold whether or not this is the fixture's version.
    private const string MakeOlder = """
        INSERT INTO Entries (Hash, Bundled) VALUES ('older', 'constructive');
        UPDATE Levels SET EntryHash = 'older', Key = 'older' || Id WHERE IsBundled;
        UPDATE Levels SET Engine = '0.9.0', ScoredUnder = 'older';
        UPDATE Competition SET Engine = '0.9.0', ScoringKey = 'older';
        """;

    [Test]
    public void TheFirstReleasesVotesAndLevelsStay([Values] bool isClosed)
    {
        using var contest = Fixture.CopyOfContest();
        using var store = Store.Open(contest.Root);
        Execute(store, MakeOlder + (isClosed ? "" : "DELETE FROM Closing;"));
        var before = CommandLine.Run("results", contest.Root, "--json").Out;

        for (var run = 0; run < 2; run++)
        {
            var outcome = CommandLine.Run("compete", contest.Root, "--json", "--no-sandbox");
            Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((0, before)), outcome.Error);
        }

        Assert.That(new ResultSet(store).Votes, Has.Count.EqualTo(6));
    }

    [Test]
    public void BeforeJudgingBeginsTheBundledGeneratorsLevelsAreMadeAfresh()
    {
        using var contest = Fixture.CopyOfContest();
        using var store = Store.Open(contest.Root);
        Execute(store, MakeOlder + "DELETE FROM Closing; DELETE FROM Plays; DELETE FROM Pairs;");
        var settings = CompetitionSettings.Load(contest.Root);

        Planner.Plan(store, settings, Roster.Read(settings, Assert.Fail));

        var stages = store.Use(context => context.CurrentLevels.Where(level => level.IsBundled).ToList());
        Assert.That(stages.Select(level => level.Stage), Is.EqualTo([Stage.Waiting, Stage.Waiting]));
    }

    [Test]
    public void ABundledGameKeepsTheRulesUnderWhichItWasJudged()
    {
        using var folder = new ScratchFolder();
        folder.Write("old/zelda.txt", BundledGames.GameText("zelda") + "# as it once was\n");
        string[] entries = ["mole", "zebra"];
        using var store = SampleCompetition.Create(
            folder.Root, ["old/zelda.txt"], entries, 1, _ => BundledGames.LevelTexts("zelda")[0]);
        var jury = new Jury(store, TimeProvider.System);
        jury.PairFor(jury.Invite(["Judge"])[0]);
        Execute(store, "UPDATE Levels SET Engine = '0.9.0'; UPDATE Pairs SET Choice = 'First';");
        folder.Write("competition.json", """{"games": ["zelda"], "levelsPerGame": 1}""");

        var settings = CompetitionSettings.Load(folder.Root);
        Planner.Plan(store, settings, [.. entries.Select(name => new Entrant(name, null))]);

        Assert.That(new ResultSet(store).Votes, Has.Count.EqualTo(1));
    }

    private static void Execute(Store store, string sql) => store.Use(context => context.Database.ExecuteSqlRaw(sql));
}
