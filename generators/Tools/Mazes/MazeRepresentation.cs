using Gvglg.Evaluation.Maps;
using Gvglg.Search;

namespace Gvglg.Generators.Mazes;

/// <summary>
/// A way to encode a maze as whole numbers. All five share their operators, so that the lab compares encodings and nothing else:
/// a mutation changes one gene, by a step if the gene is a quantity and to any other value if it is a choice.
/// </summary>
internal abstract class MazeRepresentation(string name, int size, IEnumerable<Gene> genes)
{
    private readonly Gene[] genes = [.. genes];

    public string Name => name;

    public int GeneCount => genes.Length;

    /// <summary>The side of the maze.</summary>
    protected int Size => size;

    /// <summary>The five of the chapter, from the most direct to the least.</summary>
    public static IReadOnlyList<MazeRepresentation> All(int size) =>
        [
            new GridRepresentation(size),
            new WallsRepresentation(size),
            new PatternsRepresentation(size),
            new PropertiesRepresentation(size),
            new SeedRepresentation(size),
        ];

    public abstract Sketch Express(ReadOnlySpan<int> genome);

    public int[] Create(Random random) => [.. genes.Select(gene => gene.Draw(random))];

    /// <summary>The smallest change.</summary>
    public int[] MutateOnce(int[] genome, Random random)
    {
        int[] child = [.. genome];
        var index = random.Next(genes.Length);
        child[index] = genes[index].Change(child[index], random);
        return child;
    }

    /// <summary>Evolution changes one gene, and with even odds goes on to another.</summary>
    public Problem<int[]> Problem(MazeObjective objective) => new()
    {
        Create = Create,
        Mutate = (genome, random) =>
        {
            do
            {
                genome = MutateOnce(genome, random);
            }
            while (random.Next(2) == 0);
            return genome;
        },
        Evaluate = (genome, _) => objective.Evaluate(Express(genome)),
    };

    protected static IEnumerable<Gene> Times(int count, params Gene[] genes) => Enumerable.Repeat(genes, count).SelectMany(group => group);
}

/// <summary>A number from 0 to below <paramref name="Values"/>. Neighbouring values of a quantity mean nearly the same; those of a choice do not.</summary>
internal readonly record struct Gene(int Values, bool IsQuantity)
{
    public static Gene Quantity(int values) => new(values, IsQuantity: true);

    public static Gene Choice(int values) => new(values, IsQuantity: false);

    public int Draw(Random random) => random.Next(Values);

    public int Change(int value, Random random)
    {
        if (!IsQuantity)
        {
            return (int)((value + 1L + random.Next(Values - 1)) % Values);
        }

        var step = random.Next(2) == 0 ? 1 : -1;
        return value + step >= 0 && value + step < Values ? value + step : value - step;
    }
}
