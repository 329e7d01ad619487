using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Sketches;

namespace Gvglg.Studio.Sketches;

/// <summary>A suggestion as the Sketch screen shows it.</summary>
/// <param name="Aim">What it was evolved for.</param>
internal sealed record SketchOffer(string[] Rows, string Picture, int TilesChanged, SketchOffer.Change Aim, MapMeasures Measures, double? Objective)
{
    private const int PictureSide = 256;

    private static readonly Colour Changed = Colour.Hex(0xFFD76E);

    public static SketchOffer Of(SketchTask task, SketchSuggestion suggestion)
    {
        var (old, sketch) = (task.Brief.Sketch, suggestion.Sketch);
        var (before, after) = (task.ReportOn(old).Measures, task.ReportOn(sketch).Measures);
        var objective = task.Objective?.Score(sketch);
        var aim = suggestion.Aim is { } measure
            ? new Change(SketchScreen.TitleOf(measure), before[measure], after[measure])
            : new Change("Objective", task.Objective!.Score(old), objective!.Value);
        return new SketchOffer([.. sketch.Rows], Draw(old, sketch).ToDataAddress(), old.TilesUnlike(sketch), aim, after, objective);
    }

    private static Canvas Draw(Sketch old, Sketch sketch)
    {
        var size = SketchPicture.TileSize(sketch, PictureSide);
        var canvas = SketchPicture.Draw(sketch, size, tile => sketch.Tiles[tile] == old.Tiles[tile] ? null : Changed);
        foreach (var tile in sketch.TilesOf($"{Sketch.Impassable}").Except(old.TilesOf($"{Sketch.Impassable}")))
        {
            canvas.FillCircle((tile % sketch.Width + 0.5) * size, (tile / sketch.Width + 0.5) * size, size / 5.0, Changed);
        }

        return canvas;
    }

    internal sealed record Change(string Name, double From, double To);
}
