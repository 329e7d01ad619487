using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests;

/// <summary>The Game and Level screens in real Chromium.</summary>
internal sealed class StudioBrowserTests : BrowserFixture
{
    [Test]
    public async Task ATypoIsFoundAndMendedAndCostsNoLevel()
    {
        await using var atelier = await Atelier.Open();
        var page = await OpenWalk(atelier);
        var editor = page.GetByLabel("The game in VGDL");
        await editor.EvaluateAsync("field => { field.focus(); const at = field.value.indexOf('stepBack') + 7; field.setSelectionRange(at, at); }");
        await page.Keyboard.PressAsync("Backspace");
        await Expect(Part(page, "tally")).ToContainTextAsync("1 error");
        await Expect(page.Locator(".numbers .has-error")).ToHaveTextAsync("13");
        await Expect(page.Locator(".marks-error")).ToHaveTextAsync("stepBak");

        await page.GetByRole(AriaRole.Link, new() { Name = "Level" }).ClickAsync();
        await Expect(Part(page, "game")).ToContainTextAsync("as it last was without errors");
        await Expect(Part(page, "headline")).ToHaveTextAsync("Proven winnable");

        await page.GoBackAsync();
        await page.Locator(".finding", new() { HasText = "did you mean 'stepBack'?" }).ClickAsync();
        await page.Keyboard.TypeAsync("stepBack scoreChange=1");
        await Expect(page.Locator(".analysis")).ToContainTextAsync("StepBack, score +1", new() { IgnoreCase = true });
        await Expect(Part(page, "word")).ToContainTextAsync("scoreChange:");
        await page.Keyboard.PressAsync("Control+Enter");
        await Win(page, "ArrowRight", "ArrowRight");
        await Click(page, "Close");
        await Click(page, "Save");
        await Expect(page.Locator(".state")).ToHaveTextAsync("saved");
        Assert.That(File.ReadAllText(atelier.PathOf("walk.txt")), Is.EqualTo(Hall.Game.Replace("stepBack", "stepBack scoreChange=1")));
    }

    [Test]
    public async Task ALevelIsPaintedMadeWinnablePlayedAndSaved()
    {
        await using var atelier = await Atelier.Open();
        var page = await OpenWalk(atelier);
        await page.GotoAsync("/studio/level");
        await Expect(Part(page, "headline")).ToHaveTextAsync("Proven winnable");
        await Click(page, "wall");
        await Drag(page, (2, 1), (2, 2));
        await Expect(Part(page, "figures")).ToContainTextAsync("in reach2 tiles");
        await Expect(Part(page, "headline")).ToHaveTextAsync("Not winnable");
        await Expect(Part(page, "ladder").Locator(".badge"))
            .ToHaveTextAsync(["✓ valid", "○ proven", "○ non-trivial"]);

        // With the upper wall locked, the only short way is round the bottom.
        await Click(page, "Lock");
        await Drag(page, (0, 1), (4, 1));
        await Click(page, "Make it winnable");
        await Expect(Part(page, "headline")).ToHaveTextAsync("Proven winnable");
        await Click(page, "Watch the win");
        await Expect(page.Locator(".curtain h2")).ToHaveTextAsync("Level won!");
        await Click(page, "Play it yourself");
        await Win(page, "ArrowDown", "ArrowRight", "ArrowRight", "ArrowUp");
        await page.Keyboard.PressAsync("Escape");

        await Click(page, "Save as…");
        await page.GetByLabel("File name").FillAsync("round");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".state")).ToHaveTextAsync("saved");
        Assert.That(File.ReadAllText(atelier.PathOf("round.txt")), Is.EqualTo("wwwww\nwAwgw\nw...w\nwwwww\n"));
    }

    [Test]
    public async Task EachToolPaintsAndAReloadKeepsTheWorkAndItsUndo()
    {
        await using var atelier = await Atelier.Open();
        var page = await OpenWalk(atelier);
        await page.GotoAsync("/studio/level");
        await Click(page, "wall");
        await page.GetByLabel("Width").FillAsync("7");
        await page.GetByLabel("Height").FillAsync("6");
        await page.Keyboard.PressAsync("Enter");
        Assert.That(await Downloaded(page), Is.EqualTo("wwwwwww wA.g..w w.....w w.....w w.....w wwwwwww"), "the border moves");

        await Drag(page, (5, 1), (2, 4));
        await Click(page, "Lock");
        await Drag(page, (1, 4));
        await Click(page, "goal");
        await Click(page, "Rectangle");
        await Drag(page, (1, 3), (1, 4));
        await Click(page, "Eyedropper");
        await Drag(page, (0, 0));
        await Click(page, "Fill");
        await Drag(page, (5, 4));
        await Click(page, "avatar");
        await Drag(page, (2, 1));
        foreach (var key in new[] { "ArrowDown", "Enter", "ArrowUp", "ArrowRight", "Delete" })
        {
            await page.Keyboard.PressAsync(key);
        }

        await page.ReloadAsync();
        Assert.That(await Downloaded(page), Is.EqualTo("wwwwwww w....ww w.A.www wg.wwww w.wwwww wwwwwww"));
        await page.Keyboard.PressAsync("Control+z");
        await Click(page, "Undo");
        await Click(page, "Redo");
        Assert.That(await Downloaded(page), Is.EqualTo("wwwwwww w..g.ww w.A.www wg.wwww w.wwwww wwwwwww"));

        var file = atelier.Scratch.Write("work/walk_lvl0.txt", "Ag\n");
        await Click(page, "Save");
        await Expect(page.Locator("dialog")).ToContainTextAsync("changed on disk");
        Assert.That(File.ReadAllText(file), Is.EqualTo("Ag\n"));
        await Click(page, "Replace it");
        await Expect(page.Locator(".state")).ToHaveTextAsync("saved");
        Assert.That(File.ReadAllText(file), Does.StartWith("wwwwwww\nw..g.ww\n"));
    }

    [Test]
    public async Task AStoredDraftOpensAndOneFromALaterVersionIsSetAside()
    {
        const string Later = """{"version":99,"value":"later"}""";
        await using var atelier = await Atelier.Open();
        var page = await Visit(atelier.Site, "/studio/game");
        await Expect(Part(page, "tally")).ToHaveTextAsync("No problems");
        var prefix = $"gvglg.studio.{await page.Locator(".studio").GetAttributeAsync("data-folder")}.";
        await page.EvaluateAsync("([prefix, level, game]) => { localStorage[prefix + 'level'] = level; localStorage[prefix + 'game'] = game; }", new[]
        {
            prefix,
            """{"version":1,"value":{"at":0,"steps":[{"value":{"rows":["AxD"],"mapping":{"x":["key"]},"locks":[1]},"origin":{"id":1,"name":"old.txt"}}]}}""",
            Later,
        });
        await page.GotoAsync("/studio/level");

        await Expect(page.Locator(".notices")).ToContainTextAsync("set aside");
        await Expect(Part(page, "reason")).ToContainTextAsync("wins in");
        await Expect(page.Locator("h1")).ToHaveTextAsync("old.txt");
        Assert.That(await page.EvaluateAsync<string>("prefix => localStorage[prefix + 'game.unread']", prefix), Is.EqualTo(Later));
    }

    private static async Task Win(IPage page, params string[] keys)
    {
        await Reach(page, "ready");
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(page.Locator(".curtain h2")).ToHaveTextAsync("Level won!");
    }

    private static async Task<string> Downloaded(IPage page)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Click(page, "Download"));
        return string.Join(' ', await File.ReadAllLinesAsync((await download.PathAsync())!));
    }

    /// <summary>Opens a game's file on the Game screen, which brings the level beside it.</summary>
    private async Task<IPage> OpenWalk(Atelier atelier)
    {
        atelier.Scratch.Write("work/walk.txt", Hall.Game);
        atelier.Scratch.Write("work/walk_lvl0.txt", Hall.Level);
        var page = await Visit(atelier.Site, "/");
        await page.GetByText("Open the studio").ClickAsync();
        await Expect(Part(page, "about")).ToHaveTextAsync("zelda_lvl0.txt");
        await Click(page, "Open…");
        await Click(page, "walk.txt");
        await Expect(Part(page, "about")).ToHaveTextAsync("walk_lvl0.txt");
        return page;
    }
}
