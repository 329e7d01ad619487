using System.Net;
using System.Net.WebSockets;
using System.Text;
using Gvglg.Site.Access;
using Gvglg.Site.Playing;
using Microsoft.EntityFrameworkCore;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

internal sealed class AccessTests
{
    private const string Practice = "/practice/walk/socket";

    private static readonly string[] ResultPaths =
        ["/results", "/results/votes.csv", "/gallery", "/gallery/entry?name=zebra", "/gallery/1", "/gallery/1/picture.png",
        "/gallery/1/level.txt", "/gallery/1/report"];

    [Test]
    public async Task ResultsAreTheOrganisersUntilTheCloseWhichEndsVoting()
    {
        await using var hall = await Hall.Open();
        var (judge, organiser) = (await hall.Judge(), await hall.Organiser());
        var pair = await Hall.PlayPair(judge);
        Assert.That(await Task.WhenAll(ResultPaths.Select(judge.StatusOf)), Is.All.EqualTo(Forbidden));
        Assert.That(await judge.Post("/games/zelda/generate", "generator", "random"), Is.EqualTo(Forbidden));
        await Assert.ThatAsync(() => judge.Connect("/gallery/1/socket"), Throws.InstanceOf<WebSocketException>());
        Assert.That(await organiser.StatusOf("/results"), Is.EqualTo(OK));

        await organiser.Post("/organiser/close");

        Assert.That(await Task.WhenAll(ResultPaths.Select(hall.Stranger().StatusOf)), Is.All.EqualTo(OK));
        Assert.That(await judge.Post($"{pair}/vote", "choice", "first"), Is.EqualTo(Conflict));
    }

    [Test]
    public async Task TheOrganisersActionsNeedTheSecretAndGuessingIsSlowed()
    {
        await using var hall = await Hall.Open();
        var judge = await hall.Judge();
        foreach (var action in (string[])["close", "reopen", "judges", "judges/1/revoke", "judges/1/restore", "entries"])
        {
            Assert.That(await judge.Post($"/organiser/{action}", "names", "Someone"), Is.EqualTo(Forbidden), action);
        }

        Assert.That(await judge.Read("/organiser"), Does.Contain("Sign in").And.Not.Contain("/join/"));
        var tries = await Task.WhenAll(Enumerable.Range(0, 3 * Limits.SignInsPerMinute).Select(_ => judge.Post("/organiser/sign-in", "secret", "wrong")));
        Assert.That(tries.Distinct(), Is.EquivalentTo([Forbidden, TooManyRequests]));
        if (!OperatingSystem.IsWindows())
        {
            var mode = File.GetUnixFileMode(hall.Venue.SignIns.Secret.Location);
            Assert.That(mode, Is.EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite));
        }
    }

    [Test]
    public async Task ACookieOfTheRightNameIsNotEnough()
    {
        await using var hall = await Hall.Open();
        var stranger = hall.Stranger();
        stranger.Http.DefaultRequestHeaders.Add("Cookie", $"{SignIns.Cookie}={new string('0', 32)}");

        Assert.That((await stranger.StatusOf("/results"), await stranger.Post("/organiser/close")), Is.EqualTo((Forbidden, Forbidden)));
    }

    [Test]
    public async Task WhatAnEntryPrintedStaysTheOrganisersAfterTheClose()
    {
        const string Output = "line 7 of my secret method";
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        hall.Ask(context => context.Levels.ExecuteUpdate(set => set.SetProperty(level => level.Output, Output)));
        await organiser.Post("/organiser/close");

        Assert.That(await organiser.Read("/gallery/1"), Does.Contain(Output));
        Assert.That(await hall.Stranger().Read("/gallery/1"), Does.Not.Contain(Output));
    }

    [Test]
    public async Task PostsAndSocketsMustComeFromTheSitesOwnPages()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        foreach (var origin in (string?[])[null, "null", "http://elsewhere.invalid", "http://127.0.0.1"])
        {
            organiser.Origin = origin;
            Assert.That(await organiser.Post("/organiser/close"), Is.EqualTo(Forbidden));
            await Assert.ThatAsync(() => organiser.Connect(Practice), Throws.InstanceOf<WebSocketException>());
        }

        var renamed = hall.Stranger();
        renamed.Http.DefaultRequestHeaders.Host = "elsewhere.invalid";
        Assert.That((await renamed.StatusOf("/"), hall.Venue.Jury.IsClosed), Is.EqualTo((BadRequest, false)));
    }

    [Test]
    public async Task ASocketThatBreaksALimitIsClosedWithTheReason()
    {
        await using var hall = await Hall.Open();
        (string Text, WebSocketMessageType Type, int Times, string Reason)[] cases =
        [
            (new string(' ', Limits.CommandBytes + 1), WebSocketMessageType.Text, 1, "too long"),
            (new string(' ', Limits.LogBytes + 1), WebSocketMessageType.Binary, 1, "256 KB at most"),
            ("""{"do":"press","key":9}""", WebSocketMessageType.Text, 1, "did not understand"),
            ("", WebSocketMessageType.Binary, 100, "too fast"),
        ];
        foreach (var (text, type, times, reason) in cases)
        {
            using var game = await (await hall.Judge()).Connect(Practice);
            for (var sent = 0; sent < times; sent++)
            {
                await game.Send(text, type);
            }

            Assert.That(await game.UntilClosed(), Does.Contain(reason));
        }
    }

    [Test]
    public async Task AJudgeMayHaveOnlyAFewGamesOpen()
    {
        await using var hall = await Hall.Open();
        var (judge, games) = (await hall.Judge(), new List<GameSocket>());
        while (games.Count < Limits.GamesPerJudge)
        {
            games.Add(await judge.Connect(Practice));
            await games[^1].Until<Opening>();
        }

        games.Add(await judge.Connect(Practice));
        Assert.That(await games[^1].UntilClosed(), Does.StartWith("Too many games"));

        await games[0].Socket.CloseAsync(WebSocketCloseStatus.NormalClosure, null, CancellationToken.None);
        games.Add(await judge.Connect(Practice));
        Assert.That((await games[^1].Until<Opening>()).Columns, Is.EqualTo(5));
        games.ForEach(game => game.Dispose());
    }

    [Test]
    public async Task NamesStayTextOnEveryPage()
    {
        await using var hall = await Hall.Open([Hall.Marked, "zebra"], levels: 1);
        var (judge, organiser) = (hall.Stranger(), await hall.Organiser());
        var welcome = await judge.Read(hall.Invite(Hall.Marked));
        await judge.Post($"{await Hall.PlayPair(judge)}/vote", "choice", "first");
        string[] paths = ["/organiser", "/results", "/gallery", Pages.GalleryPages.PathOf(Hall.Marked), "/gallery/1"];

        Assert.That(
            (await Task.WhenAll(paths.Select(organiser.Read))).Append(welcome),
            Is.All.Contain(WebUtility.HtmlEncode(Hall.Marked)).And.All.Not.Contain(Hall.Marked));
    }

    [Test]
    public async Task AnUploadIsStoredUnderASafeNameAndReplacesNothingUnasked()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        var large = "PK" + new string('x', 2 * Limits.PostBytes);

        Assert.That(await Upload("PK one", ""), Is.EqualTo(OK));
        Assert.That(await Upload("PK two", "MINE"), Is.EqualTo(BadRequest));
        Assert.That(await Upload("PK two", "../outside"), Is.EqualTo(BadRequest));
        Assert.That(await Upload("text", "other"), Is.EqualTo(BadRequest));
        Assert.That(Stored(), Is.EqualTo([("mine.zip", "PK one")]));
        Assert.That(await Upload(large, "mine", replace: true), Is.EqualTo(OK));
        Assert.That(Stored(), Is.EqualTo([("mine.zip", large)]));
        Assert.That(await organiser.Post("/organiser/judges", "names", large), Is.EqualTo(RequestEntityTooLarge));

        IEnumerable<(string, string)> Stored() =>
            Directory.GetFiles(Path.Combine(hall.Folder, "submissions")).Select(path => (Path.GetFileName(path), File.ReadAllText(path)));

        Task<HttpStatusCode> Upload(string content, string name, bool replace = false) => organiser.Post("/organiser/entries", new MultipartFormDataContent
        {
            { new ByteArrayContent(Encoding.UTF8.GetBytes(content)), "file", "mine.zip" },
            { new StringContent(name), "name" },
            { new StringContent("on"), replace ? "replace" : "other" },
        });
    }

    [Test]
    public async Task ServeListensOnLoopbackStopsOnCtrlCAndExplainsWhatItCannotDo()
    {
        await using var hall = await Hall.Open();
        var served = CommandLine.Run(["serve", hall.Folder, "--port", "0"], onTerminal: false, new CancellationToken(canceled: true));
        var taken = CommandLine.Run("serve", "--port", $"{hall.Site.Url.Port}");

        Assert.That(served.Out, Does.StartWith("Serving on http://127.0.0.1:"));
        Assert.That(served.Error, Does.Contain(OrganiserSecret.FileName));
        Assert.That((served.Exit, taken.Exit, CommandLine.Run("serve", Path.Combine(hall.Folder, "missing")).Exit), Is.EqualTo((0, 1, 1)));
        Assert.That(taken.Error, Does.Contain("Try another --port"));
        Assert.That(CommandLine.Run("serve", "--url", "cup.invalid/path").Exit, Is.EqualTo(2));
    }
}
