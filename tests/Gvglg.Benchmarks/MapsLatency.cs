using Gvglg.Evaluation.Difficulty;
using Gvglg.Site;
using Gvglg.Studio;
using Gvglg.Web.Tests;
using Microsoft.Playwright;

namespace Gvglg.Benchmarks;

/// <summary>In Chromium, the time from a key that edits a sketch or a scenario to the frame that shows the new figures.</summary>
internal static class MapsLatency
{
    private const int Edits = 40;
    private const int WarmUp = 4;

    // Long enough for a sketch's suggestions to be evolving when the next edit comes.
    private const int Pause = 400;

    private const string Stopwatch = """
        () => {
          window.took = new Promise((resolve) => addEventListener('keydown', (key) => new MutationObserver(([{ target }], observer) => {
            if (target.ariaBusy === 'true') return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - key.timeStamp)));
          }).observe(document.querySelector('[aria-busy]'), { attributeFilter: ['aria-busy'] }), { once: true, capture: true }));
        }
        """;

    public static async Task Print()
    {
        var settings = new SiteSettings();
        await using var site = await WebSite.Start(settings, new PlayingSite(), new StudioSite(settings));
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = ChromiumPath.Find() });
        var page = await browser.NewPageAsync(new() { BaseURL = site.Url.ToString(), ViewportSize = new() { Width = 1280, Height = 800 } });
        Console.WriteLine("edit                 median   95%  worst (ms)");
        await page.GotoAsync("/studio/sketch");
        foreach (var side in new[] { "8", "64" })
        {
            await page.GetByLabel("Width").FillAsync(side);
            await page.GetByLabel("Height").FillAsync(side);
            await page.Locator(".painter .tiles").PressAsync("ArrowRight");
            await Time(page, $"sketch {side}x{side}", ["Enter", "Delete"], isHeld: false);
        }

        await page.GotoAsync("/studio/scenario");
        foreach (var name in BundledScenarios.Names)
        {
            await page.GetByText("Open…").ClickAsync();
            await page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();
            await page.Locator("dialog").WaitForAsync(new() { State = WaitForSelectorState.Detached });
            await page.Locator(".plan").PressAsync("p");
            await Time(page, $"scenario {name}", ["ArrowRight", "ArrowLeft"], isHeld: true);
        }
    }

    // In a scenario, keys that are held are one drag.
    private static async Task Time(IPage page, string label, string[] keys, bool isHeld)
    {
        List<double> all = [];
        for (var edit = 0; edit < WarmUp + Edits; edit++)
        {
            await Task.Delay(Pause);
            await page.Locator("[aria-busy=false]").WaitForAsync();
            await page.EvaluateAsync(Stopwatch);
            await (isHeld ? page.Keyboard.DownAsync(keys[edit % 2]) : page.Keyboard.PressAsync(keys[edit % 2]));
            all.Add(await page.EvaluateAsync<double>("() => window.took"));
        }

        await Task.WhenAll(keys.Select(page.Keyboard.UpAsync));
        double[] times = [.. all.Skip(WarmUp).Order()];
        Console.WriteLine($"{label,-20} {times[Edits / 2],6:0} {times[(int)(0.95 * Edits) - 1],5:0} {times[^1],6:0}");
    }
}
