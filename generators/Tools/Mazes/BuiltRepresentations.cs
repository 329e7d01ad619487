using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Mazes;

/// <summary>The properties wanted, which a builder with a fixed seed turns into a maze.</summary>
internal sealed class PropertiesRepresentation(int size) : MazeRepresentation("properties", size, Genes)
{
    private const int Steps = 20;

    public static IReadOnlyList<Gene> Genes { get; } =
        [Gene.Quantity(7), Gene.Quantity(13), Gene.Quantity(9), Gene.Quantity(9), Gene.Quantity(Steps + 1), Gene.Quantity(Steps + 1)];

    public static MazeProperties Read(ReadOnlySpan<int> genes) =>
        new(
            Rooms: genes[0],
            Doors: genes[1],
            Monsters: genes[2],
            Treasures: genes[3],
            Straightness: (double)genes[4] / Steps,
            Branching: (double)genes[5] / Steps);

    public override Sketch Express(ReadOnlySpan<int> genome) => MazeBuilder.Build(Size, Read(genome), new Random(0));
}

/// <summary>A bare seed, which draws the properties and drives the builder.</summary>
internal sealed class SeedRepresentation(int size) : MazeRepresentation("seed", size, [Gene.Choice(int.MaxValue)])
{
    public override Sketch Express(ReadOnlySpan<int> genome)
    {
        var random = new Random(genome[0]);
        return MazeBuilder.Build(Size, PropertiesRepresentation.Read([.. PropertiesRepresentation.Genes.Select(gene => gene.Draw(random))]), random);
    }
}
