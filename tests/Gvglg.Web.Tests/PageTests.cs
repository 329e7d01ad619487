using System.Net.WebSockets;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Games;
using Gvglg.Site.Playing;
using Microsoft.EntityFrameworkCore;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

/// <summary>What pages offer and say, at each moment of a competition.</summary>
internal sealed class PageTests
{
    [Test]
    public async Task BeforeAnyLevelIsReadyNoPageSaysThatJudgingIsOnOrDone()
    {
        await using var hall = await Hall.Open();
        hall.Ask(context => context.Levels.ExecuteUpdate(set => set
            .SetProperty(level => level.Stage, Stage.Waiting).SetProperty(level => level.PassedScreening, false)));
        var judge = await hall.Judge();

        Assert.That(await judge.Read("/"), Does.Contain("Judging has not begun"));
        Assert.That(await judge.Read("/judge/welcome"), Does.Contain("not ready").And.Not.Contain("Start judging"));
        Assert.That(await judge.Read("/judge"), Does.Contain("Nothing to judge yet").And.Not.Contain("Thank you"));
    }

    [Test]
    public async Task RevokedVotesAndTheCloseAreToldAsTheyAre()
    {
        await using var hall = await Hall.Open();
        await hall.Voter();
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        await organiser.Post("/organiser/judges/1/revoke");
        await organiser.Post("/organiser/close");

        Assert.That(
            new[] { await judge.Read("/results"), CommandLine.Run("results", hall.Folder).Out },
            Is.All.Contain("No vote counts").And.All.Contain("1 vote does not count"));
        Assert.That(await judge.Read("/judge/welcome"), Does.Contain("has closed").And.Not.Contain("Start judging"));
        Assert.That(await judge.Read("/practice/walk"), Does.Not.Contain("Go to judging"));
    }

    [Test]
    public async Task AGameAddedWhileTheSiteIsUpGetsItsCommentAndThenItsPracticeLevel()
    {
        await using var hall = await Hall.Open();
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        hall.Write("stroll.txt", $"######\n# Stroll <b>east</b>,\n# and take your time.\n\n{Hall.Game}\n# Not this.");
        hall.Write("competition.json", """{"games": ["walk.txt", "stroll.txt"], "levelsPerGame": 2}""");
        hall.Plan(new Entrant("aardvark", null), new Entrant("zebra", null));
        Assert.That(await organiser.Read("/organiser"), Does.Contain("cannot practise stroll until stroll_lvl0.txt"));

        hall.Write("stroll_lvl0.txt", Hall.Level);

        Assert.That(await judge.StatusOf("/practice/stroll/picture.png"), Is.EqualTo(OK));
        Assert.That(
            await Task.WhenAll(judge.Read("/judge/welcome"), judge.Read("/practice/stroll")),
            Is.All.Contain("Stroll &lt;b&gt;east&lt;/b&gt;, and take your time.").And.All.Not.Contain("Not this"));
    }

    [Test]
    public void ALongCommentOpensWithWholeSentences()
    {
        var rest = string.Join(' ', Enumerable.Repeat("and so on", 20));
        var comment = new TopComment($"# Find the key. Then run!\r\n# Next {rest}.\r\nBasicGame");

        Assert.That(comment.Opening, Is.EqualTo("Find the key. Then run!"));
        Assert.That(comment.Whole, Is.EqualTo($"Find the key. Then run! Next {rest}."));
        Assert.That(new TopComment($"# {rest}").Opening, Does.EndWith("on…"));
    }

    [Test]
    public async Task EveryBundledLevelOffersItsWinAndOnlyGeneratorsThatSuitIt()
    {
        await using var site = await Atelier.Open();
        foreach (var game in BundledGames.Names)
        {
            var pages = await Task.WhenAll(Enumerable.Range(0, 5).Select(at => site.User.Read($"/games/{game}/{at}")));
            Assert.That(pages, Is.All.Contain("the proven win"), game);
            Assert.That(
                pages[0].Contains(">slices<", StringComparison.Ordinal), Is.EqualTo(game == "platformer"), game);
        }
    }

    [Test]
    public async Task ANewLevelKeepsItsAddressOverARestart()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        organiser.Http.DefaultRequestHeaders.Add("Origin", organiser.Origin);
        using var form = new FormUrlEncodedContent([new("generator", "constructive")]);
        using var made = await organiser.Http.PostAsync("/games/zelda/generate", form);
        var address = made.RequestMessage!.RequestUri!.AbsolutePath;
        var level = await organiser.Read($"{address}/level.txt");

        await hall.Restart();

        Assert.That(await organiser.Read(address), Is.EqualTo(await made.Content.ReadAsStringAsync()));
        Assert.That(await organiser.Read($"{address}/level.txt"), Is.EqualTo(level));
        Assert.That(await organiser.StatusOf(address.Replace("zelda", "frogs")), Is.EqualTo(NotFound));
    }

    [Test]
    public async Task ALogOfAnotherLevelIsShownWithAWarning()
    {
        await using var site = await Atelier.Open();
        using var game = await site.User.Connect("/games/zelda/0/socket");

        await game.Send(BundledGames.WinTexts("zelda")[0], WebSocketMessageType.Binary);
        await game.Send(new Command(Verb.Save));
        Assert.That(await game.Until<Message>(message => message is Notice or SavedLog), Is.TypeOf<SavedLog>());

        await game.Send(BundledGames.WinTexts("zelda")[3], WebSocketMessageType.Binary);
        Assert.That((await game.Until<Notice>()).Text, Does.Match("another level: it records a win .* gives no win"));
    }

    [Test]
    public async Task WithoutScriptsARefusedFormLeadsBackToItsPage()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        organiser.Http.DefaultRequestHeaders.Add("Origin", organiser.Origin);
        organiser.Http.DefaultRequestHeaders.Referrer = new Uri(hall.Site.Url, "organiser");
        using var form = new FormUrlEncodedContent([new("names", " ")]);
        using var refusal = await organiser.Http.PostAsync("/organiser/judges", form);

        Assert.That(await refusal.Content.ReadAsStringAsync(), Does.Contain("href=\"/organiser\">Back to the form"));
    }
}
