using Gvglg.Competition.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Tests;

/// <summary>A SQLite database that cannot be written for a while costs no finished level.</summary>
internal sealed class DatabaseTroubleTests
{
    [TestCase(false, TestName = "ALevelWaitsForALockAndIsStored")]
    [TestCase(true, TestName = "ALevelThatWaitsForALockOutlivesSigterm")]
    public void ALevelThatIsFinishedUnderALockIsMadeOnce(bool isStopped)
    {
        Needs.Sandbox();
        using var contest = new Contest();
        contest.AddShell("slow", $"{Tool.Gate}; {Contest.PrintLevel}");
        using var tool = new Tool(["compete", contest.Folder]);
        tool.WaitUntilRunning(Tool.Gate);

        using (var other = new SqliteConnection($"Data Source={contest.PathOf(SqliteStore.FileName)};Pooling=false"))
        {
            other.Open();
            using var held = other.BeginTransaction(deferred: false);
            tool.OpenGate();
            tool.WaitUntilItSays("is locked by another program");
            if (isStopped)
            {
                tool.Terminate();
                Assert.That(tool.Finish().Exit, Is.Not.Zero);
            }
        }

        // Were the level made again, it would wait at its gate.
        using var next = isStopped ? new Tool(["compete", contest.Folder]) : null;
        var outcome = (next ?? tool).Finish();
        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        Assert.That(
            contest.Rows().Select(level => (level.Text, level.Attempts, level.PassedScreening)),
            Is.EqualTo([(Contest.Level, 1, true)]));
        Assert.That(Directory.GetFiles(contest.Folder, "*held*"), Is.Empty);
    }

    [Test]
    public void WorkWaitsForRoomAndSaysSoOnceThoughReadingGoesOn()
    {
        using var folder = new ScratchFolder();
        using var store = Store.Open(folder.Root, create: true);
        List<string> said = [];
        var pages = 1;
        store.Warn = message =>
        {
            said.Add(message);
            store.Use(context => context.Games.Count());
            pages = 100_000;
        };

        store.Use(context =>
        {
            // SQLite reports this limit as it does a full disk.
            var limit = $"PRAGMA max_page_count = {pages}";
            context.Database.OpenConnection();
            context.Database.ExecuteSqlRaw(limit);
            context.Add(new GameRow { Hash = "large", Vgdl = new string('x', 100_000) });
            return context.SaveChanges();
        });

        Assert.That(said, Has.Count.EqualTo(2));
        Assert.That(said[0], Does.StartWith("The database has a full disk"));
        Assert.That((said[1], store.Use(context => context.Games.Count())), Is.EqualTo(("The database is back.", 1)));
    }
}
