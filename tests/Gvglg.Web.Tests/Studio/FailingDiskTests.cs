using System.Diagnostics;
using System.Text.RegularExpressions;
using Gvglg.Competition.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

/// <summary>Saving where the disk refuses. Bubblewrap gives the server such folders, which bind even root.</summary>
internal sealed class FailingDiskTests : BrowserFixture
{
    private const int PageBytes = 4096;

    [Test]
    public async Task AReadOnlyFolderAndAFullDiskLoseNeitherTheFileNorTheWork()
    {
        Needs.Sandbox();
        using var scratch = new ScratchFolder();
        var locked = Path.GetDirectoryName(scratch.Write("locked/walk.txt", Hall.Game))!;
        var small = Directory.CreateDirectory(scratch.PathOf("small")).FullName;
        string[] arguments =
        [
            "--dev-bind", "/", "/", "--ro-bind", locked, locked, "--size", $"{PageBytes}", "--tmpfs", small,
            "dotnet", Path.Combine(AppContext.BaseDirectory, "gvglg.dll"), "serve", scratch.Root, "--port", "0",
        ];
        var start = new ProcessStartInfo("bwrap", arguments) { RedirectStandardOutput = true };
        start.RedirectStandardError = true;
        using var server = Process.Start(start)!;
        try
        {
            var address = (await server.StandardOutput.ReadLineAsync())!.Split(' ')[^1];
            var page = (await Window(new Uri(address))).Pages[0];
            await page.GotoAsync("/studio/game");
            await Expect(Part(page, "tally")).ToHaveTextAsync("No problems");

            // The one page that this disk has goes to the first save.
            await SaveAs(page, "small/zelda.txt");
            await FailToSave(page, "small", "zelda.txt", "No space left on device");
            await FailToSave(page, "locked", "walk.txt", "Read-only file system");
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static async Task FailToSave(IPage page, string folder, string file, string reason)
    {
        var editor = page.GetByLabel("The game in VGDL");
        await Open();
        var text = await editor.InputValueAsync();
        await editor.FillAsync($"# mine\n{text}");
        await Click(page, "Save");
        await Expect(page.Locator(".notices")).ToContainTextAsync($"was not saved. {folder}/{file}: {reason}.");
        await Expect(page.Locator(".state")).ToHaveTextAsync("edited");

        await Open();
        await Expect(editor).ToHaveValueAsync(text);
        await Click(page, "Undo");
        await Expect(editor).ToHaveValueAsync(new Regex("^# mine"));

        async Task Open()
        {
            await Click(page, "Open…");
            await page.Locator(".crumbs button").First.ClickAsync();
            await page.Locator(".entries").GetByText(folder).ClickAsync();
            await page.Locator(".entries").GetByText(file).ClickAsync();
            await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
        }
    }
}
