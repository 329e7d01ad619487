using System.Net.WebSockets;
using Gvglg.Competition.Storage;
using Gvglg.Sdk;
using Gvglg.Site.Playing;
using Microsoft.EntityFrameworkCore;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

internal sealed class JudgingTests
{
    [Test]
    public async Task AVoteNeedsBothLevelsPlayedAndCountsOnce()
    {
        await using var hall = await Hall.Open();
        var judge = await hall.Judge();
        var pair = await judge.Pair();
        Assert.That(await judge.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Conflict));
        await Hall.Win(judge, $"{pair}/first/socket");
        await Hall.Win(judge, $"{pair}/first/socket");
        Assert.That(await judge.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Conflict));
        await Hall.Win(judge, $"{pair}/second/socket");
        Assert.That(await judge.Post($"{pair}/vote", "choice", "7"), Is.EqualTo(BadRequest));

        Assert.That(await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => judge.Post($"{pair}/vote", "choice", "second"))), Is.All.EqualTo(OK));
        Assert.That(await judge.Post($"{pair}/vote", "choice", "neither"), Is.EqualTo(Conflict));

        Assert.That(hall.Ask(context => context.Pairs.OrderBy(row => row.Id).Select(row => row.Choice).ToList()),
            Is.EqualTo(new Choice?[] { Choice.Second, null }));
    }

    [TestCase("walk.txt")]
    [TestCase("walk.vgdl")]
    public void ThePracticeLevelIsTheOneThatTheCommandLineCallsLevelZero(string gameFile)
    {
        using var scratch = new ScratchFolder();
        scratch.Write(gameFile, Hall.Game);
        scratch.Write("walk_lvl0.txt", Hall.Level);
        using var store = SampleCompetition.Create(scratch.Root, [gameFile], ["zebra"], 1, _ => Hall.Level);

        Assert.That(new CompetitionGames(scratch.Root, store).All().Single().OwnLevels, Has.Count.EqualTo(1));
    }

    [Test]
    public async Task ARestartKeepsThePairItsPlaysAndAGameInProgress()
    {
        await using var hall = await Hall.Open();
        var judge = await hall.Judge();
        var pair = await judge.Pair();
        await Hall.Win(judge, $"{pair}/first/socket");
        using var game = await judge.Connect($"{pair}/second/socket");
        await game.Send(new Command(Verb.Press, GameAction.Down));
        await game.Until<Frame>(frame => frame.Tick > Session.ShortestPlay + 1);
        var closing = game.UntilClosed().ContinueWith(_ => game.Socket.Abort(), TaskScheduler.Default);

        await hall.Restart(() => closing);

        Assert.That(await judge.Pair(), Is.EqualTo(pair));
        Assert.That(await judge.Post($"{pair}/vote", "choice", "both"), Is.EqualTo(OK));
        var cut = hall.Ask(context => context.Plays.Single(play => !play.IsFinished));
        Assert.That(ActionLog.Parse(cut.Log).Moves, Has.Count.GreaterThan(Session.ShortestPlay + 1));
    }

    [Test]
    public async Task PairsPagesDifferOnlyInTheirRandomKeys()
    {
        await using var hall = await Hall.Open(["aardvark", "zebra", "mole", "newt"], levels: 1);
        var pages = new List<string>();
        foreach (var judge in new[] { await hall.Judge(), await hall.Judge() })
        {
            pages.Add((await judge.Read("/judge")).Replace(await judge.Pair(), ""));
            Assert.That(await judge.Read("/") + await judge.Read("/judge/welcome") + pages[^1], Does.Not.Match("aardvark|zebra|mole|newt"));
        }

        Assert.That(pages[0], Is.EqualTo(pages[1]));
    }

    [Test]
    public async Task NobodyPlaysOrVotesForAJudge()
    {
        await using var hall = await Hall.Open();
        var (judge, other) = (await hall.Judge(), await hall.Judge());
        var pair = await Hall.PlayPair(judge);
        using var game = await judge.Connect($"{pair}/first/socket");
        await game.Send(new Command(Verb.Watch, Name: "expert"));

        Assert.That((await game.Until<Notice>()).Text, Is.EqualTo("That cannot be done here."));
        Assert.That(await other.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(NotFound));
        Assert.That(await hall.Stranger().Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Forbidden));
        await Assert.ThatAsync(() => other.Connect($"{pair}/first/socket"), Throws.InstanceOf<WebSocketException>());
    }

    [Test]
    public async Task LevelsThatAreScreenedOutOrReplacedAreNotDealtAndTheirVotesLapse()
    {
        await using var hall = await Hall.Open(levels: 1);
        var (voter, late) = (await hall.Judge(), await hall.Judge());
        await voter.Post($"{await Hall.PlayPair(voter)}/vote", "choice", "first");
        Assert.That(await voter.Read("/judge"), Does.Contain("That is all for now"));
        Assert.That((await late.Pair() != "", hall.Venue.ReadResults().Votes.Count), Is.EqualTo((true, 1)));

        hall.Ask(context => context.Levels.Where(level => level.Generator == "zebra")
            .ExecuteUpdate(set => set.SetProperty(level => level.PassedScreening, false)));

        Assert.That((await late.Pair(), hall.Venue.ReadResults().Votes.Count), Is.EqualTo(("", 0)));
    }

    [Test]
    public async Task ResultsPrintsAndExportsWhatTheSiteShows()
    {
        await using var hall = await Hall.Open(["=sum", "zebra"], levels: 1);
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        var pair = await Hall.PlayPair(judge);
        var zebraIsFirst = hall.Ask(context =>
            context.Pairs.Any(row => context.Levels.Any(level => level.Id == row.FirstLevelId && level.Generator == "zebra")));
        await judge.Post($"{pair}/vote", "choice", zebraIsFirst ? "first" : "second");
        var folder = Path.Combine(hall.Folder, "out");

        var printed = CommandLine.Run("results", hall.Folder, "--out", folder).Out;

        const string Statement = "zebra leads, preferred once across all games. The votes cannot yet tell it apart from =sum.";
        Assert.That(new[] { printed, await organiser.Read("/results") }, Is.All.Contain(Statement));
        Assert.That(printed, Does.Match(@"\(all\) +zebra +=sum +1 +0 +1 +0\.5000 +1\.0000").And.Match("fitness +1 +0 +100%"));
        Assert.That(CommandLine.Run("results", hall.Folder, "--json").Json.GetProperty("judging").GetProperty("winner").GetString(), Is.EqualTo("zebra"));
        Assert.That(File.ReadAllText(Path.Combine(folder, "matchups.csv")), Is.EqualTo(await organiser.Read("/results/matchups.csv")).And.Contain("\"'=sum\""));
        var replay = CommandLine.Run(
            "replay", Path.Combine(hall.Folder, "walk.txt"), Path.Combine(folder, "levels/zebra/walk_lvl0.txt"),
            Path.Combine(folder, "plays/1_first_1.actions"), "--json");
        Assert.That((replay.Exit, replay.Json.GetProperty("result").GetString()), Is.EqualTo((0, "win")));
    }

    [Test]
    public async Task ARevokedJudgeIsShutOutAndNotCountedUntilRestored()
    {
        await using var hall = await Hall.Open();
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        await judge.Post($"{await Hall.PlayPair(judge)}/vote", "choice", "first");

        await organiser.Post("/organiser/judges/1/revoke");
        Assert.That((await judge.StatusOf("/judge"), hall.Venue.ReadResults().Votes.Count), Is.EqualTo((Forbidden, 0)));

        await organiser.Post("/organiser/judges/1/restore");
        Assert.That((await judge.StatusOf("/judge"), hall.Venue.ReadResults().Votes.Count), Is.EqualTo((OK, 1)));
    }
}
