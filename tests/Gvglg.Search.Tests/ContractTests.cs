namespace Gvglg.Search.Tests;

/// <summary>What <see cref="IOptimiser{TGenome}"/> promises, for every optimiser.</summary>
[TestFixture("random")]
[TestFixture("mu+lambda")]
[TestFixture("fi2pop")]
[TestFixture("nsga2")]
[TestFixture("sms-emoa")]
[TestFixture("cascading")]
[TestFixture("map-elites")]
[TestFixture("cma-es")]
public class ContractTests(string name)
{
    private static Score Noisy(double[] x, EvaluationContext context) =>
        Score.Of(x[0] + new Random(context.Seed).NextDouble() / 10, x[1] - x[0]) with { Violation = Math.Max(0, x[2] - 0.6), Features = [x[0]] };

    private IOptimiser<double[]> Optimiser(Evaluator<double[]> evaluate)
    {
        var problem = Problems.Vectors(3, evaluate);
        return name switch
        {
            "random" => new RandomSearch<double[]>(problem),
            "mu+lambda" => new MuPlusLambda<double[]>(problem),
            "fi2pop" => new Fi2Pop<double[]>(problem) { EliteSamples = 4 },
            "nsga2" => new Nsga2<double[]>(problem),
            "sms-emoa" => new SmsEmoa<double[]>(problem),
            "cascading" => new CascadingElitism<double[]>(problem, 50, 20),
            "map-elites" => new MapElites<double[]>(problem, new FeatureAxis(0, 1, 8)),
            _ => new CmaEs([0.5, 0.5, 0.5], evaluate),
        };
    }

    [Test]
    public void TheSeedAloneDecidesTheResult()
    {
        double[] Outcome(int seed, int threads)
        {
            var result = Optimiser((x, context) =>
            {
                Thread.SpinWait(200);
                return Noisy(x, context);
            }).Run(new SearchSettings { Seed = seed, Evaluations = 777, Threads = threads });
            return [.. result.Population.Append(result.Best).SelectMany(member => member.Genome.Append(member.Score.Fitness))];
        }

        Assert.That(Outcome(1, 4), Is.EqualTo(Outcome(1, 1)));
        Assert.That(Outcome(2, 1), Is.Not.EqualTo(Outcome(1, 1)));
    }

    [Test]
    public void ABudgetOfEvaluationsIsSpentExactly([Values(1, 333)] int budget)
    {
        var calls = 0;
        List<SearchProgress> reports = [];
        var result = Optimiser((x, context) =>
        {
            Interlocked.Increment(ref calls);
            return Noisy(x, context);
        }).Run(new SearchSettings { Evaluations = budget, Progress = reports.Add });
        Assert.That(new[] { calls, result.Evaluations, reports[^1].Evaluations }, Is.All.EqualTo(budget));
        Assert.That(reports[^1].Best, Is.EqualTo(result.Best.Score));
    }

    [Test]
    public void ABudgetOfGenerationsIsKept() => Assert.That(Optimiser(Noisy).Run(new SearchSettings { Generations = 5 }).Generations, Is.EqualTo(5));

    [Test]
    public void CancellationReturnsTheBestSoFarAndDropsCutEvaluations([Values(5, 250)] int after)
    {
        using var source = new CancellationTokenSource();
        var calls = 0;
        var result = Optimiser((x, context) =>
        {
            if (Interlocked.Increment(ref calls) <= after)
            {
                return Noisy(x, context);
            }

            source.Cancel();
            return Score.Of(1e9, 1e9);
        }).Run(new SearchSettings { Threads = 1 }, source.Token);
        Assert.That(result.Evaluations, Is.EqualTo(after));
        Assert.That(result.Best.Samples, Is.Positive);
        Assert.That(result.Best.Score.Fitness, Is.LessThan(1e9));
    }

    [Test]
    public void TheEndOfTimeCancelsEvaluationsAndStillGivesAGenome()
    {
        var result = Optimiser((_, context) =>
        {
            context.Cancellation.WaitHandle.WaitOne();
            throw new OperationCanceledException(context.Cancellation);
        }).Run(new SearchSettings { Time = TimeSpan.FromMilliseconds(10) });
        Assert.That(result.Best.Genome, Has.Length.EqualTo(3));
        Assert.That((result.Best.Samples, result.Best.Score.IsFeasible, result.Evaluations), Is.EqualTo((0, false, 0L)));
    }

    [Test]
    public void AnEvaluationsExceptionReachesTheCaller() =>
        Assert.That(
            () => Optimiser((_, _) => throw new FormatException("broken")).Run(new SearchSettings { Evaluations = 100 }),
            Throws.TypeOf<FormatException>());

    [Test]
    public void NotANumberIsRefused() =>
        Assert.That(
            () => Optimiser((_, _) => double.NaN).Run(new SearchSettings { Evaluations = 9 }),
            Throws.InvalidOperationException.With.Message.Contains("NaN"));

    [Test]
    public void ARunWithoutAnEndIsRefused() => Assert.That(() => Optimiser(Noisy).Run(new SearchSettings()), Throws.ArgumentException);
}
