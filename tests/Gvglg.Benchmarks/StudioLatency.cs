using System.Text.Json;
using Gvglg.Games;
using Gvglg.Site;
using Gvglg.Studio;
using Gvglg.Web.Tests;
using Microsoft.Playwright;

namespace Gvglg.Benchmarks;

/// <summary>In Chromium, the time from a click on the studio's level to the frame that shows its new measures and overlays.</summary>
internal static class StudioLatency
{
    private const int Edits = 60;
    private const int WarmUp = 4;
    private const int LargeSide = 100;
    private const double Target = 100;

    // Long enough for the simulated players to be at work on the last edit when the next one comes.
    private const int Pause = 300;

    // The canvas is drawn in the frame after the measures arrive, and a task queued in that frame runs once it is painted.
    private const string Stopwatch = """
        () => {
          window.took = new Promise((resolve) => addEventListener('pointerdown', (click) => new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - click.timeStamp)));
          }).observe(document.querySelector('[data-part=figures]'), { childList: true }), { once: true, capture: true }));
        }
        """;

    private const string Open = """
        async ([name, text, rows]) => {
          const { checkGame, game, level } = await import('/assets/studio/workspace.js');
          game.open(text, name);
          await checkGame();
          level.open({ rows: JSON.parse(rows), locks: [] }, 'level.txt');
        }
        """;

    /// <summary>Edits each game's last level, then the first game's repeated to the studio's largest size. True if 95% of each are in time.</summary>
    public static async Task<bool> Print(IReadOnlyList<string> games)
    {
        var settings = new SiteSettings();
        await using var site = await WebSite.Start(settings, new PlayingSite(), new StudioSite(settings));
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = ChromiumPath.Find() });
        var cases = games.Select(game => (Game: game, Rows: BundledGames.LevelTexts(game)[^1].TrimEnd('\n').Split('\n'))).ToList();
        cases.Add((cases[0].Game, Enlarged(cases[0].Rows)));
        Console.WriteLine("game         tiles     median   95%  worst (ms)");
        var isInTime = true;
        foreach (var (game, rows) in cases)
        {
            await using var window = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1280, Height = 800 } });
            var page = await window.NewPageAsync();
            await page.GotoAsync(new Uri(site.Url, "studio/level").ToString());
            await page.Locator(".palette button").First.WaitForAsync();
            await page.EvaluateAsync(Open, new[] { game, BundledGames.GameText(game), JsonSerializer.Serialize(rows) });
            await page.ReloadAsync();
            var times = await Edit(page);
            var usual = times[(int)(0.95 * Edits) - 1];
            Console.WriteLine($"{game,-12} {$"{rows[0].Length}x{rows.Length}",-9} {times[Edits / 2],6:0} {usual,5:0} {times[^1],6:0}");
            isInTime &= usual <= Target;
        }

        return isInTime;
    }

    /// <summary>Repeats the inside of a level, so that the copies are joined, with one avatar among them.</summary>
    private static string[] Enlarged(string[] rows)
    {
        var (width, height) = (rows[0].Length - 2, rows.Length - 2);
        char TileAt(int x, int y) => rows[1 + (y % height)][1 + (x % width)] is var tile && tile == 'A' && (x >= width || y >= height) ? '.' : tile;
        return [.. Enumerable.Range(0, LargeSide).Select(y => string.Concat(Enumerable.Range(0, LargeSide).Select(x => TileAt(x, y))))];
    }

    /// <summary>Paints and erases one tile in turn, with every overlay on, and returns the times in order.</summary>
    private static async Task<List<double>> Edit(IPage page)
    {
        await page.Locator("[data-part=figures] dd").First.WaitForAsync();
        foreach (var overlay in await page.Locator(".extras input").AllAsync())
        {
            await overlay.CheckAsync();
        }

        var easel = (await page.Locator(".easel").BoundingBoxAsync())!;
        var (x, y, times) = (easel.X + (easel.Width / 2), easel.Y + (easel.Height / 2), new List<double>());
        await page.Locator(".palette button").Last.ClickAsync();
        await page.Mouse.ClickAsync(x, y, new() { Button = MouseButton.Right });
        for (var edit = 0; edit < WarmUp + Edits; edit++)
        {
            await Task.Delay(Pause);
            await page.Locator("[data-part=figures]:not([aria-busy])").WaitForAsync();
            await page.EvaluateAsync(Stopwatch);
            await page.Mouse.ClickAsync(x, y, new() { Button = edit % 2 == 0 ? MouseButton.Left : MouseButton.Right });
            times.Add(await page.EvaluateAsync<double>("() => window.took"));
        }

        return [.. times.Skip(WarmUp).Order()];
    }
}
