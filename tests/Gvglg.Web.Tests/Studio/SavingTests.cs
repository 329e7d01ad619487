using System.Text;
using System.Text.Json;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Studio.Scenarios;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

/// <summary>Save writes exactly what is shown, and changes nothing else.</summary>
internal sealed class SavingTests : StudioFixture
{
    private const string Yard = """
        // A yard
        {
          "size": [100.0, 40], /* in metres */
          "player": { "start": [2, 20], "goal": [98, 20] },
          "agents": [
            // The dogs
            { "position": [50, 20], "range": 4, "damage": 2, "accuracy": 0.50 }, // Rex
            { "position": [70, 30], "range": 4, "damage": 1, "accuracy": 0.50 } // Fido
          ],
        }
        """;

    [Test]
    public async Task AGameKeepsItsBytesOnEitherDiskAndAnEmptiedOneIsANewGame()
    {
        var text = $"# caf\u00E9\n{Hall.Game}".ReplaceLineEndings("\r\n");
        var bytes = Encoding.Latin1.GetBytes(text);
        var page = await Screen("game");
        await Expect(Part(page, "tally")).ToHaveTextAsync("No problems");
        await Upload(page, "mine.txt", bytes);
        Assert.That(await Download(page), Is.EqualTo(bytes));

        await Click(page, "Save");
        await page.GetByLabel("File name").FillAsync("diver v1.2");
        await page.Keyboard.PressAsync("Enter");
        await IsTitled(page, "diver v1.2.txt");
        await page.ReloadAsync();
        await Retype(page, "scoreChange=1", "scoreChange=2");
        await Save(page);
        var edited = Encoding.Latin1.GetBytes(text.Replace("scoreChange=1", "scoreChange=2"));
        Assert.That(File.ReadAllBytes(Studio.PathOf("diver v1.2.txt")), Is.EqualTo(edited));

        await page.GetByLabel("The game in VGDL").FillAsync("");
        await page.Keyboard.InsertTextAsync(Hall.Game);
        await page.Keyboard.PressAsync("Control+s");
        await Expect(page.GetByLabel("File name")).ToBeVisibleAsync();
        Assert.That(File.ReadAllBytes(Studio.PathOf("diver v1.2.txt")), Is.EqualTo(edited));
    }

    [Test]
    public async Task ANewGameGetsAPlainLevelThatIsProposedBesideIt()
    {
        Put("games/diver_lvl0.txt", Hall.Level);
        var page = await Screen("game");
        await Expect(Part(page, "about")).ToHaveTextAsync("zelda_lvl0.txt");
        await Click(page, "New");
        await Expect(Part(page, "about")).ToContainTextAsync("game_lvl0.txt");
        await Expect(Part(page, "tally")).ToHaveTextAsync("No problems");
        await Expect(Part(page, "generators")).ToHaveTextAsync("randomconstructivesearchdesigner");
        await Retype(page, "        w > floor wall\n", "\n");
        await SaveAs(page, "games/diver.txt");

        await page.GotoAsync("/studio/level");
        await Click(page, "Open…");
        await Click(page, "empty");
        await IsTitled(page, "empty.txt");
        await Click(page, "wall");
        await Click(page, "Save");
        await Expect(page.GetByLabel("File name")).ToHaveValueAsync("diver_lvl1.txt");
        await page.Keyboard.PressAsync("Enter");
        await IsTitled(page, "diver_lvl1.txt");
        Assert.That(Read("games/diver_lvl1.txt"), Does.StartWith("wwwwwwwwwwwwwww\nw.............w\n"));

        // A plain file would lose the blank column.
        await page.EvaluateAsync(
            "async () => (await import('/assets/studio/workspace.js')).level.set({ rows: ['Ac '], locks: [] })");
        await Save(page);
        await Expect(Part(page, "game")).ToContainTextAsync("with a mapping of its own");
        Assert.That(Read("games/diver_lvl1.txt"), Does.EndWith("c > floor coin\n\nLevelDescription\nAc \n"));
    }

    [Test]
    public async Task ALevelKeepsItsOwnMappingWhateverBecomesOfTheGame()
    {
        var page = await Walk(OwnMapping);
        await Retype(page, "g > floor goal", "g > floor trap");
        await PaintWith(page, "wall");
        await Expect(Part(page, "reason")).ToContainTextAsync("wins in 2 moves");
        await Drag(page, (1, 2));

        await page.GotoAsync("/studio/game");
        await Click(page, "Open…");
        await Click(page, "frogs");
        await Expect(Notices(page)).ToContainTextAsync("walk_lvl0.txt stays open, since it is not saved");
        await page.GotoAsync("/studio/level");
        await Expect(Part(page, "trouble")).ToContainTextAsync("unknown sprite");
        await Save(page);
        var edited = OwnMapping.Replace("x...x", "xx..x");
        Assert.That(Read("walk_lvl0.txt"), Is.EqualTo(edited));

        await OpenFile(page, "walk_lvl0.txt");
        Assert.That(await Download(page), Is.EqualTo(Encoding.UTF8.GetBytes(edited)));
    }

    [Test]
    public async Task ATypedValueIsTakenByWhateverComesNext()
    {
        Put("yard.json", Yard);
        var page = await Screen("scenario");
        await IsTitled(page, "warehouse.json");
        await OpenFile(page, "yard.json");
        await page.GetByLabel("Selected").SelectOptionAsync("agents[0]");
        var damage = page.GetByLabel("Damage");
        await damage.FillAsync("5");
        await Save(page);
        Assert.That(Read("yard.json"), Is.EqualTo(Yard.Replace("\"damage\": 2", "\"damage\": 5")));

        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.Locator(".state")).ToHaveTextAsync("edited");
        await Expect(damage).ToHaveValueAsync("2");
        await damage.FillAsync("-1");
        await Click(page, "Save");
        await Expect(page.Locator(".toast")).ToContainTextAsync("Not saved. Damage:");

        await damage.FillAsync("7");
        await page.Locator("[data-thing='agents[1]']").DragToAsync(page.Locator("[data-thing='player.goal']"));
        await Save(page);
        Assert.That(Scenario.Load(Studio.PathOf("yard.json")).Agents.Select(agent => (agent.Damage, agent.Position.Y)),
            Is.EqualTo([(7, 20), (1, 20)]));
    }

    [Test]
    public async Task ASaveDuringTuningStopsItAndWritesItsBest()
    {
        var page = await Screen("scenario");
        await IsTitled(page, "warehouse.json");
        await SaveAs(page, "tuned.json");
        var before = Read("tuned.json");

        // The run goes on for ever after its first report.
        await page.EvaluateAsync("""
            () => {
              const real = fetch;
              window.fetch = async (address, options) => {
                if (!address.endsWith('/tune')) return real(address, options);
                const { scenario } = JSON.parse(options.body);
                const asked = { ...options, body: JSON.stringify({ scenario }) };
                const { score } = await (await real('/studio/api/scenario/score', asked)).json();
                const part = { iterations: 1, mostIterations: 9, changes: { 'agents[0].damage': 77 }, score };
                const line = new TextEncoder().encode(`${JSON.stringify({ part })}\n`);
                return new Response(new ReadableStream({ start: (stream) => stream.enqueue(line) }));
              };
            }
            """);
        await page.GetByLabel("Target difficulty").FillAsync("max");
        await Button(page, "Tune").DblClickAsync();
        await Expect(Part(page, "tuning")).ToContainTextAsync("the best so far is");
        await Save(page);

        await Expect(Part(page, "tuning")).ToContainTextAsync("is kept");
        Assert.That((before.Contains("\"damage\": 77"), Read("tuned.json").Contains("\"damage\": 77")),
            Is.EqualTo((false, true)));
    }

    [Test]
    public async Task AScenarioKeepsItsCommentsAndOpensAgainWithItsFault()
    {
        Put("yard.json", Yard);
        var page = await Screen("scenario");
        await IsTitled(page, "warehouse.json");
        await OpenFile(page, "yard.json");
        await page.GetByLabel("Width").FillAsync("60");
        await page.GetByLabel("Selected").SelectOptionAsync("agents[0]");
        await Click(page, "Delete");
        await Click(page, "Add agent");
        await Save(page);
        Assert.That(Read("yard.json"), Does.StartWith("""
            // A yard
            {
              "size": [60, 40], /* in metres */
              "player": { "start": [2, 20], "goal": [98, 20] },
              "agents": [
                // The dogs
                { "position": [70, 30], "range": 4, "damage": 1, "accuracy": 0.50 }, // Fido
                { "position": [
            """).And.EndWith(" }\n  ],\n}"));

        await Click(page, "New");
        await IsTitled(page, "scenario.json");
        await OpenFile(page, "yard.json");
        await Expect(Part(page, "fault")).ToContainTextAsync("Agent 1, X: it must be from 0 to 60");
        var (plan, faulty) = (page.Locator(".plan"), page.Locator(".plan .faulty"));
        Assert.That((await faulty.BoundingBoxAsync())!.X, Is.LessThan((await plan.BoundingBoxAsync())!.Width));
    }

    [Test]
    public async Task AnyEditOfAScenarioIsWrittenAsValidJsonThatHasIt()
    {
        var page = await Screen("sketch");
        var written = await page.EvaluateAsync<string[][]>(
            """
            async (texts) => {
              const { rewrite } = await import('/assets/studio/json-text.js');
              const values = [{}, { a: [] }, { b: 1 }, { a: [2] }, { a: [1, 2, [3]], c: { d: '//' } }, { a: null }];
              values.push({ a: [{ e: 1 }, { e: 2 }], b: 1 });
              return texts.flatMap((text) => values.map((value) => [rewrite(text, value), JSON.stringify(value)]));
            }
            """,
            new[]
            {
                "{}", "{ \"a\": [ ] }", "{ // x\n}", "{\"a\":[1,2]}",
                "{ \"a\": [1 // x\n, 2, /* , ] */ ], // y\n \"b\": 1 // z\n} // end",
                "{ /* x */ \"b\": 1.0, // y\n // z\n \"a\": [ // w\n 1, 2] }",
            });

        foreach (var pair in written)
        {
            var (read, wanted) = (LenientJson(pair[0]), LenientJson(pair[1]));
            Assert.That(JsonElement.DeepEquals(read, wanted), pair[0]);
        }

        static JsonElement LenientJson(string text) =>
            ScenarioData.Parse(text, text, map: null).File;
    }

    [Test]
    public async Task ASketchIsSavedAsShownAndOpensAgainWithItsSchemeAndItsFault()
    {
        Put("map.txt", "\r\n B..R \r\n R..B\r\n");
        var page = await Screen("sketch");
        await OpenFile(page, "map.txt");
        await Expect(Part(page, "guess")).ToBeVisibleAsync();
        await page.GetByLabel("Preset").SelectOptionAsync("3c");
        await page.GetByLabel("Width").FillAsync("5");
        await Save(page);
        Assert.That(Read("map.txt"), Is.EqualTo("\r\n B..R. \r\n R..B.\r\n"));

        await page.GetByLabel("Width").FillAsync("20");
        await Drag(page, (1, 0));
        await page.GetByLabel("Height").FillAsync("20");
        await Click(page, "Resource");
        await Click(page, "Fill");
        await Drag(page, (10, 10));
        await Save(page);
        Assert.That(Read("map.txt"), Does.StartWith($"\r\n B#{new string('R', 18)} \r\n"));

        await Click(page, "New");
        await page.GetByLabel("Preset").SelectOptionAsync("");
        await Expect(Part(page, "faults")).ToHaveTextAsync("It needs 1 of B, and has 0.");
        await OpenFile(page, "map.txt");
        await Expect(Part(page, "faults")).ToContainTextAsync("200 special tiles");
        await Expect(page.GetByLabel("Preset")).ToHaveValueAsync("3c");
        await Expect(Part(page, "guess")).ToBeHiddenAsync();
    }
}
