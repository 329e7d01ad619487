using System.Text.Json;

namespace Gvglg.Cli.Tests;

/// <summary><c>describe</c>, <c>generate</c> and <c>evaluate</c>.</summary>
internal sealed class GenerationCommandTests
{
    private const string Space = """
        GameSpace
            SpriteSet
                flag > Immovable
            LevelMapping
                f > flag
            InteractionSet
                avatar wall > stepBack
                flag avatar > killSprite scoreChange=PRIZE
            TerminationSet
                SpriteCounter stype=flag win=True
            ParameterSet
                PRIZE > values=1:1:9 value=2
        """;

    private ScratchFolder scratch = null!;
    private string game = null!;

    [SetUp]
    public void WriteGame()
    {
        scratch = new ScratchFolder();
        game = scratch.Write("walk.txt", Space);
    }

    [TearDown]
    public void DeleteFolder() => scratch.Dispose();

    [Test]
    public Task DescribePrintsEachSpritesRole([Values("zelda", "frogs", "pacman")] string name) =>
        Snapshot.Match($"describe-{name}", CommandLine.Run("describe", name).Out);

    [Test]
    public Task DescribeAsJsonHasNamesAndNoIds() => Snapshot.Match("describe-json", CommandLine.Run("describe", game, "--set", "PRIZE=7", "--json").Out);

    [Test]
    public Task AReportLeadsWithProvenAndNonTrivial() =>
        Snapshot.Match(
            "evaluate", CommandLine.Run("evaluate", game, scratch.Write("short.txt", "wAfw\n"), "--seed", "1", "--runs", "3", "--budget", "20steps").Out);

    [Test]
    public void EvaluateMeasuresAllSevenEvenWithTwoAvatars()
    {
        var outcome = CommandLine.Run("evaluate", game, scratch.Write("two.txt", "wAfAw\n"), "--json");
        JsonElement[] constraints = [.. outcome.Json.GetProperty("constraints").EnumerateArray()];
        using (Assert.EnterMultipleScope())
        {
            Assert.That((outcome.Exit, outcome.Json.GetProperty("feasible").GetBoolean()), Is.EqualTo((0, false)));
            Assert.That(
                constraints.Select(check => check.GetProperty("passed").GetBoolean()), Is.EqualTo(new[] { false, true, true, false, false, true, true }));
            Assert.That(outcome.Json.GetProperty("fitness").GetDouble(), Is.InRange(0, 1));
        }
    }

    [Test]
    public void GenerateWritesALevelAndALogThatEvaluateFindsBesideIt()
    {
        var file = scratch.PathOf("level.txt");
        var made = CommandLine.Run("generate", game, "--generator", "random", "--set", "width=12",
            "--set", "height=4", "--set", "fill=0", "--set", "PRIZE=5", "--seed", "1", "--out", file, "--json");
        Assert.That(made.Json.GetProperty("level").GetString(), Is.EqualTo(File.ReadAllText(file)).And.StartWith("wwwwwwwwwwww\n"));
        Assert.That(File.ReadAllText(file + ".actions").Split(' ')[1..3], Is.EqualTo(new[] { "1", "5.0" }));
        Assert.That(CommandLine.Run("evaluate", game, file, "--json").Json.GetProperty("proof").GetString(), Does.StartWith("the log wins"));
    }

    [Test]
    public void ALevelWithoutAWinDoesNotKeepItsPredecessorsLog()
    {
        var log = scratch.Write("level.txt.actions", "1 1 1.0 0\nACTION_UP\n");
        var made = CommandLine.Run("generate", "zelda", "--generator", "constructive", "--no-report", "--out", scratch.PathOf("level.txt"));
        Assert.That((made.Out, File.Exists(log)), Is.EqualTo((File.ReadAllText(scratch.PathOf("level.txt")), false)));
    }

    [Test]
    public void APackIsNumberedLikeAGamesLevelsAndEachCanBeMadeAgainAlone()
    {
        CommandLine.Run("generate", "zelda", "--generator", "random", "--count", "3", "--seed", "10", "--no-report", "--out", scratch.PathOf("pack") + "/");
        Assert.That(Directory.GetFiles(scratch.PathOf("pack")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "zelda_lvl0.txt", "zelda_lvl1.txt", "zelda_lvl2.txt" }));
        Assert.That(CommandLine.Run("generate", "zelda", "--generator", "random", "--seed", "12", "--no-report").Out,
            Is.EqualTo(File.ReadAllText(scratch.PathOf("pack/zelda_lvl2.txt"))));
    }

    [Test]
    public void CtrlCKeepsTheBestLevelSoFar()
    {
        var made = CommandLine.Run(["generate", "zelda", "--generator", "search", "--time", "1h", "--out", scratch.PathOf("best.txt")],
            onTerminal: false, new CancellationToken(true));
        Assert.That((made.Exit, File.ReadAllText(scratch.PathOf("best.txt"))), Is.EqualTo((0, made.Out)));
    }

    [TestCase(1, "did you mean 'search'?", "--generator", "serach")]
    [TestCase(1, "no such file", "--generator", "absent.dll")]
    [TestCase(1, "did you mean 'width'?", "--generator", "random", "--set", "widht=9")]
    [TestCase(1, "did you mean 'PRIZE'?", "--generator", "random", "--set", "PRICE=9")]
    [TestCase(1, "width must be a whole number from 4 up to 100", "--generator", "search", "--set", "width=wide")]
    [TestCase(2, "--count must be from 1", "--count", "0")]
    [TestCase(2, "--time", "--time", "soon")]
    public void ABadCallToGenerateGetsOneClearMessage(int exit, string message, params string[] options)
    {
        var outcome = CommandLine.Run(["generate", game, "--seed", "1", .. options]);
        Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((exit, "")));
        Assert.That(outcome.Error, Does.Contain(message));
    }

    [Test]
    public void GenerateWillNotOverwriteTheGame() =>
        Assert.That((CommandLine.Run("generate", game, "--generator", "random", "--out", game).Exit, File.ReadAllText(game)), Is.EqualTo((1, Space)));

    [Test]
    public void APackWillNotOverwriteTheGamesOwnLevels()
    {
        var own = scratch.Write("walk_lvl1.txt", "Af\n");
        var outcome = CommandLine.Run("generate", game, "--generator", "random", "--count", "2", "--out", scratch.Root);
        Assert.That((outcome.Exit, File.ReadAllText(own)), Is.EqualTo((1, "Af\n")));
    }

    [Test]
    public void ALevelWithoutAnAvatarIsRefused()
    {
        var outcome = CommandLine.Run("evaluate", game, scratch.Write("empty.txt", "wfw\n"));
        Assert.That((outcome.Exit, outcome.Out), Is.EqualTo((1, "")));
        Assert.That(outcome.Error, Does.Contain("no avatar"));
    }
}
