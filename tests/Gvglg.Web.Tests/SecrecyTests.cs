using System.Net;
using System.Net.WebSockets;
using System.Text.RegularExpressions;
using Gvglg.Site;
using static System.Net.HttpStatusCode;

namespace Gvglg.Web.Tests;

/// <summary>Sign-ins, secret games and the links that are handed out.</summary>
internal sealed partial class SecrecyTests
{
    private static readonly string[] GamePaths = ["/practice/walk", "/practice/walk/picture.png"];

    [Test]
    public async Task TheCompetitionsOwnGameIsForJudgesAndTheOrganiserUntilTheClose()
    {
        await using var hall = await Hall.Open();
        var (stranger, judge, organiser) = (hall.Stranger(), await hall.Judge(), await hall.Organiser());

        Assert.That(await stranger.Read("/"), Does.Not.Match("(?i)walk|Clear every").And.Contain("only the judges"));
        Assert.That(await Statuses(stranger), Is.All.EqualTo(await stranger.StatusOf("/practice/none")));
        Assert.That(await Statuses(stranger), Is.All.EqualTo(Forbidden));
        await Assert.ThatAsync(
            () => stranger.Connect("/practice/walk/socket"), Throws.InstanceOf<WebSocketException>());
        Assert.That((await Statuses(judge)).Concat(await Statuses(organiser)), Is.All.EqualTo(OK));
        await organiser.Post("/organiser/judges/1/revoke");
        Assert.That(await Statuses(judge), Is.All.EqualTo(Forbidden));

        await organiser.Post("/organiser/close");
        Assert.That(await Statuses(stranger), Is.All.EqualTo(OK));
        Assert.That(await stranger.Read("/"), Does.Contain("/practice/walk"));

        static Task<HttpStatusCode[]> Statuses(Visitor visitor) => Task.WhenAll(GamePaths.Select(visitor.StatusOf));
    }

    [Test]
    public async Task SigningOutEndsThatCookieForGoodAndNoOther()
    {
        await using var hall = await Hall.Open();
        var (organiser, elsewhere, copy) = (await hall.Organiser(), await hall.Organiser(), hall.Stranger());
        copy.Http.DefaultRequestHeaders.Add("Cookie", organiser.Cookies);
        Assert.That(await copy.StatusOf("/results"), Is.EqualTo(OK));

        await organiser.Post("/organiser/sign-out");

        Assert.That(await copy.StatusOf("/results"), Is.EqualTo(Forbidden));
        Assert.That(await copy.StatusOf("/studio/game"), Is.EqualTo(Forbidden));
        await hall.Restart();
        Assert.That(await copy.StatusOf("/results"), Is.EqualTo(Forbidden));
        Assert.That(await elsewhere.StatusOf("/results"), Is.EqualTo(OK));
    }

    [Test]
    public async Task ASignInEndsWithItsTimeOrItsSecret()
    {
        await using var hall = await Hall.Open();
        var organiser = await hall.Organiser();
        hall.Clock.Shift = SignIns.Lifetime - TimeSpan.FromHours(1);
        Assert.That(await organiser.StatusOf("/results"), Is.EqualTo(OK));
        hall.Clock.Shift = SignIns.Lifetime;
        Assert.That(await organiser.StatusOf("/results"), Is.EqualTo(Forbidden));

        organiser = await hall.Organiser();
        File.Delete(hall.Venue.SignIns.Secret.Location);
        await hall.Restart();
        Assert.That(await organiser.StatusOf("/results"), Is.EqualTo(Forbidden));
    }

    [Test]
    public async Task TheOrganiserCanSignInWithoutTheHttpsProxy()
    {
        await using var hall = await Hall.Open(settings: new SiteSettings { PublicUrl = new("https://cup.localhost") });
        hall.Invite();

        Assert.That(await (await hall.Organiser()).Read("/organiser"), Does.Contain("https://cup.localhost/join/"));
    }

    [Test]
    public async Task OnEveryAddressLinksNameOneThatOthersCanUse()
    {
        await using var hall = await Hall.Open(settings: new SiteSettings { Address = IPAddress.Any });
        var organiser = await hall.Organiser();
        hall.Invite();
        organiser.Http.DefaultRequestHeaders.Add("Cookie", organiser.Cookies);
        organiser.Http.DefaultRequestHeaders.Host = "my-laptop";
        var desk = await organiser.Read("/organiser");
        string[] serve = ["serve", hall.Folder, "--port", "0", "--listen", "0.0.0.0"];
        var served = CommandLine.Run(serve, onTerminal: false, new CancellationToken(canceled: true));

        var host = hall.Site.PublicUrl.Host;
        Assert.That(desk, Does.Contain($"{hall.Site.PublicUrl}join/").And.Not.Contain("//my-laptop"));
        Assert.That(
            Hosts().Matches(served.Out + served.Error).Select(link => link.Value), Is.EqualTo([host, host, host]));
        Assert.That(host, Is.Not.EqualTo("0.0.0.0"));
    }

    [GeneratedRegex("(?<=http://)[^:]+")]
    private static partial Regex Hosts();
}
