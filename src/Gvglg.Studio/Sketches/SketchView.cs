using Gvglg.Evaluation.Maps;

namespace Gvglg.Studio.Sketches;

/// <summary>What the Sketch screen shows after an edit. Lists by tile run row by row.</summary>
/// <param name="Faults">Why it is not playable.</param>
/// <param name="Owners">By tile, the reference for which it is safe, or -1.</param>
/// <param name="Explored">By tile, the share of the chosen reference's searches that cover it.</param>
/// <param name="CutOff">The passable tiles that cannot be reached from the part with the most special tiles.</param>
internal sealed record SketchView(
    int Width,
    MapMeasures Measures,
    SketchView.Sum? Objective,
    IReadOnlyList<string> Faults,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<SketchView.Reference> References,
    int[] Owners,
    double[] Safety,
    double[] Explored,
    int[] CutOff)
{
    private const int OverlayDigits = 2;

    public static SketchView Of(SketchTask task, int explorer)
    {
        var sketch = task.Brief.Sketch;
        var report = task.ReportOn(sketch);
        var analysis = report.Analysis;
        var tiles = Enumerable.Range(0, sketch.Tiles.Length);
        int[] owners = [.. tiles.Select(tile => analysis.OwnerOf(tile) ?? -1)];
        var explored = analysis.References.Count == 0 ? [] : analysis.ExplorationMap(Math.Clamp(explorer, 0, analysis.References.Count - 1));
        return new SketchView(
            sketch.Width,
            report.Measures,
            task.Objective is { } objective ? new Sum(objective.Score(sketch, analysis.Graph), objective.Terms.Count) : null,
            [.. task.Brief.Faults()],
            report.Warnings,
            [.. analysis.References.Select((tile, i) => new Reference(tile, sketch.Tiles[tile], analysis.SafeArea(i), analysis.Exploration(i)))],
            owners,
            [.. owners.Select((owner, tile) => Math.Round(analysis.Safety(tile, owner), OverlayDigits))],
            [.. explored.Select(share => Math.Round(share, OverlayDigits))],
            SketchBrief.RegionsOf(sketch) is [var main, ..] ? [.. tiles.Where(analysis.Graph.IsPassable).Except(main)] : []);
    }

    internal sealed record Sum(double Value, int Most);

    internal sealed record Reference(int Tile, char Letter, int SafeArea, double Exploration);
}
