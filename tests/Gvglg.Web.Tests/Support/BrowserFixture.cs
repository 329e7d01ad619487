using Gvglg.Site;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests;

/// <summary>Tests in real Chromium. A script that throws fails the test.</summary>
internal abstract class BrowserFixture
{
    private readonly List<string> scriptErrors = [];
    private readonly List<IBrowserContext> windows = [];

    [TearDown]
    public async Task NoScriptFailed()
    {
        string[] errors = [.. scriptErrors];
        await Task.WhenAll(windows.Select(window => window.CloseAsync()));
        scriptErrors.Clear();
        windows.Clear();
        Assert.That(errors, Is.Empty);
    }

    protected static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected static Task Click(IPage page, string button) => Button(page, button).ClickAsync();

    protected static ILocator Part(IPage page, string name) => page.Locator($".studio [data-part={name}]");

    protected static Task Reach(IPage page, string phase) => Expect(page.Locator(".player")).ToHaveAttributeAsync("data-phase", phase);

    /// <summary>Drags the mouse through tiles of the studio's painter, in one jump from each to the next. A single tile is a click.</summary>
    protected static async Task Drag(IPage page, params (int X, int Y)[] tiles)
    {
        var grid = (await page.Locator(".painter .tiles").BoundingBoxAsync())!;
        var side = await page.Locator(".painter .cursor").EvaluateAsync<float>("cursor => cursor.getBoundingClientRect().width");
        foreach (var (index, (x, y)) in tiles.Index())
        {
            await page.Mouse.MoveAsync(grid.X + ((x + 0.5f) * side), grid.Y + ((y + 0.5f) * side));
            await (index == 0 ? page.Mouse.DownAsync() : Task.CompletedTask);
        }

        await page.Mouse.UpAsync();
    }

    protected static async Task SaveAs(IPage page, string name)
    {
        await Click(page, "Save as…");
        await page.GetByLabel("File name").FillAsync(name);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".toast")).ToHaveTextAsync($"Saved {name}");
    }

    protected async Task<IPage> Visit(WebSite site, string path)
    {
        var page = (await Window(site)).Pages[0];
        await page.GotoAsync(path);
        return page;
    }

    protected Task<IBrowserContext> Window(WebSite site, bool isPhone = false) => Window(site.Url, isPhone);

    protected async Task<IBrowserContext> Window(Uri site, bool isPhone = false)
    {
        var window = await (await Chromium.Browser).NewContextAsync(new()
        {
            BaseURL = site.ToString(),
            ViewportSize = isPhone ? new() { Width = 390, Height = 800 } : new() { Width = 1200, Height = 800 },
            IsMobile = isPhone,
            HasTouch = isPhone,
            IgnoreHTTPSErrors = true,
        });
        windows.Add(window);
        window.SetDefaultTimeout(Chromium.Patience);
        (await window.NewPageAsync()).PageError += (_, error) => scriptErrors.Add(error);
        return window;
    }
}

/// <summary>One browser for all the tests, started by the first that needs it.</summary>
[SetUpFixture]
internal sealed class Chromium
{
    public const float Patience = 120_000;

    private static IPlaywright? playwright;
    private static Task<IBrowser>? browser;

    public static Task<IBrowser> Browser => browser ??= Launch();

    [OneTimeTearDown]
    public async Task Close()
    {
        await (browser is { IsCompletedSuccessfully: true } ? (await browser).DisposeAsync() : ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    private static async Task<IBrowser> Launch()
    {
        var chromium = ChromiumPath.Find();
        if (chromium is null)
        {
            Assert.Ignore("These tests need chromium on the PATH.");
        }

        playwright = await Playwright.CreateAsync();
        SetDefaultExpectTimeout(Patience);
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Timeout = 3 * Patience });
    }
}
