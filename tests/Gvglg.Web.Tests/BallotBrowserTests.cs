using Gvglg.Competition.Setup;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests;

/// <summary>The pair page when things happen out of order, and on small screens.</summary>
internal sealed class BallotBrowserTests : BrowserFixture
{
    [TestCase(true, "Judging has closed")]
    [TestCase(false, "has left the competition")]
    public async Task AVoteThatComesTooLateIsSaidNotToCount(bool isClosed, string reason)
    {
        await using var hall = await Hall.Open();
        var page = await ReadyToVote(hall, hall.Invite());
        if (isClosed)
        {
            hall.Venue.Jury.Close();
        }
        else
        {
            hall.Plan(new Entrant("zebra", null));
        }

        await Click(page, "The first");

        await Expect(page.Locator(".ballot [role=alert]")).ToContainTextAsync("Your vote was not counted.");
        await Expect(page.Locator(".ballot [role=alert]")).ToContainTextAsync(reason);
        await page.Locator("[data-side=second]").ClickAsync();
        await Expect(page.Locator(".curtain p")).ToContainTextAsync(reason);
    }

    [Test]
    public async Task AVoteCastAfterAnotherJudgesLinkWasOpenedWaitsForItsOwnJudge()
    {
        await using var hall = await Hall.Open();
        var own = hall.Invite("Ann");
        var page = await ReadyToVote(hall, own);
        await Expect(page.Locator(".judge")).ToHaveTextAsync("Judging as Ann");
        await (await page.Context.NewPageAsync()).GotoAsync(hall.Invite("Bo"));

        await Click(page, "The first");

        await Expect(page.Locator(".ballot [role=alert]")).ToContainTextAsync("last opened the link of Bo");
        Assert.That(hall.Venue.ReadResults().Votes, Is.Empty);
        await page.RunAndWaitForResponseAsync(() => page.GotoAsync(own), "**/vote");
        await page.GotoAsync("/judge");
        await Expect(page.Locator(".judge")).ToHaveTextAsync("Judging as Ann 1 vote counted");
    }

    [Test]
    public async Task AVoteKeptWhileTheServerWasDownIsAccountedForAfterTheClose()
    {
        await using var hall = await Hall.Open();
        var page = await ReadyToVote(hall, hall.Invite());
        await hall.Restart(async () =>
        {
            await Click(page, "Neither");
            await Expect(page.Locator(".ballot .note")).ToContainTextAsync("Your vote is kept");
            await page.GotoAsync("about:blank");
        });
        hall.Venue.Jury.Close();

        await page.GotoAsync("/judge");

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Your last vote was not counted.");
    }

    [Test]
    public async Task APhoneShowsTheGoalFirstAndTheScoreWithTheButtonsEitherWayUp()
    {
        await using var hall = await Hall.Open();
        var page = (await Window(hall.Site, isPhone: true)).Pages[0];
        await page.SetViewportSizeAsync(390, 720);
        await page.GotoAsync(hall.Invite());
        await page.GotoAsync("/judge");
        await Reach(page, "ready");
        await AllInSight(".goal", "[data-side=second]", ".hud", ".stage", ".pad [data-key=down]");

        await page.SetViewportSizeAsync(720, 340);
        await page.Locator(".player").EvaluateAsync("player => player.scrollIntoView()");
        await AllInSight(".hud", ".stage", ".pad [data-key=down]");

        Task AllInSight(params string[] parts) =>
            Task.WhenAll(parts.Select(part => Expect(page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 0.99f })));
    }

    private async Task<IPage> ReadyToVote(Hall hall, string invitation)
    {
        hall.SkipPlaying(invitation);
        var page = await Visit(hall.Site, invitation);
        await page.GotoAsync("/judge");
        await Reach(page, "ready");
        return page;
    }
}
