using Gvglg.Competition.Setup;
using Gvglg.Competition.Tests;
using Gvglg.Vgdl;
using Microsoft.EntityFrameworkCore;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

/// <summary>Which votes count, and that nobody loses one without being told.</summary>
internal sealed class CountedVoteTests
{
    private static readonly Entrant Mole = new("mole", null);
    private static readonly Entrant Newt = new("newt", null);
    private static readonly Entrant Zebra = new("zebra", null);

    [Test]
    public async Task EveryPageCountsTheSameVotesAfterAnEntryIsReplaced([Values] bool onPostgres)
    {
        using var cluster = onPostgres ? new PostgresCluster() : null;
        await using var hall = await Hall.Open(["mole", "newt", "zebra"], database: cluster?.NewDatabase());
        var (judge, organiser) = (await hall.Voter(votes: 3), await hall.Organiser());
        await organiser.Upload("zebra.zip", "PK");

        Assert.That(await organiser.Read("/organiser"), Does.Contain("Waiting for gvglg compete: zebra.zip"));
        var warnings = hall.Plan(Mole, Newt, new Entrant("zebra", Path.Combine(hall.Folder, "submissions/zebra.zip")));

        Assert.That(warnings, Has.One.Contain("2 votes of 3 will stop counting"));
        Assert.That(await judge.Read("/"), Does.Contain("<b>1</b> vote<"));
        Assert.That(await judge.Read("/judge"), Does.Contain("1 vote counted, 2 on levels since withdrawn"));
        Assert.That(
            await organiser.Read("/organiser"),
            Does.Contain("<b>1</b> vote<").And.Contain("'Votes'>1<").And.Contain("2 votes do not count")
                .And.Not.Contain("'Votes'>3<").And.Not.Contain("Waiting for"));
        Assert.That(
            await organiser.Read("/results"), Does.Contain("1 vote from 1 judge").And.Contain("2 votes do not"));
        Assert.That(hall.Plan(Mole, Newt, Zebra), Is.Empty);
        Assert.That(hall.Venue.ReadResults().Votes, Has.Count.EqualTo(3));
    }

    [Test]
    public async Task AVoteOnAWithdrawnLevelIsRefusedAndNotStored()
    {
        await using var hall = await Hall.Open(["mole", "zebra"]);
        var (judge, invitation) = (hall.Stranger(), hall.Invite());
        await judge.Read(invitation);
        var pair = hall.SkipPlaying(invitation);
        hall.Plan(Mole);

        Assert.That(await judge.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Conflict));
        Assert.That(hall.Ask(context => context.CastPairs.Count()), Is.Zero);
    }

    [Test]
    public async Task AfterTheCloseNothingChangesTheResultsUntilJudgingIsReopened()
    {
        await using var hall = await Hall.Open(["mole", "zebra"]);
        var (judge, organiser) = (await hall.Voter(), await hall.Organiser());
        await organiser.Post("/organiser/close");
        var final = await judge.Read("/results");

        Assert.That(await organiser.Post("/organiser/judges/1/revoke"), Is.EqualTo(Conflict));
        Assert.That(await organiser.Upload("zebra.zip", "PK", replace: true), Is.EqualTo(Conflict));
        Assert.That(hall.Plan(Mole, Zebra), Is.Empty);
        Assert.That(() => hall.Plan(Mole), Throws.TypeOf<InputException>().With.Message.Contain("1 vote would stop"));
        Assert.That(() => hall.Plan(Mole, Newt, Zebra), Throws.TypeOf<InputException>());
        ScreenByLength(hall);
        Assert.That(() => hall.Plan(Mole, Zebra), Throws.TypeOf<InputException>().With.Message.Contain("reopen"));
        Assert.That(await judge.Read("/results"), Is.EqualTo(final).And.Contain("wins, preferred once"));

        await organiser.Post("/organiser/reopen");
        Assert.That(hall.Plan(Mole), Has.One.Contain("1 vote of 1 will stop counting"));
    }

    [Test]
    public async Task ALevelThatARunFinishesAfterTheCloseJoinsNoRanking()
    {
        await using var hall = await Hall.Open(["mole", "zebra"]);
        await hall.Voter();
        hall.Plan(Mole, Newt, Zebra);
        hall.Venue.Jury.Close();

        var later = DateTime.UtcNow.AddMinutes(1);
        hall.Ask(context => context.Levels.Where(level => level.Generator == "newt").ExecuteUpdate(set => set
            .SetProperty(level => level.PassedScreening, true).SetProperty(level => level.FinishedAt, later)));

        var ranking = hall.Venue.ReadResults().Judgement.Ranking;
        Assert.That(ranking.Select(placing => placing.Generator), Is.EquivalentTo(["mole", "zebra"]));
    }

    [Test]
    public async Task JudgingCannotCloseWhileLevelsWithVotesAreScoredAgain()
    {
        await using var hall = await Hall.Open(["mole", "zebra"]);
        await hall.Voter();
        ScreenByLength(hall);

        Assert.That(hall.Plan(Mole, Zebra), Has.One.Contain("the levels behind 1 vote are scored again"));
        Assert.That(await (await hall.Organiser()).Post("/organiser/close"), Is.EqualTo(Conflict));
        Assert.That(hall.Venue.Jury.IsClosed, Is.False);
    }

    [Test]
    public async Task AnExportDropsAWithdrawnEntryAndKeepsTheOrganisersOwnFiles()
    {
        await using var hall = await Hall.Open(["mole", "newt", "zebra"], levels: 1);
        await hall.Voter(votes: 3);
        var folder = Path.GetDirectoryName(Path.GetDirectoryName(hall.Write("out/entrants/letter.html", "mine")))!;
        CommandLine.Run("results", hall.Folder, "--out", folder);
        Assert.That(Exported(), Has.Exactly(3).Contain("zebra").And.Exactly(6).StartWith("plays/"));

        hall.Plan(Mole, Newt);
        var printed = CommandLine.Run("results", hall.Folder, "--out", folder).Out;

        Assert.That(Exported(), Has.None.Contain("zebra").And.Exactly(2).StartWith("plays/"));
        Assert.That(Exported(), Is.SupersetOf(["entrants/letter.html", "levels/mole/walk_lvl0.txt"]));
        Assert.That(printed, Does.Contain("2 votes do not count"));

        List<string> Exported() => [.. Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))];
    }

    [TestCase("zoe", false)]
    [TestCase("zoë", true)]
    public async Task OnlyATableThatIsNotPlainAsciiHasAByteOrderMark(string entry, bool isMarked)
    {
        await using var hall = await Hall.Open(["mole", entry], levels: 1);
        await hall.Voter();
        var (organiser, folder) = (await hall.Organiser(), Path.Combine(hall.Folder, "out"));
        CommandLine.Run("results", hall.Folder, "--out", folder);
        string[] naming = ["results.csv", "ranking.csv", "matchups.csv", "votes.csv"];

        Assert.That(naming.Select(file => HasMark(BytesOf(file))), Is.All.EqualTo(isMarked));
        Assert.That(HasMark(BytesOf("metrics.csv")), Is.False);
        Assert.That(await organiser.Http.GetByteArrayAsync("/results/votes.csv"), Is.EqualTo(BytesOf("votes.csv")));
        Assert.That(CommandLine.Run("results", hall.Folder, "--csv").Out[..15], Is.EqualTo("generator,game,"));

        byte[] BytesOf(string file) => File.ReadAllBytes(Path.Combine(folder, file));

        static bool HasMark(byte[] file) => file is [0xEF, 0xBB, 0xBF, ..];
    }

    private static void ScreenByLength(Hall hall) => hall.Write(
        "competition.json",
        """{"name": "Spring Cup", "games": ["walk.txt"], "levelsPerGame": 2, "screening": ["length"]}""");
}
