using Gvglg.Competition.Results;
using Gvglg.Competition.Tests;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

/// <summary>The queries of judging and of the site's pages, which the other tests run on SQLite.</summary>
internal sealed class PostgresJudgingTests
{
    [Test]
    public async Task JudgingRunsFromInvitationToPublicResults()
    {
        using var cluster = new PostgresCluster();
        var database = cluster.NewDatabase();
        await using var hall = await Hall.Open(levels: 1, database: database);
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        Assert.That(await organiser.Post("/organiser/judges", "names", "Zoë\nBo"), Is.EqualTo(OK));
        var pair = await judge.Pair();
        Assert.That(await judge.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Conflict));
        await Hall.PlayPair(judge);
        await hall.Restart();
        var choice = hall.Ask(context => context.Levels.Single(level => level.Id == context.Pairs.Single().FirstLevelId).Generator) == "zebra"
            ? "first"
            : "second";

        Assert.That(await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => judge.Post($"{pair}/vote", "choice", choice))), Is.All.EqualTo(OK));

        Assert.That(await judge.Read("/judge"), Does.Contain("That is all for now"));
        Assert.That(await organiser.Read("/organiser"), Does.Contain("<b>1</b>").And.Contain("Bo"));
        await organiser.Post("/organiser/judges/1/revoke");
        Assert.That((await judge.StatusOf("/judge"), hall.Venue.ReadResults().Votes.Count), Is.EqualTo((Forbidden, 0)));
        await organiser.Post("/organiser/judges/1/restore");
        await organiser.Post("/organiser/close");
        await AssertThePublicSeesZebraLead(hall, database);
        await organiser.Post("/organiser/reopen");
        Assert.That(await hall.Stranger().StatusOf("/results"), Is.EqualTo(Forbidden));
    }

    private static async Task AssertThePublicSeesZebraLead(Hall hall, string database)
    {
        var (visitor, folder) = (hall.Stranger(), Path.Combine(hall.Folder, "out"));
        var printed = CommandLine.Run("results", hall.Folder, "--database", database, "--out", folder).Out;
        Assert.That(new[] { printed, await visitor.Read("/results") }, Is.All.Contain("zebra wins, preferred once"));
        Assert.That(Directory.GetFiles(Path.Combine(folder, "plays")), Has.Length.EqualTo(2));
        foreach (var table in VoteExports.Tables.Keys)
        {
            Assert.That(await visitor.Read($"/results/{table}"), Is.EqualTo(File.ReadAllText(Path.Combine(folder, table))), table);
        }

        var level = $"/gallery/{hall.Ask(context => context.Levels.Min(row => row.Id))}";
        string[] pages = ["/", "/games", "/practice/walk", "/gallery", "/gallery/entry?name=zebra", level, $"{level}/level.txt", $"{level}/picture.png"];
        foreach (var page in pages)
        {
            Assert.That(await visitor.StatusOf(page), Is.EqualTo(OK), page);
        }

        // PostgreSQL cannot hold a NUL, nor compare with one.
        foreach (var page in new[] { "/gallery/entry?name=a%00", "/gallery/99" })
        {
            Assert.That(await visitor.StatusOf(page), Is.EqualTo(NotFound), page);
        }
    }
}
