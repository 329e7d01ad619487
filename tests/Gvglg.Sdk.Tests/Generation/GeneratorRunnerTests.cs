using Gvglg.Sdk.Tests.Description;

namespace Gvglg.Sdk.Tests.Generation;

internal sealed class GeneratorRunnerTests
{
    private readonly GameDescription game = SampleGames.Describe(SampleGames.Walk);

    [Test]
    public void TheConstructorSeesTheSeedOptionsAndPlaceInThePack()
    {
        var request =
            new GenerationRequest { Seed = 7, Evaluations = 30, PackIndex = 2, PackSize = 5, Options = new Dictionary<string, string> { ["gap"] = "2" } };
        var made = GeneratorRunner.Run(typeof(Corridor), game, request);
        Assert.That(made.Level.Rows, Is.EqualTo(new[] { "A  f" }));
        Assert.That(made.Notes, Is.EqualTo(new[] { "seed 7, 30 evaluations, level 2 of 5" }));
    }

    [TestCase("gpa", "1", "has no option 'gpa'; did you mean 'gap'? You can set:\n  gap: tiles between")]
    [TestCase("gap", "1.5", "The option gap must be a whole number from 0 up to 9, not '1.5'.")]
    [TestCase("gap", "10", "from 0 up to 9")]
    public void ABadOptionIsTheUsersFault(string name, string value, string message) =>
        Assert.That(
            () => GeneratorRunner.Run(typeof(Corridor), game, new GenerationRequest { Options = new Dictionary<string, string> { [name] = value } }),
            Throws.TypeOf<OptionException>().With.Message.Contains(message));

    [Test]
    public void ALogIsBelievedOnlyAsFarAsItReplays()
    {
        var near = GeneratorRunner.Run(typeof(Corridor), game, new GenerationRequest());
        var far = GeneratorRunner.Run(typeof(Corridor), game, new GenerationRequest { Options = new Dictionary<string, string> { ["gap"] = "5" } });
        using (Assert.EnterMultipleScope())
        {
            Assert.That(near.Win?.ToString(), Is.EqualTo("0 1 1.0 0\nACTION_RIGHT\n"));
            Assert.That(far.Win, Is.Null);
            Assert.That(far.Notes[^1], Does.Contain("does not replay to a win"));
        }
    }

    [Test]
    public void AThrowIsReportedWithItsPlace() =>
        Assert.That(
            () => GeneratorRunner.Run(typeof(Thrower), game, new GenerationRequest()),
            Throws.TypeOf<GeneratorException>().With.Message.Match(
                @"^The generator Thrower threw InvalidOperationException in GeneratorRunnerTests\.cs, line \d+: no ideas$"));

    [Test]
    public void CancellingEndsTheTimerAndKeepsTheLevel()
    {
        using var interrupt = new CancellationTokenSource();
        var made = GeneratorRunner.Run(typeof(Patient), game, new GenerationRequest { Progress = _ => interrupt.Cancel() }, interrupt.Token);
        Assert.That((made.Level.Rows[0], made.Evaluations), Is.EqualTo(("Af", 1)));
    }

    [Test]
    public void AGeneratorThatIgnoresItsTimerIsGivenUpOn()
    {
        using var release = new ManualResetEventSlim();
        var request = new GenerationRequest { Time = TimeSpan.Zero, Grace = TimeSpan.FromMilliseconds(10), Progress = _ => release.Wait() };
        Assert.That(() => GeneratorRunner.Run(typeof(Patient), game, request), Throws.TypeOf<GeneratorException>().With.Message.Contains("still running"));
        release.Set();
    }

    [TestCase("Af\nw?", "'?' at row 2, column 2 has no mapping")]
    [TestCase("Af\nwA", "a second avatar at row 2, column 2")]
    [TestCase("wf", "it has no avatar")]
    [TestCase(null, "the level is empty")]
    [TestCase("LevelMapping\n x > flog\nLevelDescription\nAx", "unknown sprite 'flog'; did you mean 'flag'?")]
    public void ALevelThatBreaksAHardConstraintIsRefusedWithThePlace(string? text, string message) =>
        Assert.That(() => HardConstraints.Read(game, text), Throws.TypeOf<InvalidLevelException>().With.Message.Contains(message));

    [Test]
    public void AGeneratorsMappingOverridesTheGamesAndFallsBackOnIt()
    {
        var level = HardConstraints.Read(game, "Awf\r\n", new Dictionary<char, IReadOnlyList<string>> { ['w'] = ["flag"] });
        Assert.That(Enumerable.Range(0, 3).Select(x => level.SpritesAt(x, 0).Single()), Is.EqualTo(new[] { "avatar", "flag", "flag" }));
    }

    [GeneratorOption("gap", "tiles between the avatar and the flag")]
    private sealed class Corridor : AbstractLevelGenerator
    {
        private readonly int gap;

        public Corridor(GameDescription game, ElapsedCpuTimer timer)
        {
            gap = Context.Options.GetInt("gap", 0, 9) ?? 0;
            Context.AddNote($"seed {Context.Seed}, {Context.Evaluations} evaluations, level {Context.PackIndex} of {Context.PackSize}");
        }

        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
        {
            Context.SubmitWin(new ActionLog(0, Enumerable.Repeat(new Move(GameAction.Right), 3), [true], [99]));
            return $"A{new string(' ', gap)}f";
        }
    }

    private sealed class Thrower : AbstractLevelGenerator
    {
        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer) => throw new InvalidOperationException("no ideas");
    }

    private sealed class Patient : AbstractLevelGenerator
    {
        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
        {
            Context.ReportProgress(1);
            SpinWait.SpinUntil(() => timer.ExceededMaxTime);
            return "Af";
        }
    }
}
