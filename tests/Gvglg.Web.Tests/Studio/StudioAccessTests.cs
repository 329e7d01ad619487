using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using Gvglg.Site;
using Gvglg.Site.Playing;
using Gvglg.Studio;

namespace Gvglg.Web.Tests;

internal sealed class StudioAccessTests
{
    private const string Save = "/studio/api/files/save";

    private static readonly object Request = new { Game = new GameText("walk", Hall.Game), Level = new LevelData(Hall.Level.TrimEnd().Split('\n')) };

    private static JsonContent NewLevel => JsonContent.Create(new { Kind = "level", Path = "new.txt", Text = Hall.Level });

    [Test]
    public async Task OnACompetitionsSiteThePagesCallsAndSocketsAreTheOrganisersAlone()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        var socket = await SocketOf(organiser);
        foreach (var outsider in new[] { hall.Stranger(), await hall.Judge() })
        {
            Assert.That(await outsider.Read("/"), Does.Not.Contain("/studio"));
            Assert.That(await outsider.Read("/studio"), Does.Contain("Sign in"));
            await AssertLockedOut(outsider, socket);
        }

        Assert.That(Path.Combine(hall.Folder, "new.txt"), Does.Not.Exist);
        Assert.That(await organiser.Read("/"), Does.Contain("Open the studio"));
        Assert.That(await organiser.Post(Save, NewLevel), Is.EqualTo(HttpStatusCode.OK));
        Assert.That(File.ReadAllText(Path.Combine(hall.Folder, "new.txt")), Is.EqualTo(Hall.Level));
        using var game = await organiser.Connect(socket);
        await game.Until<Opening>();
    }

    [Test]
    public async Task ASiteThatOthersCanReachWantsTheKeyThatItPrinted()
    {
        await using var atelier = await Atelier.Open(new() { PublicUrl = new Uri("http://studio.invalid") });
        using var stranger = new Visitor(atelier.Site.Url);
        Assert.That(await atelier.User.Read(atelier.Studio.Entrance), Does.Contain("data-screen"));
        Assert.That(await stranger.StatusOf("/studio?key=guess"), Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That(await stranger.StatusOf("/studio?key="), Is.EqualTo(HttpStatusCode.Forbidden));
        await AssertLockedOut(stranger, await SocketOf(atelier.User));
        Assert.That(await stranger.StatusOf("/games"), Is.EqualTo(HttpStatusCode.OK));
        Assert.That(Directory.GetFiles(atelier.Folder), Is.Empty);
    }

    [Test]
    public void OnlyLoopbackWithoutAProxyNeedsNoKey()
    {
        Assert.That(new StudioAccess(new SiteSettings(), null).Key, Is.Null);
        Assert.That(new StudioAccess(new SiteSettings { Address = IPAddress.Any }, null).Key, Has.Length.AtLeast(32));
    }

    [Test]
    public async Task AnotherSiteOrAnUnannouncedProxyCannotWrite()
    {
        await using var atelier = await Atelier.Open();
        var (user, own) = (atelier.User, atelier.User.Origin);
        foreach (var origin in new[] { null, "null", "http://elsewhere.invalid" })
        {
            user.Origin = origin;
            Assert.That(await user.Post(Save, NewLevel), Is.EqualTo(HttpStatusCode.Forbidden), origin);
        }

        // A page whose name has been pointed at this machine is its own origin.
        (user.Origin, user.Http.DefaultRequestHeaders.Host) = ("http://elsewhere.invalid", "elsewhere.invalid");
        Assert.That(await user.Post(Save, NewLevel), Is.EqualTo(HttpStatusCode.BadRequest));

        (user.Origin, user.Http.DefaultRequestHeaders.Host) = (own, null);
        Assert.That(await user.StatusOf("/studio/api/files/list"), Is.EqualTo(HttpStatusCode.NotFound));
        user.Http.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.1");
        Assert.That(await user.Post(Save, NewLevel), Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That(Directory.GetFiles(atelier.Folder), Is.Empty);
    }

    [Test]
    public void ServeGivesAFolderWithoutACompetitionAStudioAndLeavesItAsItIs()
    {
        using var scratch = new ScratchFolder();
        var served = CommandLine.Run(["serve", scratch.Root, "--port", "0", "--url", "https://studio.invalid"], false, new CancellationToken(canceled: true));

        Assert.That(served.Exit, Is.Zero, served.Error);
        Assert.That(served.Error, Does.Contain("https://studio.invalid/studio?key=").And.Contain($"works in {scratch.Root}"));
        Assert.That(Directory.GetFileSystemEntries(scratch.Root), Is.Empty);
    }

    private static async Task<string> SocketOf(Visitor user)
    {
        using var post = new HttpRequestMessage(HttpMethod.Post, "/studio/api/play") { Content = JsonContent.Create(Request) };
        post.Headers.Add("Origin", user.Origin);
        using var answer = await user.Http.SendAsync(post);
        return ((string)JsonNode.Parse(await answer.Content.ReadAsStringAsync())!["markup"]!).Split("data-socket=\"")[1].Split('"')[0];
    }

    private static async Task AssertLockedOut(Visitor outsider, string socket)
    {
        Assert.That(await outsider.StatusOf("/studio/level"), Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That(await outsider.Post(Save, NewLevel), Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That(await outsider.Post("/studio/api/level/try", JsonContent.Create(Request)), Is.EqualTo(HttpStatusCode.Forbidden));
        await Assert.ThatAsync(() => outsider.Connect(socket), Throws.TypeOf<WebSocketException>().With.Message.Contains("403"));
    }
}
