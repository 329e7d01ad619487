using System.Text.Json;
using Gvglg.Sdk;
using Gvglg.Studio;
using Gvglg.Studio.Levels;
using Gvglg.Vgdl;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gvglg.Web.Tests.Studio;

/// <summary>A claim on the screen is true now.</summary>
internal sealed class ClaimTests : StudioFixture
{
    private const string TwoRight = "0 1 1.0 1\nACTION_RIGHT\nACTION_RIGHT\n";

    [Test]
    public async Task TheWinIsSavedWhereEvaluateTakesIt()
    {
        var page = await Walk();
        await PaintWith(page, "wall");
        await Drag(page, (2, 1));
        await Save(page);
        await Expect(Part(page, "kept")).ToContainTextAsync("kept in walk_lvl0.txt.actions");

        var evaluate = CommandLine.Run("evaluate", Studio.PathOf("walk.txt"), Studio.PathOf("walk_lvl0.txt"), "--json");
        Assert.That(evaluate.Json.GetProperty("proof").GetString(), Does.StartWith("the log wins in 4 moves"));

        var log = Read("walk_lvl0.txt.actions");
        await Drag(page, (2, 2));
        await Save(page);
        await Expect(Notices(page)).ToContainTextAsync("walk_lvl0.txt.actions does not win the level");
        Assert.That(Read("walk_lvl0.txt.actions"), Is.EqualTo(log));
    }

    [Test]
    public async Task ALevelOfAnotherGameSaysSoAndKeepsItsWin()
    {
        const string Theirs = "0 1 1.0 0\nACTION_UP\n";
        Put("other.txt", Hall.Game);
        Put("other_lvl0.txt", Hall.Level);
        Put("other_lvl0.txt.actions", Theirs);
        var page = await Walk();
        await page.GotoAsync("/studio/level");
        await OpenFile(page, "other_lvl0.txt");
        await Expect(Part(page, "kept")).ToContainTextAsync("Save keeps this win");
        await Save(page);
        await Expect(Notices(page)).ToContainTextAsync("other_lvl0.txt.actions was left alone");
        Assert.That(Read("other_lvl0.txt.actions"), Is.EqualTo(Theirs));

        await Click(page, "Open other.txt");
        await Expect(Part(page, "game")).ToHaveTextAsync("for other.txt");
    }

    [Test]
    public async Task AFavouriteClaimsOnlyAWinOfThePresentGame()
    {
        var page = await Walk();
        int[] none = [];
        var born = new { Level = new LevelData(["A.g"]), Win = TwoRight, Moves = 2, Parents = none, Changes = none };
        var answer = $"{JsonSerializer.Serialize(new { Part = born }, StudioApi.Json)}\n{{\"result\":{{}}}}\n";
        await page.RouteAsync("**/evolve/breed", route => route.FulfillAsync(new() { Body = answer }));
        await page.GotoAsync("/studio/evolve");
        await Click(page, "Start with new levels");
        await Expect(page.Locator(".caption")).ToContainTextAsync("won in 2 moves");
        await Click(page, "afresh");
        await Expect(page.Locator("dialog")).ToContainTextAsync("drops the 1 generation");

        await page.GotoAsync("/studio/game");
        await Retype(page, "goal avatar > killSprite", "goal avatar > stepBack");
        await page.GotoAsync("/studio/evolve");
        await page.GetByLabel("Level 1 is a favourite").ClickAsync();
        await Click(page, "Next generation");
        await Expect(page.Locator(".caption").First).ToContainTextAsync("Favourite · no win known");
        await Expect(Part(page, "outdated")).ToContainTextAsync("The game has changed");
        await Button(page, "Play").First.ClickAsync();
        await Reach(page, "ready");
        await Expect(page.Locator("dialog")).Not.ToContainTextAsync("proven win");
    }

    [Test]
    public async Task ASecondTabKnowsOfErrorsAndEveryPaneRecoversWithTheServer()
    {
        var first = await Walk();
        var page = await first.Context.NewPageAsync();
        var isDown = true;
        Task Gate(IRoute route) => isDown ? route.AbortAsync() : route.FallbackAsync();
        await page.RouteAsync("**/api/level/*", Gate);
        await page.RouteAsync("**/icon.svg", Gate);
        await page.GotoAsync("/studio/level");
        await Expect(Notices(page)).ToContainTextAsync("The server does not answer");
        await Expect(Part(page, "headline")).ToHaveTextAsync("No verdict");

        isDown = false;
        await Expect(Button(page, "wall")).ToBeVisibleAsync();
        await Expect(Part(page, "headline")).ToHaveTextAsync("Proven winnable");
        await Expect(Part(page, "figures")).ToContainTextAsync("in reach");
        await Expect(page.Locator(".studio")).Not.ToContainTextAsync("server");

        await Retype(first, "stepBack", "stepBak");
        await Expect(Part(page, "game")).ToHaveTextAsync("for walk.txt, as it last was without errors");
        await Retype(first, "stepBak", "stepBack");
        await Expect(Part(page, "game")).ToHaveTextAsync("for walk.txt");
    }

    [Test]
    public async Task AnEditOfTheAssistantKeepsTheMappingAndCountsMovesAsTheVerdictDoes()
    {
        var game = new GameText("walk", Hall.Game);
        var walled = OwnMapping.Replace("x@.gx\nx...x", "x@xgx\nx.x.x");
        var level = (await Studio.Call("level/read", new { game, Name = "a.txt", Text = walled }))["level"];
        var proposal = (await Studio.Run("assist/winnable", new { game, level }))[^1]["result"]!["proposal"]!;
        var trial = await Studio.Run("level/try", new { game, Level = proposal["level"] });
        var written = await Studio.Call("level/write", new { game, Level = proposal["level"], Original = walled });

        Assert.That((string?)proposal["gain"]!["after"], Is.EqualTo($"{trial[0]["part"]!["proof"]!["moves"]}"));
        Assert.That((string?)written["text"], Does.StartWith(OwnMapping.Split("xxxxx")[0]).And.Not.EqualTo(walled));
    }

    [Test]
    public void AWinThatIsLongerThanNeedBeIsCountedAsTheVerdictsSolverHasIt()
    {
        var game = new GameDescription(GameDefinition.Parse(Hall.Game));
        var dawdling = ActionLog.Parse("0 1 1.0 2\nACTION_NIL\nACTION_RIGHT\nACTION_RIGHT\n");

        var shortest = Trial.Shortest(game, Level.Parse(game.Definition, Hall.Level), dawdling, default);

        Assert.That(shortest.Moves, Has.Count.EqualTo(2));
    }

    [TestCase("zelda", false)]
    [TestCase("platformer", true)]
    public async Task SlicesIsOfferedOnlyForAGameThatItTakes(string name, bool isOffered)
    {
        var check = await Studio.Call("game/check", Atelier.Bundled(name));
        var offered = check["generators"]!.AsArray().GetValues<string>();
        var page = await Studio.User.Http.GetStringAsync($"/games/{name}/0");

        Assert.That((offered.Contains("slices"), page.Contains(">slices<")), Is.EqualTo((isOffered, isOffered)));
    }
}
