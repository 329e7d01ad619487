using System.Globalization;
using System.Text.Json.Nodes;
using Gvglg.Studio.Sketches;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

internal sealed class SketchScreenTests : BrowserFixture
{
    private static readonly string[] Six = ["fs", "fa", "fe", "bs", "ba", "be"];
    private static readonly SchemeText Plain = new("B", "R", "", "");

    [Test]
    public async Task ASketchIsPaintedMendedImprovedAndSaved()
    {
        await using var atelier = await Atelier.Open();
        var page = await Visit(atelier.Site, "/studio/sketch");
        var (verdict, area) = (Part(page, "verdict"), page.Locator("[data-measure=fa] output"));
        await Expect(verdict).ToHaveTextAsync("Playable");
        var first = await area.InnerTextAsync();

        await Drag(page, (3, 0), (3, 7));
        await Expect(Part(page, "faults")).ToHaveTextAsync("Walls cut 1 B and 2 R off from the rest.");
        await Expect(area).ToHaveTextAsync("1.00");
        await Click(page, "Lock");
        await Drag(page, (0, 0), (7, 1));
        await Click(page, "Make it playable");
        await Expect(page.Locator(".toast")).ToHaveTextAsync("Changed 1 tile.");
        await page.ReloadAsync();
        await Expect(verdict).ToHaveTextAsync("Playable");
        await Expect(area).Not.ToHaveTextAsync(first);

        var offer = page.Locator(".thumb", new() { Has = page.GetByText("Resource safety", new() { Exact = true }) });
        var promised = (await offer.Locator(".pass").InnerTextAsync()).Split(' ')[^1];
        await offer.ClickAsync();
        await page.Mouse.MoveAsync(0, 0);
        await Expect(page.Locator("[data-measure=fs] output")).ToHaveTextAsync(promised);
        await SaveAs(page, "map.txt");

        Assert.That(File.ReadAllText(atelier.PathOf("map.txt")), Does.StartWith("B..#....\n.R.#.R..\n"));
        var scored = CommandLine.Run("sketch", "score", atelier.PathOf("map.txt"), "--json").Json;
        foreach (var name in Six)
        {
            var shown = await page.Locator($"[data-measure={name}] output").InnerTextAsync();
            Assert.That(double.Parse(shown, CultureInfo.InvariantCulture), Is.EqualTo(scored.GetProperty(name).GetDouble()).Within(0.00501));
        }
    }

    [Test]
    public async Task AnOpenedFileGetsASchemeOfItsLettersAndADetailedMap()
    {
        await using var atelier = await Atelier.Open();
        File.WriteAllText(atelier.PathOf("crypt.txt"), "X.E.T.E.T\r\nT.E.T.E.X\r\n");
        var page = await Visit(atelier.Site, "/studio/sketch");

        await Click(page, "Open…");
        await Click(page, "crypt.txt");
        await page.GetByText("Detailed map", new() { Exact = true }).ClickAsync();

        await Expect(page.GetByLabel("Tile counts")).ToHaveValueAsync("X=2,E=4,T=4-6");
        await Expect(page.GetByLabel("Style")).ToHaveValueAsync("Dungeon");
        await Expect(page.GetByAltText("The detailed map")).ToHaveJSPropertyAsync("naturalWidth", 9 * 8 * 7);
        await page.GetByLabel("Objective").FillAsync("fq");
        await Expect(Part(page, "faults")).ToContainTextAsync("Cannot read the objective 'fq'");
    }

    [Test]
    public async Task TheMeasuresAndTheDetailedMapAreThoseOfTheCommandLine()
    {
        await using var atelier = await Atelier.Open();
        string[] rows = ["X..#.T#.", ".E...T#T", "##.#..##", "T..#E..X"];
        File.WriteAllLines(atelier.PathOf("map.txt"), rows);

        var view = await atelier.Call("sketch/score", new SketchRequest(rows, [], Plain with { References = "X,E", Targets = "T" }));
        var detail = await atelier.Call("sketch/detail", new { rows, Style = "Dungeon", Seed = 3 });

        var printed = CommandLine.Run("sketch", "score", atelier.PathOf("map.txt"), "--reference", "XE", "--target", "T", "--json").Json;
        Assert.That(Six.Select(name => (double)view["measures"]![name]!), Is.EqualTo(Six.Select(name => printed.GetProperty(name).GetDouble())));
        Assert.That(view["cutOff"]!.AsArray().GetValues<int>(), Is.EqualTo([7, 15]));
        var detailed = CommandLine.Run("sketch", "detail", atelier.PathOf("map.txt"), "--style", "dungeon", "--seed", "3").Out;
        Assert.That((string?)detail["text"], Is.EqualTo(detailed));
    }

    [Test]
    public async Task AnySketchWithinTheLimitsIsAnsweredAndAnyOtherRefused()
    {
        await using var atelier = await Atelier.Open();
        foreach (var rows in new string[][] { ["#"], ["."], ["B"], ["R#R"] })
        {
            var request = new SketchRequest(rows, [-1, 99], Plain, Explorer: 7);
            Assert.That((await atelier.Call("sketch/score", request))["warnings"], Is.InstanceOf<JsonArray>().And.Not.Empty);
            Assert.That((await atelier.Run("sketch/suggest", request))[^1]["result"], Is.Not.Null);
        }

        (SketchRequest Request, string Message)[] refused =
        [
            (new([new string('.', 65)], [], Plain), "up to 64 tiles a side"),
            (new([.. Enumerable.Repeat(new string('B', 60), 4)], [], Plain), "200 special tiles"),
            (new(["B.", "?."], [], Plain), "'?' is not a tile"),
            (new([], [], Plain), "is empty"),
            (new(["B."], [], Plain with { References = "1" }), "one or more letters"),
            (new(["B."], [], Plain with { Counts = "B=3" }), "do not fit"),
            (new(["B."], [], Plain with { Counts = "B=0-9999" }), "200 special tiles"),
            (new(["B."], [], Plain with { Objective = string.Join('+', Enumerable.Repeat("fa", 50)) }), "120 characters"),
        ];
        foreach (var (request, message) in refused)
        {
            Assert.That(await atelier.Refusal("sketch/suggest", request), Does.Contain(message));
        }
    }
}
