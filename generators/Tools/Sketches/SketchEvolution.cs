using Gvglg.Evaluation.Maps;
using Gvglg.Search;

namespace Gvglg.Generators.Sketches;

/// <summary>Evolves map sketches as Liapis, Yannakakis and Togelius (2013) do. A sketch is feasible when all its special tiles are connected.</summary>
public static class SketchEvolution
{
    /// <summary>The paper's chance that a child is mutated.</summary>
    private const double MutationRate = 0.01;

    /// <summary>The paper's length of a run.</summary>
    public static int Generations => 100;

    /// <summary>The paper's operators and the scheme's objective, for any optimiser. A default <see cref="Fi2Pop{TGenome}"/> is the paper's.</summary>
    /// <exception cref="Vgdl.InputException">The scheme contradicts itself or is too large.</exception>
    public static Problem<Sketch> Problem(SketchScheme scheme) => Build(scheme, [scheme.Objective], values => values[0]);

    /// <summary>The same operators with several objectives in place of the scheme's, for a multi-objective optimiser. Every child is mutated.</summary>
    /// <exception cref="Vgdl.InputException">The scheme contradicts itself or is too large.</exception>
    public static Problem<Sketch> Problem(SketchScheme scheme, IReadOnlyList<SketchObjective> objectives) =>
        Build(scheme, objectives, Score.Of) with { MutationRate = 1 };

    private static Problem<Sketch> Build(SketchScheme scheme, IReadOnlyList<SketchObjective> objectives, Func<double[], Score> toScore)
    {
        scheme.Check(objectives);
        var letters = scheme.Letters;
        return new Problem<Sketch>
        {
            Create = random => SketchOperators.Scatter(scheme, random),
            Cross = SketchOperators.Cross,
            Mutate = SketchOperators.Mutate,
            Repair = (sketch, random) => SketchOperators.Repair(sketch, scheme.Tiles, random),
            MutationRate = MutationRate,
            Evaluate = (sketch, _) =>
            {
                var graph = sketch.ToGraph();
                var disconnection = graph.Disconnection(sketch.TilesOf(letters));
                return disconnection > 0 ? Score.Infeasible(disconnection) : toScore([.. objectives.Select(objective => objective.Score(sketch, graph))]);
            },
        };
    }
}
