using System.Text.Json;
using Gvglg.Sdk;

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
    public Task AReportClimbsTheLadderAndEndsWithTheVerdict() =>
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
    public void TheLevelIsWrittenAndPrintedBeforeItsReportBegins([Values] bool asJson)
    {
        var file = scratch.PathOf("level.txt");
        using var screen = new WatchedWriter(() => File.Exists(file) ? File.ReadAllText(file) : null);
        string[] call = ["generate", game, "--generator", "random", "--seed", "1", "--out", file];

        Dispatcher.Run(asJson ? [.. call, "--json"] : call, new Terminal(screen, TextWriter.Null, () => default));

        var (printed, saved) = screen.FirstWrite!.Value;
        Assert.That(saved, Is.EqualTo(File.ReadAllText(file)));
        Assert.That(printed.Replace("\\n", "\n"), Does.Contain(saved!).And.Not.Contain("roven"));
        Assert.That(screen.ToString(), Does.Contain("roven"));
    }

    [Test]
    public void APackThatFailsLeavesValidJsonOfItsFinishedLevels()
    {
        var generator = $"{typeof(FailsOnSecond).Assembly.Location}:{nameof(FailsOnSecond)}";
        var outcome = CommandLine.Run(
            "generate", game, "--generator", generator, "--count", "3", "--no-report", "--json");
        var levels = outcome.Json.GetProperty("levels").EnumerateArray()
            .Select(level => level.GetProperty("level").GetString());
        Assert.That(outcome.Exit, Is.EqualTo(1));
        Assert.That(levels, Is.EqualTo(["Af\n"]));
    }

    [Test]
    public void AReportThatRunsOutOfTimeSaysWhatItLeftOut()
    {
        // With the flag walled off, a run takes hours at this budget.
        string[] call = ["evaluate", game, scratch.Write("shut.txt", "wAwf\n"), "--budget", "10s", "--time", "50ms"];
        var (text, json) = (CommandLine.Run(call), CommandLine.Run([.. call, "--json"]).Json);
        Assert.That(text.Exit, Is.Zero, text.Error);
        Assert.That(text.Out, Does.Match("Left out after 50ms: .*1 run of the paper's protocol.* --time allows more"));
        Assert.That(json.GetProperty("fitness").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(json.GetProperty("leftOut").ToString(), Does.Contain("1 run of"));
    }

    [TestCase("Af", "mapped", 0, "LevelMapping\n    A > avatar\n    f > flag\n\nLevelDescription\nAf\n")]
    [TestCase("Af", "plain", 0, "Af\n")]
    [TestCase("Ax", "plain", 0, "Af\n")]
    [TestCase("Ay", "plain", 1, "LevelMapping\n    A > avatar\n    y > wall flag\n\nLevelDescription\nAy\n")]
    public void ALevelHasTheFormThatIsAskedForOrIsKeptWithAnError(string rows, string form, int exit, string text)
    {
        var (generator, file) = ($"{typeof(Echo).Assembly.Location}:{nameof(Echo)}", scratch.PathOf("level.txt"));
        var outcome = CommandLine.Run(
            "generate", game, "--generator", generator, "--set", $"rows={rows}", "--form", form,
            "--no-report", "--out", file);
        Assert.That((outcome.Exit, outcome.Out, File.ReadAllText(file)), Is.EqualTo((exit, text, text)), outcome.Error);
    }

    [Test]
    public void ThePlainFormDoesWithoutFloorThatTheGameHasNoCharacterFor()
    {
        var floored = scratch.Write("floored.txt", Space
            .Replace("flag > Immovable", "floor > Immovable\n        flag > Immovable")
            .Replace("f > flag", "f > floor flag\n        A > floor avatar\n        . > floor"));
        string Made(params string[] form) => CommandLine.Run(
            ["generate", floored, "--generator", "constructive", "--seed", "1", "--no-report", .. form]).Out;

        Assert.That(Made(), Does.Contain("> floor wall"));
        Assert.That(Made("--form", "plain"), Does.Match(@"\Aw+\n(w[wAf.]+w\n)+\z"));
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
    [TestCase(2, "--report-time", "--report-time", "soon")]
    [TestCase(2, "did you mean 'mapped'?", "--form", "maped")]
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

    [GeneratorOption("rows", "the level")]
    internal sealed class Echo : AbstractLevelGenerator
    {
        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer) =>
            $"LevelMapping\n  x > flag\n  y > wall flag\nLevelDescription\n{Context.Options.GetText("rows")}\n";
    }

    internal sealed class FailsOnSecond : AbstractLevelGenerator
    {
        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer) =>
            Context.PackIndex == 0 ? "Af\n" : throw new InvalidOperationException("oops");
    }

    private sealed class WatchedWriter(Func<string?> readFile) : StringWriter
    {
        public (string Printed, string? Saved)? FirstWrite { get; private set; }

        public override void Write(string? value)
        {
            FirstWrite ??= (value!, readFile());
            base.Write(value);
        }
    }
}
