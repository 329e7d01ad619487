using Gvglg.Search;

namespace Gvglg.Generators.Slices;

/// <summary>
/// Section 6 of the paper: of 200 random strings the better half survives, neighbours in rank swap their second halves, and each child gets one
/// random slice. One slice at a time cannot build a stair if every unfinished step is punished, so the level is tidied only in the last generations.
/// </summary>
internal sealed record SliceEvolution(Alphabet Alphabet, Taste Taste, Jump Jump, bool[] IsCalm)
{
    public const int Survivors = 100;

    private const double TidyShare = 0.2;

    /// <summary>The best genome, and the evaluations that were made.</summary>
    public (byte[] Genome, long Evaluations) Run(SearchSettings settings, CancellationToken cancellation)
    {
        var built = Run(isTidy: false, [], Share(settings, 1 - TidyShare), cancellation);
        var rest = Share(settings, TidyShare) with
        {
            Generations = settings.Generations - (int)Math.Ceiling((settings.Generations ?? 0) * (1 - TidyShare)),
            Evaluations = settings.Evaluations - built.Evaluations,
            Progress = progress => settings.Progress?.Invoke(progress with { Evaluations = built.Evaluations + progress.Evaluations }),
        };
        if (rest.Generations == 0 || rest.Evaluations == 0)
        {
            return (built.Best.Genome, built.Evaluations);
        }

        var tidied = Run(isTidy: true, [built.Best.Genome, .. built.Population.Select(member => member.Genome)], rest, cancellation);
        return (tidied.Best.Genome, built.Evaluations + tidied.Evaluations);
    }

    private static SearchSettings Share(SearchSettings settings, double share) => settings with
    {
        Generations = settings.Generations is { } generations ? (int)Math.Ceiling(generations * share) : null,
        Evaluations = settings.Evaluations is { } evaluations ? (long)Math.Ceiling(evaluations * share) : null,
        Time = settings.Time * share,
    };

    private SearchResult<byte[]> Run(bool isTidy, byte[][] initial, SearchSettings settings, CancellationToken cancellation)
    {
        var fitness = new SliceFitness?[settings.Threads];
        var problem = new Problem<byte[]>
        {
            Initial = initial,
            Create = Create,
            Cross = (first, second, _) => [.. first.AsSpan(0, first.Length / 2), .. second.AsSpan(first.Length / 2)],
            Mutate = Mutate,
            Evaluate = (genome, context) => (fitness[context.Worker] ??= new SliceFitness(Alphabet, Taste, Jump, IsCalm, isTidy)).Of(genome),
        };
        return new MuPlusLambda<byte[]>(problem) { Mu = Survivors, Lambda = Survivors }.Run(settings, cancellation);
    }

    private byte[] Create(Random random)
    {
        var genome = new byte[IsCalm.Length];
        for (var x = SliceFitness.Margin; x < genome.Length - SliceFitness.Margin; x++)
        {
            genome[x] = (byte)random.Next(Alphabet.Count);
        }

        return genome;
    }

    private byte[] Mutate(byte[] genome, Random random)
    {
        byte[] child = [.. genome];
        child[random.Next(SliceFitness.Margin, child.Length - SliceFitness.Margin)] = (byte)random.Next(Alphabet.Count);
        return child;
    }
}
