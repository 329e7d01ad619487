namespace Gvglg.Search;

/// <summary>Scores a genome. It is called on several threads at once.</summary>
public delegate Score Evaluator<in TGenome>(TGenome genome, EvaluationContext context);

/// <summary>What one evaluation is given beside its genome.</summary>
public readonly record struct EvaluationContext
{
    internal EvaluationContext(int seed, int sample, int worker, CancellationToken cancellation) =>
        (Seed, Sample, Worker, Cancellation) = (seed, sample, worker, cancellation);

    /// <summary>A seed of its own, for evaluations that simulate.</summary>
    public int Seed { get; }

    /// <summary>0 for a genome's first evaluation, and 1, 2 and so on when an elite is evaluated again.</summary>
    public int Sample { get; }

    /// <summary>Below <see cref="SearchSettings.Threads"/>, and never shared by two running evaluations: an index for scratch memory.</summary>
    public int Worker { get; }

    /// <summary>Signalled when the run must end. The evaluation may then throw or return anything: its score is dropped.</summary>
    public CancellationToken Cancellation { get; }
}

/// <summary>
/// How genomes are made, varied and scored. The functions are called on several threads at once. They must leave the genomes that they are given
/// unchanged, and take all their randomness from the <see cref="Random"/> that they are lent for the call.
/// </summary>
public sealed record Problem<TGenome>
{
    /// <summary>Makes a genome for the initial population.</summary>
    public required Func<Random, TGenome> Create { get; init; }

    /// <summary>Makes a changed copy.</summary>
    public required Func<TGenome, Random, TGenome> Mutate { get; init; }

    /// <summary>Scores a genome.</summary>
    public required Evaluator<TGenome> Evaluate { get; init; }

    /// <summary>Makes one child of two parents. Its sibling is made with the parents swapped and the same random numbers, so it gets the other parts.</summary>
    public Func<TGenome, TGenome, Random, TGenome>? Cross { get; init; }

    /// <summary>Mends every created or bred genome before it is evaluated.</summary>
    public Func<TGenome, Random, TGenome>? Repair { get; init; }

    /// <summary>Genomes that start in the population as they are, as many as fit. <see cref="Create"/> makes the rest.</summary>
    public IReadOnlyList<TGenome> Initial { get; init; } = [];

    /// <summary>The chance that two parents are crossed, if there is a <see cref="Cross"/>. A child that was not crossed is always mutated.</summary>
    public double CrossoverRate { get; init; } = 1;

    /// <summary>The chance that a child of crossover is mutated too.</summary>
    public double MutationRate { get; init; } = 1;
}
