using System.Globalization;
using System.Text.Json.Nodes;
using Gvglg.Evaluation.Difficulty;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

internal sealed class ScenarioScreenTests : BrowserFixture
{
    // The straight way passes the agent, for 4.4. The obstacle stands aside.
    private const string Corridor = """
        {
          "size": [100, 40],
          "player": { "start": [2, 20], "goal": [98, 20] },
          "agents": [{ "position": [50, 20], "range": 4, "damage": 2, "accuracy": 0.5 }],
          "obstacles": [{ "position": [30, 5], "size": [6, 8] }]
        }
        """;

    private const string EveryField = """
        {
          "version": 1, "name": "A \"yard\" <b>é</b>", "description": "See http://a/b", "map": "../yard.map", "clearance": 0, "crowd": "all",
          "player": { "speed": 2, "path": [[0.5, 0.5], [5.5, 0.5]] },
          "agents": [{ "name": "dog", "position": [3, 0.5], "waypoints": [[1, 2.5]], "speed": 0.1, "range": 1.23456789, "damage": 1, "accuracy": 1 }],
          "obstacles": [{ "name": "bin", "position": [5, 2], "size": [0.5, 0.5], "angle": 0, "fixed": false }],
          "areas": [{ "name": "all", "position": [3, 1.5], "size": [6, 3], "move": true, "turn": false, "bounds": { "range": [1, 2] } }],
          "bounds": { "damage": [1, 5] }
        }
        """;

    [Test]
    public async Task DraggingAnObstacleRedrawsThePathAndKeysBlockIt()
    {
        await using var atelier = await Atelier.Open();
        var page = await Open(atelier, "corridor.json", Corridor);
        var (difficulty, path) = (Part(page, "difficulty"), page.Locator(".plan .path"));
        await Expect(difficulty).ToHaveTextAsync("4.4");
        await Expect(path).ToHaveAttributeAsync("points", "2,20 98,20");

        await page.Locator("[data-thing='obstacles[0]']").HoverAsync();
        await page.Mouse.DownAsync();
        var agent = (await page.Locator("[data-thing='agents[0]']").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(agent.X - 40, agent.Y + 12, new() { Steps = 5 });
        await Expect(path).Not.ToHaveAttributeAsync("points", "2,20 98,20");
        await Expect(difficulty).Not.ToHaveTextAsync("4.4");
        await page.Mouse.UpAsync();
        await Click(page, "Undo");
        await Expect(difficulty).ToHaveTextAsync("4.4");

        var corner = (await page.Locator("[data-grip='1,1']").BoundingBoxAsync())!;
        await page.Locator("[data-grip='1,1']").HoverAsync();
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(corner.X + 100, corner.Y + 100);
        await Expect(page.GetByLabel("Width")).Not.ToHaveValueAsync("6");
        await page.Keyboard.PressAsync("Escape");
        await page.Mouse.UpAsync();
        await page.Keyboard.PressAsync("Shift+ArrowRight");
        await Expect(page.GetByLabel("Width")).ToHaveValueAsync("6.5");

        await page.GetByLabel("X", new() { Exact = true }).FillAsync("98");
        await page.GetByLabel("Y", new() { Exact = true }).FillAsync("15.7");
        await page.Locator(".plan").PressAsync("ArrowDown");
        await page.ReloadAsync();
        await Expect(Part(page, "fault")).ToHaveTextAsync("The way is blocked. The goal: [98, 20] is inside an obstacle.");
        await page.Locator(".plan").PressAsync("p");
        await page.Keyboard.PressAsync("Delete");
        await Expect(difficulty).ToHaveTextAsync("4.4");
    }

    [Test]
    public async Task ATunedScenarioIsSavedAsTheCommandLineScoresItAndUndoneInOneStep()
    {
        await using var atelier = await Atelier.Open();
        var page = await Visit(atelier.Site, "/studio/scenario");
        var before = await Settled(page);

        await page.GetByLabel("Target difficulty").FillAsync("40");
        await Click(page, "Tune");
        await Expect(Part(page, "tuning")).ToContainTextAsync("Reached");
        var tuned = await Settled(page);
        await SaveAs(page, "tuned.json");

        Assert.That(tuned, Is.EqualTo(40).Within(1).Percent.And.EqualTo(Scored(atelier.PathOf("tuned.json"))).Within(0.00501));
        await Click(page, "Undo");
        Assert.That(await Settled(page), Is.EqualTo(before));
        await Expect(Button(page, "Undo")).ToBeDisabledAsync();
    }

    [Test]
    public async Task StoppingKeepsTheBestSoFarAndASavedBundledMapNeedsNoOtherFile()
    {
        await using var atelier = await Atelier.Open();
        var page = await Visit(atelier.Site, "/studio/scenario");
        await Click(page, "Open…");
        await Click(page, "dungeon");
        await Expect(page.Locator(".title h1")).ToHaveTextAsync("dungeon.json");
        var before = await Settled(page);

        await page.GetByLabel("Target difficulty").FillAsync("1e9");
        await Click(page, "Tune");
        await Expect(Part(page, "tuning")).ToContainTextAsync("the best so far is");
        await Click(page, "Stop");

        await Expect(Part(page, "tuning")).ToContainTextAsync("is kept");
        var kept = await Settled(page);
        await SaveAs(page, "hard.json");
        Assert.That(kept, Is.GreaterThan(before).And.EqualTo(Scored(atelier.PathOf("hard.json"))).Within(0.1).Percent);
    }

    [Test]
    public async Task OpeningAndSavingLosesNoField()
    {
        await using var atelier = await Atelier.Open();
        File.WriteAllText(atelier.PathOf("yard.map"), "type octile\nheight 3\nwidth 6\nmap\n......\n..@@..\n......\n");
        Directory.CreateDirectory(atelier.PathOf("yards"));
        var page = await Open(atelier, "yards/first.json", "// A comment\n" + EveryField);

        await page.GetByLabel("Selected").SelectOptionAsync("agents[0]");
        await page.GetByLabel("Damage").FillAsync("3");
        await Click(page, "Save");
        await Expect(page.Locator(".toast")).ToHaveTextAsync("Saved yards/first.json");

        var saved = File.ReadAllText(atelier.PathOf("yards/first.json"));
        Assert.That(saved, Is.EqualTo("// A comment\n" + EveryField.Replace("\"damage\": 1,", "\"damage\": 3,")));
        Assert.That(await Settled(page), Is.EqualTo(Scored(atelier.PathOf("yards/first.json"))).Within(0.1).Percent);
    }

    [Test]
    public async Task TheBundledScenariosScoreAsOnTheCommandLineAtRestAndWhileDragged()
    {
        await using var atelier = await Atelier.Open();
        foreach (var name in BundledScenarios.Names)
        {
            var (scenario, printed) = (await atelier.Call("scenario/sample", new { name }), Scored(name));
            foreach (var dragged in new int?[] { null, 0, 0, -1 })
            {
                var answer = await atelier.Call("scenario/score", new { scenario, dragged });
                Assert.That((double)answer["score"]!["difficulty"]!, Is.EqualTo(printed).Within(1e-5));
            }
        }
    }

    [Test]
    public async Task WhatIsMalformedOrTooLargeIsRefusedByName()
    {
        await using var atelier = await Atelier.Open();
        const string Crate = """{ "position": [30, 5], "size": [6, 8] }""";
        (string Text, string Message)[] files =
        [
            ("[]", "it must be an object"),
            (Corridor[..^1], "this is not valid JSON"),
            (Corridor.Replace("0.5", "7"), "agents[0].accuracy"),
            (Corridor.Replace(Crate, string.Join(',', Enumerable.Repeat(Crate, 2001))), "up to 2,000 obstacles"),
        ];
        foreach (var (text, message) in files)
        {
            Assert.That(await atelier.Refusal("scenario/read", new { text, Name = "a.json" }), Does.Contain(message));
        }

        var restless = new { File = JsonNode.Parse(Corridor.Replace("\"range\"", "\"waypoints\": [[50, 21], [50, 20]], \"speed\": 9000, \"range\"")) };
        Assert.That((string?)(await atelier.Call("scenario/score", new { Scenario = restless }))["fault"], Does.Contain("more than 100,000 times"));
        Assert.That(await atelier.Refusal("scenario/tune", new { Scenario = restless, Target = "5", Seed = 1 }), Does.Contain("more than 100,000 times"));
        Assert.That(await atelier.Refusal("scenario/tune", new { Scenario = restless, Target = "-1", Seed = 1 }), Does.Contain("min, max or a number"));
        Assert.That(await atelier.Refusal("scenario/score", new { Scenario = new { File = JsonNode.Parse(EveryField) } }), Does.Contain("no file"));
    }

    private static double Scored(string scenario) => CommandLine.Run("difficulty", "score", scenario, "--json").Json.GetProperty("difficulty").GetDouble();

    /// <summary>The difficulty on show, once no answer is awaited.</summary>
    private static async Task<double> Settled(IPage page) =>
        double.Parse(await page.Locator("[data-part=difficulty][aria-busy=false]").InnerTextAsync(), CultureInfo.InvariantCulture);

    private async Task<IPage> Open(Atelier atelier, string path, string text)
    {
        File.WriteAllText(atelier.PathOf(path), text);
        var page = await Visit(atelier.Site, "/studio/scenario");
        await Settled(page);
        await Click(page, "Open…");
        foreach (var name in path.Split('/'))
        {
            await Click(page, name);
        }

        await Expect(page.Locator(".title h1")).ToHaveTextAsync(Path.GetFileName(path));
        return page;
    }
}
