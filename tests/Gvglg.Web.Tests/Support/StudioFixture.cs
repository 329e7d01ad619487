using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests;

/// <summary>Browser tests that share one studio. Each starts with an empty folder and no drafts.</summary>
internal abstract class StudioFixture : BrowserFixture
{
    /// <summary>A level of the walk game with comments, an unused character and no last line end.</summary>
    protected const string OwnMapping = """
        # The short way
        LevelMapping
          @ > floor avatar
          # never used
          t > floor trap
          g > floor goal
          . > floor
          x > wall

        LevelDescription
        xxxxx
        x@.gx
        x...x
        xxxxx
        """;

    protected Atelier Studio { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task OpenTheStudio() => Studio = await Atelier.Open();

    [OneTimeTearDown]
    public async Task CloseTheStudio() => await Studio.DisposeAsync();

    [SetUp]
    public void EmptyItsFolder()
    {
        Directory.Delete(Studio.Folder, recursive: true);
        Directory.CreateDirectory(Studio.Folder);
    }

    protected static ILocator Notices(IPage page) => page.Locator(".notices");

    protected static Task IsTitled(IPage page, string name) => Expect(page.Locator(".title h1")).ToHaveTextAsync(name);

    protected static async Task OpenFile(IPage page, string path)
    {
        await Click(page, "Open…");
        await page.Locator(".crumbs button").First.ClickAsync();
        foreach (var name in path.Split('/'))
        {
            await page.Locator(".entries").GetByText(name, new() { Exact = true }).ClickAsync();
        }

        await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
        await IsTitled(page, Path.GetFileName(path));
    }

    protected static async Task Upload(IPage page, string name, byte[] bytes)
    {
        await Click(page, "Open…");
        await page.Locator("input[type=file]")
            .SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = bytes });
        await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
    }

    /// <summary>Presses Ctrl+S, and waits until the file is written.</summary>
    protected static async Task Save(IPage page)
    {
        await page.Locator(".toast").EvaluateAsync("toast => toast.textContent = ''");
        await page.Keyboard.PressAsync("Control+s");
        await Expect(page.Locator(".toast")).ToContainTextAsync("Saved ");
    }

    protected static async Task<byte[]> Download(IPage page)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Click(page, "Download"));
        return await File.ReadAllBytesAsync((await download.PathAsync())!);
    }

    /// <summary>Types over the first occurrence of a text in the game.</summary>
    protected static async Task Retype(IPage page, string old, string text)
    {
        await page.GetByLabel("The game in VGDL").EvaluateAsync(
            """
            (field, old) => {
              field.focus();
              field.setSelectionRange(field.value.indexOf(old), field.value.indexOf(old) + old.length);
            }
            """,
            old);
        await page.Keyboard.InsertTextAsync(text);
    }

    /// <summary>The rows of the level, with a space between them.</summary>
    protected static Task<string> Rows(IPage page) => page.EvaluateAsync<string>(
        "async () => (await import('/assets/studio/workspace.js')).level.value.rows.join(' ')");

    protected string Put(string path, string text) => Studio.Scratch.Write($"work/{path}", text);

    protected string Read(string path) => File.ReadAllText(Studio.PathOf(path));

    /// <summary>A screen on which nothing is suggested, since that would keep a core busy.</summary>
    protected async Task<IPage> Screen(string name, bool isPhone = false)
    {
        var window = await Window(Studio.Site, isPhone);
        await window.RouteAsync("**/suggest", _ => { });
        await window.Pages[0].GotoAsync($"/studio/{name}");
        return window.Pages[0];
    }

    /// <summary>The Game screen with the walk game open, and with it its level.</summary>
    protected async Task<IPage> Walk(string level = Hall.Level, bool isPhone = false)
    {
        Put("walk.txt", Hall.Game);
        Put("walk_lvl0.txt", level);
        var page = await Screen("game", isPhone);
        await Expect(Part(page, "tally")).ToHaveTextAsync("No problems");
        await OpenFile(page, "walk.txt");
        await Expect(Part(page, "about")).ToHaveTextAsync("walk_lvl0.txt");
        return page;
    }

    /// <summary>Goes to the Level screen, and takes up a brush.</summary>
    protected static async Task PaintWith(IPage page, string brush)
    {
        await page.GotoAsync("/studio/level");
        await Click(page, brush);
    }
}
