using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests;

/// <summary>The organiser's forms, filled in wrongly first.</summary>
internal sealed class DeskBrowserTests : BrowserFixture
{
    [Test]
    public async Task AnUploadIsRefusedBesideItsFormUntilItIsRightAndThenConfirmed()
    {
        await using var hall = await Hall.Open();
        await hall.Voter();
        var earlier = hall.Write("submissions/zebra.zip", "PK first");
        var page = await SignIn(hall);

        await Choose("notes.zip", "no zip");
        await Refused(page, "Upload", "that file is neither");
        await Choose("zebra (1).zip", "PK second");
        await Refused(page, "Upload", "'zebra (1)' will not do as a name");
        await page.GetByLabel("Name, if not").FillAsync("Zebra");
        await Expect(page.Locator("[data-part=cost]")).ToHaveTextAsync("If zebra is replaced, 1 vote stops counting.");
        await Refused(page, "Upload", "tick the box to replace it. Then 1 vote would stop counting.");
        await page.GetByLabel("Replace").CheckAsync();
        var questions = new List<string>();
        page.Dialog += (_, question) =>
        {
            questions.Add(question.Message);
            question.AcceptAsync();
        };
        await Click(page, "Upload");

        await Expect(page.Locator(".outcome.pass")).ToHaveTextAsync(
            "Stored zebra.zip, and kept the one that it replaces as replaced/1/zebra.zip. "
            + "It waits for you to run gvglg compete. Then 1 vote will stop counting.");
        Assert.That(questions, Has.One.Contain("1 vote stops counting"));
        Assert.That(File.ReadAllText(earlier), Is.EqualTo("PK second"));
        Assert.That(File.ReadAllText(Path.Combine(hall.Folder, "replaced/1/zebra.zip")), Is.EqualTo("PK first"));
        await page.ReloadAsync();
        await Expect(page.GetByText("Waiting for gvglg compete: zebra.zip")).ToBeVisibleAsync();
        await Expect(page.Locator(".outcome.pass")).ToHaveCountAsync(0);

        Task Choose(string name, string content) => page.Locator("[type=file]").SetInputFilesAsync(
            new FilePayload { Name = name, MimeType = "application/zip", Buffer = Encoding.UTF8.GetBytes(content) });
    }

    [Test]
    public async Task NamesOutlastARefusalAnOutageAndASignOutAndAreShownWhole()
    {
        const string Long = "Department of Computer Science and Engineering, reviewer";
        await using var hall = await Hall.Open();
        var page = await SignIn(hall);
        await page.GetByLabel("Names").FillAsync(" ");
        await Refused(page, "Make invitations", "one on each line");
        await page.GetByLabel("Names").FillAsync($"{Long} 1\n{Long} 2\nAnn\nann");
        await hall.Restart(() => Refused(page, "Make invitations", "The server does not answer."));
        hall.Clock.Shift = SignIns.Lifetime;
        await Refused(page, "Make invitations", "You are not signed in");

        var other = await page.RunAndWaitForPopupAsync(() => page.Locator("[role=alert] a").ClickAsync());
        await other.GetByLabel("Secret").FillAsync("wrong");
        await Refused(other, "Sign in", "That is not the secret");
        await GiveSecret(other, hall);
        await Click(page, "Make invitations");

        await Expect(page.Locator(".outcome:visible"))
            .ToContainTextAsync("Invited 4 judges. More than one judge is called Ann.");
        const string IsCut = "name => name.scrollWidth > name.clientWidth";
        Assert.That(await page.GetByText($"{Long} 2").EvaluateAsync<bool>(IsCut), Is.False);
    }

    private static async Task Refused(IPage page, string button, string reason)
    {
        await Click(page, button);
        await Expect(page.Locator("form [role=alert]")).ToContainTextAsync(reason);
    }

    private static async Task GiveSecret(IPage page, Hall hall)
    {
        await page.GetByLabel("Secret").FillAsync(hall.Secret);
        await Click(page, "Sign in");
        await Expect(Button(page, "Sign out")).ToBeVisibleAsync();
        await page.WaitForLoadStateAsync();
    }

    private async Task<IPage> SignIn(Hall hall)
    {
        var page = await Visit(hall.Site, "/organiser");
        await GiveSecret(page, hall);
        return page;
    }
}
