using System.Runtime.CompilerServices;
using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>
/// The feasible-infeasible two-population genetic algorithm. Feasible genomes breed for fitness and infeasible ones for a smaller violation, each
/// population in proportion to its size. A child joins the population that its own score puts it in.
/// </summary>
public sealed class Fi2Pop<TGenome>(Problem<TGenome> problem) : IOptimiser<TGenome>
{
    // Fixed, since a number taken from the threads would make the result depend on them.
    private const int SamplesAtOnce = 2;

    /// <summary>The size of both populations together.</summary>
    public int PopulationSize { get; init; } = 100;

    /// <summary>How many of each population's best pass unchanged to the next generation.</summary>
    public int Elites { get; init; } = 1;

    /// <summary>How parents are drawn within a population.</summary>
    public Selection Selection { get; init; } = Selections.Roulette;

    /// <summary>
    /// For noisy evaluations: whichever genome leads is evaluated again under new seeds until it has this many samples or loses the lead.
    /// The result is the best genome so confirmed, unless only an unconfirmed one is feasible.
    /// </summary>
    public int EliteSamples { get; init; } = 1;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Elites);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(PopulationSize, 2 * Elites);
        ArgumentOutOfRangeException.ThrowIfLessThan(EliteSamples, 1);
        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation) { SamplesToConfirm = EliteSamples };
        var samples = new ConditionalWeakTable<Candidate<TGenome>, Score[]>();
        var population = run.Populate(problem, PopulationSize, problem.Initial);
        while (true)
        {
            population = ConfirmLeader(run, population.Ranked(), samples);
            run.Record(population);
            if (!run.Continues)
            {
                return run.Finish(population);
            }

            population = NextGeneration(run, population);
        }
    }

    private List<Candidate<TGenome>> NextGeneration(SearchRun<TGenome> run, List<Candidate<TGenome>> ranked)
    {
        var feasibleCount = ranked.Count(member => member.Score.IsFeasible);
        List<Candidate<TGenome>> feasible = ranked[..feasibleCount], infeasible = ranked[feasibleCount..];
        List<Candidate<TGenome>> elites = [.. feasible.Take(Elites), .. infeasible.Take(Elites)];
        Wheel<TGenome> feasibleWheel = new(feasible, Selection), infeasibleWheel = new(infeasible, Selection);

        var children = PopulationSize - elites.Count;
        var feasibleCouples = children / 2.0 * feasibleCount / ranked.Count;
        var offspring = run.Breed(problem, children, (couple, random) =>
        {
            var wheel = couple < feasibleCouples ? feasibleWheel : infeasibleWheel;
            return (wheel.Spin(random), wheel.Spin(random));
        });
        return [.. elites, .. offspring];
    }

    private List<Candidate<TGenome>> ConfirmLeader(
        SearchRun<TGenome> run, List<Candidate<TGenome>> ranked, ConditionalWeakTable<Candidate<TGenome>, Score[]> samples)
    {
        while (run.CanEvaluate && ranked is [var leader, ..] && leader.Samples < EliteSamples)
        {
            var wanted = Math.Min(SamplesAtOnce, EliteSamples - leader.Samples);
            var repeats = run.Evaluate(wanted, (_, _, _) => leader.Genome, firstSample: leader.Samples);
            Score[] all = [.. samples.TryGetValue(leader, out var earlier) ? earlier : [leader.Score], .. repeats.Select(repeat => repeat.Score)];
            ranked[0] = new Candidate<TGenome>(leader.Genome, Score.Mean(all), all.Length);
            samples.Add(ranked[0], all);
            ranked = ranked.Ranked();
        }

        return ranked;
    }
}
