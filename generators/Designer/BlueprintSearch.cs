using Gvglg.Sdk;
using Gvglg.Search;

namespace Gvglg.Generators.Designing;

/// <summary>
/// The search. Each round is a short run of MAP-Elites over blueprints, with a cell for each layout and fault, followed by an audit of the levels that
/// may beat the best so far. Only counts decide what a round does, so the clock can end the search but never changes its course.
/// </summary>
internal sealed class BlueprintSearch(Catalogue catalogue, Brief brief, GeneratorContext context)
{
    private const int Generations = 3, Survivors = 3, MostGames = 24, HopelessEvaluations = 100;
    private const long MostSolverSteps = 400_000;

    // An audit costs as much as many candidates, so a level must promise this much more than the best to get one.
    private const double LeastGain = 0.04;

    // MAP-Elites breeds from all cells alike, which in so short a search leaves too little for the best.
    private const double LeaderShare = 0.4;

    private const double UnauditedRisk = 0.15;

    private static readonly FeatureAxis[] Axes = [AxisOf<Layout>(), AxisOf<Fault>()];

    // Under a counted budget the rounds must not depend on the machine. Against the clock they grow to keep every core busy.
    private readonly int batch = context.Evaluations is null ? Math.Max(8, 2 * context.Threads) : 8;
    private readonly int auditsPerRound = context.Evaluations is null ? Math.Max(2, context.Threads / 2) : 2;
    private readonly Palette palette = catalogue.Palette;
    private readonly Random random = new(context.Seed);
    private readonly List<Design> audited = [];
    private List<Design> elites = [];
    private Rigour rigour = new(
        SolverSteps: catalogue.Palette.Rules.WinsByTime ? 60_000 : 30_000, Games: 2, Bar: double.PositiveInfinity);
    private Examiner[] examiners = [];
    private double daring;

    public long Evaluations { get; private set; }

    private Assessment? Champion =>
        audited.Select(design => design.Verdict!)
            .Where(verdict => verdict.Violation <= 0)
            .MaxBy(verdict => verdict.Merit);

    /// <summary>Searches until the counted budget is spent or <paramref name="stop"/> is signalled, and returns the best level.</summary>
    public Assessment Run(CancellationToken stop)
    {
        var habits = new Habits(palette, brief, random);
        var critic = new Critic(catalogue.Game, palette, brief, habits);
        var count = Math.Max(context.Threads, auditsPerRound);
        examiners = [.. Enumerable.Range(0, count).Select(_ => new Examiner(catalogue, brief, critic))];
        var fallback = new Drafter(palette, brief, habits, 0, random).Create();
        while (!stop.IsCancellationRequested && !(Evaluations >= context.Evaluations) && (palette.Rules.CanBeWon || Evaluations < HopelessEvaluations))
        {
            Explore(dice => new Drafter(palette, brief, habits, daring, dice), stop);
            Audit(stop);
            Adapt();
            context.ReportProgress(Evaluations, Champion is { Win: { } win } ? $"proven, in {win.Moves.Count} moves" : "none proven yet");
        }

        // A level that nearly passed its audit is a safer bet than one that never had one.
        var nearest = elites.Concat(audited).Select(design => design.Verdict!)
            .OrderBy(verdict => verdict.Violation + (verdict.IsAudited ? 0 : UnauditedRisk)).ThenByDescending(verdict => verdict.Merit).FirstOrDefault();
        return Champion ?? nearest
            ?? new Assessment(Builder.Build(catalogue, fallback, brief.KeepsSymmetry, default).ToLevel());
    }

    private static FeatureAxis AxisOf<T>()
        where T : struct, Enum => new(0, Enum.GetValues<T>().Length, Enum.GetValues<T>().Length);

    private static Score ScoreOf(Design design) =>
        new(design.Verdict!.Merit) { Violation = design.Verdict.Violation, Features = [(int)design.Plan.Layout + 0.5, (int)design.Verdict.Fault + 0.5] };

    private void Explore(Func<Random, Drafter> drafter, CancellationToken stop)
    {
        Design Revised(Design parent, Random random) => new(drafter(random).Revise(parent.Plan, parent.Verdict!.Fault));
        var problem = new Problem<Design>
        {
            Initial = elites,
            Create = random => new Design(drafter(random).Create()),
            Mutate = (elite, random) => Revised(elites.Count > 0 && random.NextDouble() < LeaderShare ? elites[0] : elite, random),
            Evaluate = (design, trial) =>
            {
                design.Verdict ??= examiners[trial.Worker].Screen(design.Plan, rigour, trial.Seed, trial.Cancellation);
                return ScoreOf(design);
            },
        };
        var settings = new SearchSettings
        {
            Seed = random.Next(),
            Generations = elites.Count == 0 ? 1 : brief.FollowsPaper ? 2 : Generations,
            Threads = context.Threads,
            Evaluations = context.Evaluations - Evaluations + elites.Count,
        };
        var fresh = Champion is null ? batch : batch / 2;
        var result = new MapElites<Design>(problem, Axes) { InitialSize = elites.Count + fresh, BatchSize = batch }.Run(settings, stop);
        Evaluations += Math.Max(0, result.Evaluations - elites.Count);
        elites = [.. result.Population.Select(candidate => candidate.Genome).Union(elites)];
    }

    private void Audit(CancellationToken stop)
    {
        var bar = Champion?.Merit + LeastGain ?? double.NegativeInfinity;
        bool IsHopeful(Design design) => design.Verdict is { Violation: <= 0, IsAudited: false } && design.Verdict.Merit > bar;
        var queue = Ranked().Where(IsHopeful);

        // While the best levels prove too hard for a player, the easiest gets a hearing too.
        var areTooHard = Champion is null && audited.Any(design => design.Verdict!.Fault == Fault.Unfair);
        Design[] hopefuls = [.. (areTooHard ? queue.OrderBy(design => design.Verdict!.Difficulty).Take(1).Union(queue) : queue).Take(auditsPerRound)];
        Parallel.For(0, hopefuls.Length, new ParallelOptions { MaxDegreeOfParallelism = context.Threads }, index =>
        {
            try
            {
                var verdict = examiners[index].Audit(hopefuls[index].Verdict!, context.Seed, stop);
                hopefuls[index].Verdict = stop.IsCancellationRequested ? hopefuls[index].Verdict : verdict;
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                // The level keeps the verdict of its quick tests.
            }
        });
        audited.AddRange(hopefuls.Where(design => design.Verdict!.IsAudited));
        if (hopefuls.Any(design => design.Verdict!.Fault is Fault.Luck or Fault.IdleWins or Fault.IdleDies))
        {
            rigour = rigour with { Games = Math.Min(MostGames, rigour.Games * 3 / 2 + 1) };
        }
    }

    private void Adapt()
    {
        var isStuck = Champion is null && !elites.Any(design => design.Verdict!.Violation <= 0);
        daring = isStuck ? Math.Min(1, daring + 0.34) : daring / 2;
        if (isStuck && elites.Any(design => design.Verdict!.Fault == Fault.NoWin))
        {
            rigour = rigour with { SolverSteps = Math.Min(MostSolverSteps, rigour.SolverSteps * 21 / 20) };
        }

        rigour = rigour with { Bar = Champion?.Merit ?? double.PositiveInfinity };

        // What an audit found shows how to go on, and the unaudited rivals of a level that failed one mostly share its fault.
        if (Champion is null && elites.Any(design => design.Verdict!.IsAudited))
        {
            elites.RemoveAll(design => design.Verdict is { IsAudited: false, Violation: <= 0 });
        }

        // A good level lies between one that is too easy and one that is too hard, so the best of each fault lives on until one has passed.
        var bestOfEach = Ranked().Where(design => design.Verdict!.Fault != Fault.Malformed).DistinctBy(design => design.Verdict!.Fault);
        elites = [.. Ranked().Take(Survivors).Union(isStuck ? bestOfEach : [])];
    }

    private IEnumerable<Design> Ranked() => elites.OrderBy(design => design.Verdict!.Violation).ThenByDescending(design => design.Verdict!.Merit);
}
