namespace Gvglg.Search.Tests;

public class KnownAnswerTests
{
    private static readonly SearchSettings Budget = new() { Seed = 1, Evaluations = 10_000 };

    [Test]
    public void MuPlusLambdaSolvesOneMax() => Assert.That(new MuPlusLambda<bool[]>(Problems.OneMax(64)).Run(Budget).Best.Score.Fitness, Is.EqualTo(64));

    [Test]
    public void OnePlusOneSolvesOneMaxWithoutCrossover()
    {
        var strategy = new MuPlusLambda<bool[]>(Problems.OneMax(64) with { Cross = null }) { Mu = 1, Lambda = 1 };
        Assert.That(strategy.Run(Budget with { Target = 64 }).Best.Score.Fitness, Is.EqualTo(64));
    }

    [Test]
    public void RandomSearchSolvesOnlyASmallOneMax()
    {
        Assert.That(new RandomSearch<bool[]>(Problems.OneMax(10)).Run(Budget).Best.Score.Fitness, Is.EqualTo(10));
        Assert.That(new RandomSearch<bool[]>(Problems.OneMax(64)).Run(Budget).Best.Score.Fitness, Is.InRange(44, 52));
    }

    private static IEnumerable<TestCaseData> AllSelections() =>
    [
        new TestCaseData(Selections.Roulette).SetArgDisplayNames("roulette"),
        new TestCaseData(Selections.WindowedRoulette).SetArgDisplayNames("windowed"),
        new TestCaseData(Selections.Rank).SetArgDisplayNames("rank"),
        new TestCaseData(Selections.Tournament(3)).SetArgDisplayNames("tournament"),
    ];

    [TestCaseSource(nameof(AllSelections))]
    public void Fi2PopSolvesOneMaxFromAnInfeasibleStart(Selection selection)
    {
        // The first 20 bits must be zero, which one random genome in a million manages.
        var problem = Problems.OneMax(40) with
        {
            MutationRate = 0.3,
            Evaluate = (bits, _) => new Score(Problems.Ones(bits)) { Violation = Problems.Ones(bits[..20]) },
        };
        var result = new Fi2Pop<bool[]>(problem) { Selection = selection }.Run(Budget);
        Assert.That(result.History[0].Score.IsFeasible, Is.False);
        Assert.That(result.Best.Score, Is.EqualTo(new Score(20)));
    }

    [Test]
    public void CmaEsSolvesRosenbrock()
    {
        var result = new CmaEs(new double[10], Problems.Rosenbrock).Run(Budget with { Target = -1e-10 });
        Assert.That(result.Best.Genome, Is.All.EqualTo(1).Within(1e-4));
    }

    [Test]
    public void CmaEsKeepsToItsBoundsAndReachesThem()
    {
        Interval[] bounds = [new(-3, 2), new(100, 900), new(5, 5)];
        var search = new CmaEs([0, 200, 5], (x, _) =>
        {
            Assert.That(x.Zip(bounds).All(pair => pair.First >= pair.Second.Minimum && pair.First <= pair.Second.Maximum));
            return x[0] - Math.Abs(x[1] - 345);
        })
        { Bounds = bounds };
        var best = search.Run(Budget with { Evaluations = 2000 }).Best.Genome;
        Assert.That(best[0], Is.EqualTo(2));
        Assert.That(best[1], Is.EqualTo(345).Within(1e-6));
    }

    [Test]
    public void CmaEsNeverEndsWorseThanItsStart()
    {
        var needle = new CmaEs([0.25, 0.5], (x, _) => x is [0.25, 0.5] ? 1 : 0);
        Assert.That(needle.Run(Budget with { Evaluations = 3000 }).Best.Score.Fitness, Is.EqualTo(1));
    }

    [TestCase("nsga2")]
    [TestCase("sms-emoa")]
    public void MultiObjectiveSearchFindsTheFrontOfZdt1(string name)
    {
        IOptimiser<double[]> optimiser = name == "nsga2" ? new Nsga2<double[]>(Problems.Zdt1()) : new SmsEmoa<double[]>(Problems.Zdt1());
        var front = optimiser.Run(Budget with { Evaluations = 25_000 }).Population.Select(member => member.Score.Objectives!).ToList();
        Assert.That(front.Average(point => -point[1] - (1 - Math.Sqrt(-point[0]))), Is.LessThan(0.005));
        Assert.That(Pareto.Hypervolume(front, [-1, -1]), Is.InRange(0.655, 2.0 / 3));
    }

    [Test]
    public void SmsEmoaFindsASphericalFrontOfThreeObjectives()
    {
        var problem = Problems.Vectors(4, (x, _) =>
        {
            double radius = 1 - Math.Pow(x[2] - 0.5, 2) - Math.Pow(x[3] - 0.5, 2), up = x[0] * Math.PI / 2, round = x[1] * Math.PI / 2;
            return Score.Of(radius * Math.Sin(up), radius * Math.Cos(up) * Math.Sin(round), radius * Math.Cos(up) * Math.Cos(round));
        });
        var front = new SmsEmoa<double[]>(problem) { PopulationSize = 20 }.Run(Budget with { Evaluations = 2000 }).Population;
        Assert.That(front.Select(member => member.Score.Objectives!.Sum(value => value * value)), Is.All.GreaterThan(0.98));
        Assert.That(Enumerable.Range(0, 3).Select(axis => front.Max(member => member.Score.Objectives![axis])), Is.All.GreaterThan(0.9));
    }

    [Test]
    public void CascadingElitismSolvesEachThirdOfOneMax()
    {
        var problem = Problems.OneMax(60) with { Evaluate = (bits, _) => Score.Of([.. bits.Chunk(20).Select(third => (double)Problems.Ones(third))]) };
        Assert.That(new CascadingElitism<bool[]>(problem, 50, 30, 20).Run(Budget).Best.Score.Objectives, Is.All.EqualTo(20));
    }

    [Test]
    public void CascadingElitismFavoursTheObjectiveWithTheHardestCut()
    {
        var problem = Problems.OneMax(30) with { Evaluate = (bits, _) => Score.Of(Problems.Ones(bits), -Problems.Ones(bits)) };
        Assert.That(
            new CascadingElitism<bool[]>(problem, 20, 18).Run(Budget).Population.Select(member => Problems.Ones(member.Genome)),
            Is.All.GreaterThan(27));
        Assert.That(new CascadingElitism<bool[]>(problem, 98, 18).Run(Budget).Population.Select(member => Problems.Ones(member.Genome)), Is.All.LessThan(3));
    }

    [Test]
    public void MapElitesFillsEveryCellWithItsOptimum()
    {
        var problem = Problems.OneMax(32) with { Evaluate = (bits, _) => new Score(Problems.Ones(bits[12..])) { Features = [Problems.Ones(bits[..12])] } };
        var elites = new MapElites<bool[]>(problem, new FeatureAxis(0, 13, 13)).Run(Budget).Population;
        Assert.That(elites.Select(elite => elite.Score.Features![0]), Is.EquivalentTo(Enumerable.Range(0, 13)));
        Assert.That(elites.Select(elite => elite.Score.Fitness), Is.All.EqualTo(20));
    }
}
