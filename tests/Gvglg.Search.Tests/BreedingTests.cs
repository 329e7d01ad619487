using System.Collections.Concurrent;

namespace Gvglg.Search.Tests;

public class BreedingTests
{
    [Test]
    public void ALuckyRunDoesNotWinWhenElitesAreEvaluatedAgain()
    {
        // The fitter a genome, the likelier it is to fail; only those up to 0.5 never do.
        var problem = Problems.Vectors(1, (x, context) => new Random(context.Seed).NextDouble() < 1.8 * (x[0] - 0.5) ? Score.Infeasible(1) : x[0]);
        var settings = new SearchSettings { Seed = 3, Evaluations = 3000 };
        var trusting = new Fi2Pop<double[]>(problem).Run(settings).Best;
        var careful = new Fi2Pop<double[]>(problem) { EliteSamples = 20 }.Run(settings).Best;
        Assert.That(trusting.Genome[0], Is.GreaterThan(0.85));
        Assert.That(careful.Genome[0], Is.InRange(0.5, 0.7));
        Assert.That(careful.Samples, Is.EqualTo(20));
    }

    [Test]
    public void EachPopulationBreedsOnItsOwnAndChildrenMoveBetweenThem()
    {
        var couples = new ConcurrentBag<(int, int)>();
        var problem = new Problem<int>
        {
            Initial = [1, 1, 1, 1, -1, -1, -1, -1],
            Create = _ => throw new InvalidOperationException("The initial population is given."),
            Mutate = (genome, _) => -2 * genome,
            Cross = (a, b, _) =>
            {
                couples.Add((a, b));
                return a;
            },
            Evaluate = (genome, _) => genome > 0 ? genome : Score.Infeasible(-genome),
        };
        var result = new Fi2Pop<int>(problem) { PopulationSize = 8, Elites = 2 }.Run(new SearchSettings { Generations = 2 });
        Assert.That(couples, Is.EquivalentTo(new[] { (1, 1), (1, 1), (-1, -1), (-1, -1) }));
        Assert.That(result.Population.Select(member => member.Genome), Is.EqualTo(new[] { 2, 2, 1, 1, -1, -1, -2, -2 }));
    }

    [Test]
    public void SiblingsShareOutTheirParentsGenes()
    {
        var problem = Problems.OneMax(50) with { Initial = [new bool[50], [.. Enumerable.Repeat(true, 50)], new bool[50], new bool[50]], MutationRate = 0 };
        var result = new MuPlusLambda<bool[]>(problem) { Mu = 2, Lambda = 2 }.Run(new SearchSettings { Generations = 2 });
        Assert.That(result.Population.Sum(member => member.Score.Fitness), Is.EqualTo(100));
    }

    [Test]
    public void EveryGenomeIsRepairedBeforeItIsEvaluated()
    {
        var problem = Problems.OneMax(8) with { Repair = (bits, _) => [false, .. bits[1..]] };
        Assert.That(new MuPlusLambda<bool[]>(problem).Run(new SearchSettings { Generations = 20 }).Best.Score.Fitness, Is.EqualTo(7));
    }

    [Test]
    public void EvaluationsRunAtOnceOnWorkersOfTheirOwn()
    {
        using var meeting = new Barrier(2);
        var problem = Problems.OneMax(4) with { Evaluate = (_, context) => meeting.SignalAndWait(TimeSpan.FromMinutes(1)) ? context.Worker : -1 };
        var result = new RandomSearch<bool[]>(problem).Run(new SearchSettings { Evaluations = 2, Threads = 2 });
        Assert.That(result.Population.Select(member => member.Score.Fitness), Is.EqualTo(new[] { 1, 0 }));
    }

    [Test]
    public void SelectionsWeighAsDocumented()
    {
        Assert.That(Selections.Roulette([4, 3, 1]), Is.EqualTo(new[] { 4, 3, 1 }));
        Assert.That(Selections.Roulette([-1, -2, -4, double.NegativeInfinity]), Is.EqualTo(new[] { 3, 2, 0, 0 }));
        Assert.That(Selections.WindowedRoulette([4, 3, 1]), Is.EqualTo(new[] { 3, 2, 0 }));
        Assert.That(Selections.Rank([9, 3, 1]), Is.EqualTo(new[] { 3, 2, 1 }));
        Assert.That(Selections.Tournament(2)([9, 3]), Is.EqualTo(new[] { 0.75, 0.25 }));
    }
}
