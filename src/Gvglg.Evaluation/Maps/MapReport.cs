namespace Gvglg.Evaluation.Maps;

/// <summary>The six measures of a level, and the sets that they were taken for.</summary>
public sealed record MapReport
{
    internal MapReport(IReadOnlyList<string> references, IReadOnlyList<string> targets, int referenceTileCount, int targetTileCount, MapMeasures? measures) =>
        (References, Targets, ReferenceTileCount, TargetTileCount, Measures) = (references, targets, referenceTileCount, targetTileCount, measures);

    /// <summary>The sprites of the reference tiles that the level has.</summary>
    public IReadOnlyList<string> References { get; }

    /// <summary>The sprites of the target tiles that the level has.</summary>
    public IReadOnlyList<string> Targets { get; }

    /// <summary>How many reference tiles there are.</summary>
    public int ReferenceTileCount { get; }

    /// <summary>How many target tiles there are.</summary>
    public int TargetTileCount { get; }

    /// <summary>Null if the level is too large for so many reference tiles.</summary>
    public MapMeasures? Measures { get; }
}
