namespace Gvglg.Cli.Tests;

internal sealed class PlatformCommandTests
{
    private const string Corridor = """
        { "size": [100, 20], "player": { "start": [0, 10], "goal": [100, 10], "speed": 1 }, "bounds": { "damage": [1, 4] },
          "agents": [{ "position": [50, 10], "waypoints": [], "speed": 0, "range": 4, "damage": 2, "accuracy": 0.5 }], "obstacles": [] }
        """;

    [Test]
    public void ScorePrintsTheDifficultyAndDrawsTheHeatMap()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("s.json", Corridor);
        var outcome = CommandLine.Run("difficulty", "score", file, "--json", "--picture", file + ".png");
        Assert.That(outcome.Json.GetProperty("difficulty").GetDouble(), Is.EqualTo(4.4));
        Assert.That(File.ReadAllBytes(file + ".png")[1..4], Is.EqualTo("PNG"u8.ToArray()));
    }

    [TestCase("6", 0, 6, "")]
    [TestCase("min", 0, 2.2, "")]
    [TestCase("50", 1, 8.8, "the nearest is 8.8")]
    public void TuneWritesAScenarioThatScoresAsItSays(string target, int exit, double difficulty, string message)
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("s.json", Corridor);
        var tuned = CommandLine.Run("difficulty", "tune", file, "--target", target, "--seed", "1", "--generations", "20", "--out", file + ".tuned");
        Assert.That(tuned.Exit, Is.EqualTo(exit));
        Assert.That(tuned.Error, Does.Contain(message));
        var scored = CommandLine.Run("difficulty", "score", file + ".tuned", "--json");
        Assert.That(scored.Json.GetProperty("difficulty").GetDouble(), Is.EqualTo(difficulty).Within(1).Percent);
    }

    [Test]
    public void AnImportedMapIsAScenario()
    {
        using var folder = new ScratchFolder();
        var imported = CommandLine.Run("difficulty", "import", folder.Write("m.map", "type octile\nheight 2\nwidth 4\nmap\n....\n@@@@\n"));
        Assert.That(
            CommandLine.Run("difficulty", "score", folder.Write("s.json", imported.Out), "--json").Json.GetProperty("length").GetDouble(), Is.EqualTo(3));
    }

    [Test]
    public void PatternsAreMarkedUnderTheirColumnsAndWrittenForTheCorpus()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("l.txt", ".g........\n######..##\n");
        var outcome = CommandLine.Run("patterns", file, "--tiles", "sky:.,ground:#,enemy:g", "--vglc", file + ".vglc", "--picture", file + ".png");
        Assert.That(outcome.Out, Does.Contain("XXXXXX--XX\n ^ enemy\n      ^^ gap\n"));
        Assert.That(File.ReadAllText(file + ".vglc"), Is.EqualTo("-E--------\nXXXXXX--XX\n"));
        Assert.That(CommandLine.Run("patterns", file).Error, Does.Contain(":1:1: error: '.' stands for no tile; say what it is with --tiles"));
    }

    [Test]
    public void ALevelReadThroughItsGameHasTheSamePatternsAsByItsCharacters() => Assert.That(
        CommandLine.Run("patterns", "2", "--game", "platformer", "--json").Out,
        Does.Contain("gap").And.EqualTo(CommandLine.Run("patterns", Repository.PathOf("games", "platformer", "platformer_lvl2.txt"), "--json").Out));
}
