using System.Text.Json;
using System.Text.Json.Nodes;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Site.Playing;
using Gvglg.Studio;
using Gvglg.Studio.Files;
using Gvglg.Studio.Games;
using Gvglg.Studio.Levels;
using Gvglg.Vgdl;

namespace Gvglg.Web.Tests;

/// <summary>What the Game and Level screens are told.</summary>
internal sealed class StudioAnswerTests
{
    private static readonly GameText Walk = new("walk.txt", Hall.Game);

    [Test]
    public async Task DiagnosticsAndAnalysisAreThoseOfCheckAndDescribe()
    {
        await using var atelier = await Atelier.Open();
        var typo = Walk with { Text = Hall.Game.Replace("stepBack", "stepBak").Replace("invisible", "invisibel") };
        var check = Printed("check", atelier.Scratch.Write("typo.txt", typo.Text));
        var describe = Printed("describe", atelier.Scratch.Write("walk.txt", Walk.Text));

        Assert.That(Fields((await atelier.Call("game/check", typo))["diagnostics"], "severity", "line", "column", "message"),
            Has.Count.EqualTo(3).And.EqualTo(Fields(check["diagnostics"], "severity", "line", "column", "message")));
        Assert.That((await atelier.Call("game/check", Walk))["analysis"]!["summary"]!["sprites"]!.ToJsonString(),
            Is.EqualTo(describe["sprites"]!.ToJsonString()));
    }

    [Test]
    public async Task MeasuresAndVerdictsAreThoseOfEvaluate()
    {
        await using var atelier = await Atelier.Open();
        var request = new LevelRequest(Walk, new LevelData(["wwwwwww", "wA...gw", "w..t..w", "wwwwwww"], new() { ['t'] = ["floor", "trap"] }));
        var file = atelier.Scratch.Write("level.txt", (string)(await atelier.Call("level/write", request))["text"]!);
        var evaluate = Printed("evaluate", atelier.Scratch.Write("walk.txt", Walk.Text), file, "--seed", "0");
        var measures = await atelier.Call("level/measure", request);
        var parts = (await atelier.Run("level/try", request)).SkipLast(1).Select(line => line["part"]!).ToList();
        var (proof, report) = (parts[0]["proof"]!, parts.Single(part => part["report"] is not null));

        Assert.That(Fields(measures["figures"], "value"), Is.EqualTo(Fields(measures["figures"], "name").Select(name => $"{evaluate["map"]![name]}")));
        Assert.That(((string?)proof["reason"], (double)proof["path"]!["difficulty"]!),
            Is.EqualTo(((string?)evaluate["proof"], (double)evaluate["difficulty"]!)));
        Assert.That((double)measures["walk"]!["difficulty"]!, Is.Positive.And.EqualTo((double)evaluate["difficulty"]!).Within(1e-9), "the trap stands still");
        Assert.That(Fields(report["report"]!["constraints"], "name", "passed", "finding"),
            Is.EqualTo(Fields(evaluate["constraints"], "name", "passed", "finding")));
        Assert.That(Fields(report["players"], "name", "wins", "meanScore"), Is.EqualTo(Fields(evaluate["players"], "name", "wins", "meanScore")));
        Assert.That(parts.SelectMany(part => Fields(part["players"], "name")).Distinct(), Is.EquivalentTo(Controllers.BundledControllers.Names));
    }

    [TestCase("trap > Immovable", true)]
    [TestCase("trap > RandomNPC", false)]
    public async Task OnlyALevelWithoutDiceIsCalledImpossibleAndAnOldWinIsNotBelieved(string trap, bool isImpossible)
    {
        await using var atelier = await Atelier.Open();
        var game = Walk with { Text = Hall.Game.Replace("trap > Immovable", trap).Replace("avatar wall", "trap wall > stepBack\n        avatar wall") };
        var level = new LevelData(["wwwwwww", "wAwgt.w", "wwwwwww"], new() { ['t'] = ["trap"] });
        using var answer = await atelier.Begin("level/try", new Trial.Request(game, level, "0 1 1.0 1\nACTION_RIGHT\nACTION_RIGHT\n"));
        using var lines = new StreamReader(await answer.Content.ReadAsStreamAsync());
        var proof = JsonNode.Parse((await lines.ReadLineAsync())!)!["part"]!["proof"]!;

        Assert.That((proof["win"], (bool)proof["isImpossible"]!), Is.EqualTo(((JsonNode?)null, isImpossible)));
    }

    [Test]
    public void ALevelWithAMappingOfItsOwnKeepsItsMeaningAndCanStillBePaintedWithEverything()
    {
        var kit = new GameKit(GameDefinition.Parse(Hall.Game), []);
        var own = Level.Parse(kit.Description.Definition, "LevelMapping\n    w > goal\n    @ > avatar\n\nLevelDescription\n@gw\n");
        var data = LevelData.Of(own);
        var again = Level.Parse(own.Game, data.Read(kit).ToString());
        var palette = BrushSet.Of(kit, data.Mapping, default);

        Assert.That(Enumerable.Range(0, 3).Select(x => string.Concat(again.SpritesAt(x, 0))), Is.EqualTo(["avatar", "", "goal"]));
        Assert.That(palette.Tiles.Where(tile => tile.IsExtra).Select(tile => tile.Label), Is.SupersetOf(["wall", "goal"]));
        Assert.That(palette.Tiles.Select(tile => tile.Character), Is.Unique);
    }

    [Test]
    public void EveryBundledGameHasABrushForEachTileAndFilesThatTheStudioRecognises()
    {
        foreach (var name in BundledGames.Names)
        {
            AssertWorksOn(name, BundledGames.GameText(name), BundledGames.LevelTexts(name));
        }
    }

    private static void AssertWorksOn(string name, string text, IEnumerable<string> levels)
    {
        var kit = new GameKit(GameDefinition.Parse(text, name), []);
        Assert.That(FileKind.Named("game").Resembles(text), name);
        Assert.That(Analysis.Of(kit, default).Sprites.Count(sprite => sprite.Icon is not null), Is.Positive, name);
        foreach (var file in levels)
        {
            var level = Level.Parse(kit.Description.Definition, file);
            var brushes = BrushSet.Of(kit, LevelData.Of(level).Mapping, default).Tiles.Select(tile => tile.Character);
            var measures = Measures.Of(kit.Description, level);
            Assert.That(FileKind.Named("level").Resembles(file), name);
            Assert.That(string.Concat(level.Rows).Except(brushes.Append(' ')), Is.Empty, name);
            Assert.That((measures.Figures.Count, measures.Reach.Count(moves => moves == 0)), Is.EqualTo((6, kit.Description.PlayerCount)), name);
        }
    }

    private static JsonNode Printed(params string[] command) => JsonSerializer.SerializeToNode(CommandLine.Run([.. command, "--json"]).Json)!;

    private static List<string> Fields(JsonNode? list, params string[] names) =>
        [.. (list?.AsArray() ?? []).Select(item => string.Join('|', names.Select(name => item![name])))];
}
