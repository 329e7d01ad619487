using System.Text;
using System.Text.RegularExpressions;
using Gvglg.Evaluation.Difficulty;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

/// <summary>No edit that nobody asked for, and Undo keeps its word.</summary>
internal sealed class KeepingTests : StudioFixture
{
    [Test]
    public async Task NeitherPlayNorShrinkingChangesTilesAndAWarningOutlastsAToast()
    {
        var page = await Walk();
        await PaintWith(page, "Lock");
        await Drag(page, (3, 1));
        await Click(page, "wall");
        await Click(page, "Fill");
        await page.Locator(".tiles").HoverAsync();
        await page.Locator(".tiles").PressAsync("Control+Enter");
        await Reach(page, "ready");
        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel("Width").FillAsync("3");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".toast")).ToContainTextAsync("would delete 1 locked tile");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.GetByLabel("Width")).ToHaveValueAsync("5");
        Assert.That(await Rows(page), Is.EqualTo("wwwww wA.gw w...w wwwww"));

        await Click(page, "New");
        await IsTitled(page, "walk_lvl1.txt");
        await SaveAs(page, "other.txt");
        await page.ReloadAsync();
        await Expect(Notices(page)).ToContainTextAsync("Undo brings back your locks on walk_lvl0.txt");
        await Click(page, "Back to walk_lvl0.txt");
        await IsTitled(page, "walk_lvl0.txt");
        await Expect(Notices(page)).ToBeHiddenAsync();
    }

    [Test]
    public async Task TheLevelFollowsItsGame()
    {
        Put("typo.txt", Hall.Game.Replace("stepBack", "stepBak"));
        Put("typo_lvl0.txt", "Ag\n");
        var page = await Walk();
        await Upload(page, "zelda.txt", Encoding.UTF8.GetBytes(Hall.Game));
        await Expect(Notices(page)).ToContainTextAsync("zelda.txt came with no level, so walk_lvl0.txt stays open");

        await OpenFile(page, "typo.txt");
        await Retype(page, "stepBak", "stepBack");
        await Expect(Part(page, "about")).ToHaveTextAsync("typo_lvl0.txt");
        await Click(page, "Undo");
        await Click(page, "Undo");
        await Expect(Part(page, "about")).ToHaveTextAsync("walk_lvl0.txt");

        await Part(page, "source").SelectOptionAsync("constructive");
        await Click(page, "Edit it");
        await Expect(page.Locator(".state")).ToHaveTextAsync("not saved");
        await page.GotoAsync("/studio/game");
        await OpenFile(page, "walk.txt");
        await Expect(Notices(page)).ToContainTextAsync("zelda_0.txt stays open");
        await Click(page, "Open walk_lvl0.txt");
        await Expect(Part(page, "about")).ToHaveTextAsync("walk_lvl0.txt");
    }

    [Test]
    public async Task ALargeMapKeepsItsUndoItsOpenGroundAndItsFile()
    {
        const int Width = 310, Height = 350, Agents = 4;
        var rows = Enumerable.Range(0, Height)
            .Select(y => new string('@', y is < 20 or >= 330 ? 0 : 301).PadRight(Width, '.'));
        var map = $"type octile\nheight {Height}\nwidth {Width}\nmap\n{string.Join('\n', rows)}\n";
        Put("cave.map", map);
        var page = await Screen("scenario");
        await IsTitled(page, "warehouse.json");
        await Click(page, "Add area");
        await Click(page, "Import map…");
        await Click(page, "cave.map");
        await Expect(page.Locator("path.wall")).ToHaveAttributeAsync("d", new Regex("^M"));
        for (var agent = 0; agent < Agents; agent++)
        {
            await Click(page, "Add agent");
        }

        await SaveAs(page, "elsewhere/cave.json");
        await Expect(Notices(page)).ToContainTextAsync("are in elsewhere/cave.map, a copy of the map");
        var saved = Scenario.Load(Studio.PathOf("elsewhere/cave.json"));
        Assert.That(Read("elsewhere/cave.map"), Is.EqualTo(map));
        Assert.That(saved.Agents.Count(agent => agent.Position is { X: > 301 } or { Y: < 20 or > 330 }),
            Is.EqualTo(Agents));

        await page.ReloadAsync();
        await Button(page, "Undo").ClickAsync(new() { ClickCount = Agents + 1 });
        await IsTitled(page, "warehouse.json");
        await Expect(page.Locator(".state")).ToHaveTextAsync("edited");
    }

    [Test]
    public async Task DraftsOfVersionOneOpenWholeAndSaveIntoTheirFiles()
    {
        Put("walk_lvl0.txt", OwnMapping.ReplaceLineEndings("\r\n"));
        var file = await Studio.Call("files/open", new { Kind = "level", Path = "walk_lvl0.txt" });
        var page = await Walk(Read("walk_lvl0.txt"));
        await page.EvaluateAsync(
            """
            ([text, version]) => {
              const prefix = `gvglg.studio.${document.querySelector('.studio').dataset.folder}.`;
              const store = (name, value) => (localStorage[prefix + name] = JSON.stringify({ version: 1, value }));
              const mapping = { '@': ['floor', 'avatar'], x: ['wall'] };
              const origin = { id: 2, name: 'walk_lvl0.txt', version };
              const step = (row) => ({ value: { rows: ['xxxxx', 'x@.gx', row, 'xxxxx'], mapping, locks: [] }, origin });
              const older = { value: { rows: ['Ag'], locks: [1] }, origin: { id: 1, name: 'older.txt', mark: 1 } };
              store('level', { at: 1, steps: [older, step('x...x'), step('xx..x')] });
              store('game', { at: 0, steps: [{ value: text, origin: { id: 7, name: 'walk.txt' } }] });
              store('sound-game', { name: 'walk.txt', text });
            }
            """,
            new[] { Hall.Game, (string)file["version"]! });
        await page.GotoAsync("/studio/level");

        await Click(page, "Undo");
        await IsTitled(page, "older.txt");
        await Button(page, "Redo").DblClickAsync();
        await Save(page);
        Assert.That(Read("walk_lvl0.txt"), Is.EqualTo(OwnMapping.Replace("x...x", "xx..x").ReplaceLineEndings("\r\n")));
    }

    [Test]
    public async Task AFingerPaintsAndDragsAndASecondOneTakesThatBack()
    {
        var page = await Walk(isPhone: true);
        var screen = await page.Context.NewCDPSessionAsync(page);
        Task Touch(string type, params (float X, float Y)[] fingers) => screen.SendAsync(
            "Input.dispatchTouchEvent",
            new()
            {
                ["type"] = type,
                ["touchPoints"] = fingers.Select((finger, id) => new { x = finger.X, y = finger.Y, id }).ToArray(),
            });

        await PaintWith(page, "wall");
        await Expect(Button(page, "Download")).ToBeInViewportAsync(new() { Ratio = 1 });
        var grid = (await page.Locator(".tiles").BoundingBoxAsync())!;
        (float, float) Tile(int x, int y) =>
            (grid.X + ((x + 0.5f) * grid.Width / 5), grid.Y + ((y + 0.5f) * grid.Height / 4));
        await Touch("touchStart", Tile(2, 1));
        await Touch("touchStart", Tile(2, 1), Tile(3, 1));
        await Touch("touchEnd");
        await Touch("touchStart", Tile(1, 2));
        await Touch("touchMove", Tile(3, 2));
        await Touch("touchEnd");
        await Expect(page.Locator(".state")).ToHaveTextAsync("edited");
        Assert.That(await Rows(page), Is.EqualTo("wwwww wA.gw wwwww wwwww"));

        await page.GotoAsync("/studio/scenario");
        await IsTitled(page, "warehouse.json");
        await Click(page, "New");
        await IsTitled(page, "scenario.json");
        var start = (await page.Locator("[data-thing='player.start']").BoundingBoxAsync())!;
        var (x, y) = (start.X + (start.Width / 2), start.Y + (start.Height / 2));
        await Touch("touchStart", (x, y));
        await Touch("touchMove", (x + 100, y));
        await Touch("touchEnd");
        await Expect(page.Locator(".state")).ToHaveTextAsync("edited");
        await Expect(page.GetByLabel("Y", new() { Exact = true })).ToHaveValueAsync("12");
        await Expect(page.GetByLabel("X", new() { Exact = true })).Not.ToHaveValueAsync("2");
    }
}
