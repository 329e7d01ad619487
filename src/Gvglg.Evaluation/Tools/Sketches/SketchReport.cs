namespace Gvglg.Evaluation.Maps;

/// <summary>What is said of a sketch for a choice of reference and target tiles.</summary>
public sealed class SketchReport
{
    /// <summary>Measures a sketch.</summary>
    /// <param name="graph">The sketch's moves.</param>
    /// <param name="references">The letters of the reference tiles.</param>
    /// <param name="targets">The letters of the target tiles.</param>
    public SketchReport(Sketch sketch, TileGraph graph, string references, string targets)
    {
        Analysis = new MapAnalysis(graph, sketch.TilesOf(references));
        Measures = Analysis.Measure(sketch.TilesOf(targets));
        IsConnected = graph.Disconnection(sketch.TilesOf(references + targets)) == 0;
        Warnings = [.. (references + targets).Except(sketch.Letters).Select(letter => $"the sketch has no tile {letter}")];
        if (Analysis.References.Count == 1)
        {
            Warnings = [.. Warnings, "the one reference tile has no rival and nothing to find"];
        }
    }

    /// <summary>What lies behind the measures, tile by tile.</summary>
    public MapAnalysis Analysis { get; }

    /// <summary>The six measures.</summary>
    public MapMeasures Measures { get; }

    /// <summary>Whether all reference and target tiles can reach each other.</summary>
    public bool IsConnected { get; }

    /// <summary>Why the measures may not mean what the reader expects.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
