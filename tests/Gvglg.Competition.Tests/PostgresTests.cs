using Gvglg.Competition.Storage;

namespace Gvglg.Competition.Tests;

internal sealed class PostgresTests
{
    private const string Pause = "sleep 2.5";

    private PostgresCluster? cluster;

    [OneTimeSetUp]
    public void StartTheServer()
    {
        Needs.Sandbox();
        cluster = new PostgresCluster();
    }

    [OneTimeTearDown]
    public void StopTheServer() => cluster?.Dispose();

    [Test]
    public void TheMigrationsMakeTheTablesOfTheModel()
    {
        const string Schema = """
            SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, is_identity) AS "Value" FROM information_schema.columns
            WHERE table_schema = 'public' UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
            UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
            """;
        using var migrated = Store.Open(".", cluster!.NewDatabase());
        using var modelled = new PostgresStore(cluster.NewDatabase());
        StoreTests.AssertSameSchema(migrated, modelled, Schema);
    }

    [Test]
    public void AKilledWorkersJobMovesOnAndIsStoredOnce()
    {
        var database = cluster!.NewDatabase();
        using var contest = new Contest();
        contest.AddShell("slow", $"{Pause}; printf 'a NUL: \\0' >&2; {Contest.PrintLevel}");
        var compete = Task.Run(() => contest.Compete("--database", database, "--jobs", "0"));
        using (var doomed = new Tool(["worker", "--database", database, "--jobs", "1"]))
        {
            doomed.WaitUntilRunning(Pause);
            doomed.Kill();
        }

        // Whoever takes over has only the database.
        Directory.Delete(contest.PathOf("submissions"), recursive: true);
        File.Delete(contest.PathOf("walk.txt"));
        using var heir = new Tool(["worker", "--database", database, "--until-done"]);
        var outcome = heir.Finish();

        Assert.That((outcome.Exit, outcome.Error.Contains("slow, walk, level 0: ok")), Is.EqualTo((0, true)), outcome.Error);
        Assert.That(compete.Result.GetProperty("levels").GetArrayLength(), Is.EqualTo(1));
        Assert.That(contest.Rows(database).Select(level => (level.Verdict, level.Attempts, level.Proven)), Is.EqualTo(new[] { (Verdict.Ok, 2, true) }));
    }

    [Test]
    public void ALevelThatIsFinishedDuringAnOutageIsKept()
    {
        var database = cluster!.NewDatabase();
        using var contest = new Contest("\"generators\": [\"random\"]");
        contest.AddShell("first", $"{Pause}; {Contest.PrintLevel}");
        contest.AddShell("second", Contest.PrintLevel);
        using var tool = new Tool(["compete", contest.Folder, "--database", database, "--jobs", "1"]);
        tool.WaitUntilRunning(Pause);

        cluster.Stop();
        Tool.WaitUntil(() => !tool.IsRunning(Pause), "the level is made");
        Thread.Sleep(500);
        cluster.Start();
        var outcome = tool.Finish();

        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        Assert.That(outcome.Error, Does.Contain("out of reach").And.Contain("is back"));
        Assert.That(contest.Rows(database).Select(level => (level.Verdict, level.Attempts)), Has.Exactly(3).EqualTo((Verdict.Ok, 1)));

        contest.Write("competition.json", """{ "name": "Another", "games": ["walk.txt"] }""");
        Assert.That(CommandLine.Run("compete", contest.Folder, "--database", database).Error, Does.Contain("holds the competition 'Test'"));
    }
}
