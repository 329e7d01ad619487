using Gvglg.Evaluation.Maps;
using Gvglg.Evaluation.Ranges;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Maps;

public class LevelMapTests
{
    private static readonly GameDescription Game = new(GameDefinition.Parse("""
        BasicGame
            SpriteSet
                gate > Immovable
                key > Resource
                veil > Immovable
                charm > Immovable
                arrival > Immovable
                hole > Portal stype=arrival
                prize > Immovable
                spikes > Immovable
                hero >
                    plain > MovingAvatar
                    charmed > MovingAvatar
            LevelMapping
                A > plain
                G > gate
                k > key
                V > veil
                c > charm
                a > arrival
                h > hole
                p > prize
                s > spikes
            InteractionSet
                gate hero > killIfOtherHasMore resource=key limit=1
                hero wall gate EOS > stepBack
                plain veil > stepBack
                key hero > collectResource
                plain charm > transformTo stype=charmed
                hero hole > teleportToExit
                prize hero > killSprite
                hero spikes > killSprite
            TerminationSet
                SpriteCounter stype=prize limit=0 win=True
                SpriteCounter stype=hero limit=0 win=False
        """, "test.txt"));

    private static Level LevelOf(string rows) => Level.FromRows(Game.Definition, rows.Split('/'));

    private static double? Measure(string name, string rows) =>
        RangeMeasure.All.Single(measure => measure.Name == name)
            .Of(new LevelSample(Game, LevelOf(rows), new Playability(new("avatar", 1, "", ""), new(null, ""), [], [])));

    [TestCase("A..p", 3)]
    [TestCase("A.wp", null)]
    [TestCase("k.AGp", 6)]
    [TestCase("AGkp", null)]
    [TestCase("c.AVp", 6)]
    [TestCase("k.AVp", null)]
    [TestCase("Ahwap", 3)]
    [TestCase("Aawhp", null)]
    public void WallsDoorsAndPortalsComeFromTheRules(string row, double? moves) => Assert.That(Measure("distance", row), Is.EqualTo(moves));

    [Test]
    public void TheDefaultSetsSetTheAvatarAgainstDanger()
    {
        var report = new LevelMap(Game, LevelOf("A.p.....s")).Measure();
        Assert.That(report.References, Is.EquivalentTo(new[] { "plain", "spikes" }));
        Assert.That(report.Measures, Is.EqualTo(new MapMeasures(Fs: 0.5, Fa: 6 / 9.0, Fe: 1, Bs: 0.5, Ba: 1, Be: 1)));
    }

    [Test]
    public void NamesAreSpritesOrRoles() =>
        Assert.That(LevelMap.SpritesNamed(Game, ["avatar", "goal", "key", "harmful"]), Is.EqualTo(new[] { "plain", "charmed", "prize", "key", "spikes" }));

    [Test]
    public void ALevelWithTooManyReferenceTilesIsNotMeasured()
    {
        var report = new LevelMap(Game, Level.FromRows(Game.Definition, Enumerable.Repeat(new string('s', 150), 150))).Measure();
        Assert.That((report.ReferenceTileCount, report.Measures), Is.EqualTo((22_500, (MapMeasures?)null)));
    }

    [TestCase("walls", "A.w/spw", 2 / 6.0)]
    [TestCase("danger", "A.w/spw", 1 / 6.0)]
    [TestCase("reach", "A.wp", 2 / 3.0)]
    [TestCase("corridors", "A..p", 0.5)]
    [TestCase("symmetry", "wwwww/.w.w./.w.../...../A...p/.....", 2 / 3.0)]
    [TestCase("solution", "A..p", null)]
    public void RangeMeasuresAgreeWithCasesWorkedOnPaper(string name, string rows, double? expected) => Assert.That(Measure(name, rows), Is.EqualTo(expected));

    [Test]
    public void DiversityComparesSpritesNotCharacters()
    {
        var respelt = Level.FromRows(Game.Definition, ["12"], new Dictionary<char, IReadOnlyList<string>> { ['1'] = ["plain"], ['2'] = ["prize"] });
        Assert.That(Diversity.Of([LevelOf("Ap"), respelt, LevelOf("As/pp")]), Is.EqualTo(new Diversity(Distinct: 2, Difference: (0 + 0.75 + 0.75) / 3)));
    }

    [Test]
    public void ARangeCountsFailuresAndTrivialLevelsAsUnsound()
    {
        var attempts = ExpressiveRange.Sample(
            typeof(UnevenGenerator), Game, new GenerationRequest(), 4, new EvaluationSettings { SolverSteps = 10_000 }, _ => { }, CancellationToken.None);
        Assert.That(attempts.Select(attempt => attempt.Sample?.IsSound), Is.EqualTo(new bool?[] { true, false, null, null }));
        Assert.That(attempts[3].Failure, Does.Contain("out of ideas"));
    }

    public sealed class UnevenGenerator : AbstractLevelGenerator
    {
        public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer) => Context.Seed switch
        {
            0 => "sA" + new string('a', 30) + "p",
            1 => "Ap",
            2 => "pp",
            _ => throw new InvalidOperationException("out of ideas"),
        };
    }
}
