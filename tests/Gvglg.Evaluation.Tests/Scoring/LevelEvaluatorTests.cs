using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Scoring;

internal sealed class LevelEvaluatorTests
{
    private const string Vgdl = """
        BasicGame
            SpriteSet
                floor > Immovable
                exit > Door
                coin > Immovable
                arrow > Missile orientation=LEFT
                avatar > HorizontalAvatar
            LevelMapping
                . > floor
                A > floor avatar
                e > floor exit
                c > floor coin
                < > floor arrow
            InteractionSet
                avatar wall EOS > stepBack
                exit avatar arrow > killSprite scoreChange=1
                coin avatar > killSprite scoreChange=1
                avatar arrow > killSprite
                arrow wall EOS > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=exit win=True
        """;

    private static readonly GameDescription Game = new(GameDefinition.Parse(Vgdl));
    private static readonly EvaluationSettings Quick = new() { Budget = Budget.Steps(100), SolverSteps = 20_000 };

    // A coin on every tile leads the players along, and the arrow flies harmlessly in the row above.
    private static string LongWalk => string.Join('\n', ["<".PadRight(212, '.'), $"A{new string('c', 210)}e", .. Enumerable.Repeat("w".PadRight(212, '.'), 3)]);

    [Test]
    public void ALevelCanPassEverything()
    {
        var report = Evaluate(LongWalk);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(report.Constraints.Select(check => check.Name), Is.EqualTo(new[] { "avatar", "sprites", "goals", "cover", "length", "win", "death" }));
            Assert.That((report.IsFeasible, report.IsNonTrivial, report.Proof.Log?.Moves.Count), Is.EqualTo((true, true, 211)));
            // The avatar meets coins and the exit, and onestep collects as much as anyone.
            Assert.That(report.FitnessTerms.ScoreDifference, Is.Zero);
            Assert.That(report.Fitness, Is.EqualTo(Math.Tanh(1) / 2).Within(1e-9));
        }
    }

    [Test]
    public void AScreenOfNoRunsIsRefused() =>
        Assert.That(() => new LevelScreen(Game) { Runs = 0 }.Judge(LevelOf(LongWalk), 1), Throws.TypeOf<ArgumentOutOfRangeException>());

    [TestCase("A.A.e", "avatar", 2, "Remove 1 avatar.")]
    [TestCase("A...e", "sprites", 1, "Add at least one wall, one coin and one arrow.")]
    [TestCase("A...c", "goals", 1, "Place at least 1 exit.")]
    [TestCase("wwwww\nwAcew\nwcc.w\nw...w\nwwwww", "cover", 0.2, "Nothing needs to change.")]
    [TestCase("Accce\n.....", "cover", 0.5, "Clear 2 tiles, or make the level larger.")]
    [TestCase("A...e", "length", 4, "Put more between")]
    [TestCase("A.w.e", "win", 0, "Open a way")]
    [TestCase("eA....<", "death", 5, "Keep arrow away")]
    [TestCase("Awe..<", "death", 4, "waiting is enough")]
    public void EachConstraintSaysWhatItMeasuredAndWhatToChange(string rows, string name, double measured, string advice)
    {
        var check = Evaluate(rows).Constraints.Single(constraint => constraint.Name == name);
        Assert.That(check.Measured, Is.EqualTo(measured));
        Assert.That(check.Advice, Does.Contain(advice));
        Assert.That(check.Passed, Is.EqualTo(advice.StartsWith("Nothing", StringComparison.Ordinal)));
    }

    // An arrow rests on the first tick, so over a gap of 38 it hits on the fortieth.
    [TestCase(38, false)]
    [TestCase(39, true)]
    public void DoingNothingMustSurviveFortyTicks(int gap, bool passes) =>
        Assert.That(Evaluate($"ewA{new string('.', gap)}<").Constraints[^1].Passed, Is.EqualTo(passes));

    [TestCase(24, false)]
    [TestCase(25, true)]
    public void TheShortestWinMustTakeTwentyFiveMovesHoweverLongTheLog(int distance, bool passes)
    {
        var padded = Log([.. Enumerable.Repeat(GameAction.Nil, 30), .. Enumerable.Repeat(GameAction.Right, distance)]);
        var head = LevelEvaluator.CheckPlayability(Game, LevelOf($"A{new string('.', distance - 1)}e"), Quick with { Logs = [padded] });
        Assert.That((head.Checks[^1].Passed, head.Proof.Log!.Moves.Count), Is.EqualTo((passes, distance)));
    }

    [Test]
    public void ALevelThatRandomPlayWinsIsTrivial() =>
        Assert.That(LevelEvaluator.CheckPlayability(Game, LevelOf("A...e"), Quick).Checks.Where(check => !check.Passed).Select(check => check.Name),
            Is.EqualTo(new[] { "luck", "depth" }));

    [Test]
    public void ALogProvesALevelOnlyIfItReplaysToAWin()
    {
        Proof ProofBy(int moves) =>
            LevelEvaluator.CheckPlayability(
                Game, LevelOf(LongWalk), Quick with { SolverSteps = 0, Logs = [Log([.. Enumerable.Repeat(GameAction.Right, moves)])] }).Proof;
        Assert.That(ProofBy(211).Reason, Is.EqualTo("the log wins in 211 moves under seed 3"));
        Assert.That(ProofBy(210), Is.EqualTo(new Proof(null, "the log does not replay to a win")));
    }

    [Test]
    public void AWalledOffExitIsKnownToBeUnwinnable() => Assert.That(Evaluate("A.w.e").Proof.Reason, Does.EndWith("tried every state: none wins"));

    [Test]
    public void AGameThatSpawnsWithoutEndIsSaidToHaveBeenStopped()
    {
        var game = new GameDescription(GameDefinition.Parse("""
            BasicGame
                SpriteSet
                    germ > Passive
                LevelMapping
                    g > germ
                InteractionSet
                    germ avatar > cloneSprite
                TerminationSet
                    Timeout limit=40 win=False
            """));
        var level = Level.FromTiles(game.Definition, 1, 1, (_, _) => ["avatar", "germ"]);
        Assert.That(LevelEvaluator.Evaluate(game, level, Quick with { Budget = Budget.Steps(1), SolverSteps = 0 }).Fault, Does.Contain("was stopped"));
    }

    [TestCase("AA", 3, "invalid", "The level has 2 avatars, and needs exactly 1.")]
    [TestCase("Aw", 3, "valid", "The level cannot be won.")]
    [TestCase("A", 30, "proven", "The level can be won, but random won")]
    [TestCase("A", 100, "non-trivial", "and not by waiting")]
    public void ALevelStandsOnTheHighestRungThatItReaches(string start, int distance, string rung, string summary)
    {
        var verdict = LevelEvaluator.CheckPlayability(Game, LevelOf(start.PadRight(distance, '.') + "e"), Quick);
        Assert.That(verdict.Rung.Name, Is.EqualTo(rung));
        Assert.That(verdict.Summary, Does.Contain(summary));
    }

    [Test]
    public void AnUnprovenLevelIsNotNonTrivialAndItsDepthIsNotJudged()
    {
        var verdict = LevelEvaluator.CheckPlayability(Game, LevelOf(LongWalk), Quick with { SolverSteps = 0 });
        Assert.That((verdict.IsNonTrivial, verdict.Checks[^1].IsJudged), Is.EqualTo((false, false)));
        Assert.That(verdict.Summary, Is.EqualTo("No win was found, though one may exist."));
    }

    [Test]
    public void AReportWithoutTimeKeepsWhatNeedsNoPlayAndNamesTheRest()
    {
        var win = Log([.. Enumerable.Repeat(GameAction.Right, 211)]);
        var settings = Quick with { TimeLimit = TimeSpan.Zero, Runs = 2, Logs = [win], KeepTraces = true };
        var report = LevelEvaluator.Evaluate(Game, LevelOf(LongWalk), settings);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(report.Playability.LeftOut, Is.EqualTo(new[]
            {
                "the solver's search after 0 of its 20,000 steps", "the check idle", "the check luck",
                "2 runs of the paper's protocol",
            }));
            Assert.That((report.Playability.Rung, report.IsFeasible, report.Runs), Is.EqualTo((Rung.Proven, false, 0)));
            Assert.That(report.Constraints.Where(check => check.IsJudged).Select(check => check.Name),
                Is.EqualTo(new[] { "avatar", "sprites", "goals", "cover" }));
        }
    }

    [Test]
    public void CancellingIsNotRunningOutOfTime() => Assert.That(
        () => LevelEvaluator.CheckPlayability(Game, LevelOf(LongWalk), Quick, new CancellationToken(canceled: true)),
        Throws.InstanceOf<OperationCanceledException>());

    [Test]
    public void TheMajorityOfRunsDecidesAndATieFails()
    {
        Check pass = new("win", 1, "", ""), fail = pass.FailedIf(true, 0, "");
        Assert.That(Check.Majority([fail, pass, pass]), Has.Property("Passed").True.And.Property("RunsPassed").EqualTo(2));
        Assert.That(Check.Majority([pass, fail, fail]).Passed, Is.False);
        Assert.That(Check.Majority([pass, fail]).Passed, Is.False);
    }

    [Test]
    public void TheReportDoesNotDependOnTheThreads()
    {
        LevelReport On(int threads) => LevelEvaluator.Evaluate(Game, LevelOf("c..A.....c..e"), Quick with { Runs = 3, Threads = threads });
        var (one, four) = (On(1), On(4));
        Assert.That(four.Constraints, Is.EqualTo(one.Constraints));
        Assert.That(four.Players, Is.EqualTo(one.Players));
    }

    [Test]
    public void TracesShowWhereAPlayerStoodAndDiedAndWhichRulesFired()
    {
        var idle =
            LevelEvaluator.Evaluate(Game, LevelOf("eA..<"), Quick with { KeepTraces = true }).Players.Single(player => player.Name == "donothing");
        using (Assert.EnterMultipleScope())
        {
            Assert.That(idle.Plays, Is.EqualTo(1), "a game without dice is played once");
            Assert.That(idle.Trace!.Visits, Is.EqualTo(new[] { 0, 4, 0, 0, 0 }));
            Assert.That(idle.Trace.Deaths, Is.EqualTo(new[] { 0, 1, 0, 0, 0 }));
            Assert.That(idle.Trace.RuleUses, Is.EqualTo(new[] { 0, 0, 0, 1, 0 }));
        }
    }

    [Test]
    public void ScreeningStopsAtTheFirstFailureAndRanksLevelsByHowFarTheyGet()
    {
        string[] levels =
            ["A...e", LongWalk.Replace("Ac", "A<"), LongWalk.Replace("Acc", "Ace").Replace("ce\n", "cc\n"), LongWalk.Replace("ce\n", "we\n"), LongWalk];
        var screen = new LevelScreen(Game) { Runs = 2, Rehearsals = 3, Budget = Quick.Budget, MaxMoves = 1000 };
        Screening[] verdicts = [.. levels.Select(rows => screen.Judge(LevelOf(rows), seed: 1))];
        Assert.That(verdicts.Select(verdict => verdict.Failed?.Name), Is.EqualTo(new[] { "sprites", "death", "length", "win", null }));
        Assert.That(verdicts.Select(verdict => verdict.Violation), Is.Ordered.Descending);
        Assert.That((verdicts[^1].Violation, verdicts[^1].RunsPassed, verdicts[^1].Fitness), Is.EqualTo((0, 2, Evaluate(LongWalk).Fitness)));
    }

    [Test]
    public void TheScoreTermSaturatesAtTenOfTheLargestRewards() =>
        Assert.That(new[] { -1, 10 }.Select(lead => FitnessTerms.Of(Game.Analyzer, lead, 0).ScoreDifference), Is.EqualTo(new[] { 0, 0.905 }).Within(0.001));

    private static Level LevelOf(string rows) => Level.Parse(Game.Definition, rows);

    private static LevelReport Evaluate(string rows) => LevelEvaluator.Evaluate(Game, LevelOf(rows), Quick);

    private static ActionLog Log(GameAction[] actions) => new(3, actions.Select(action => new Move(action)), [true], [1]);
}
