using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;

namespace Gvglg.Rendering.Sketches;

/// <summary>What is plotted of one representation of a maze.</summary>
public sealed record LabColumn(
    string Name,
    Sketch Best,
    double BestFitness,
    IReadOnlyList<(double Evaluations, double Fitness)> Convergence,
    IReadOnlyList<(double TilesChanged, double FitnessChange)> Locality,
    IReadOnlyList<(double Walls, double Corridors)> Range);

/// <summary>The maze lab's plots: convergence across the top, then for each representation its best maze, its locality and its expressive range.</summary>
public static class LabPicture
{
    private const int PanelSide = 230;
    private const int RangeBins = 25;

    public static Canvas Draw(string objective, IReadOnlyList<LabColumn> columns)
    {
        var changes = columns.SelectMany(column => column.Locality).Append(default).ToList();
        var tiles = Axis.Around("share of tiles changed", changes.Select(change => change.TilesChanged));
        var fitness = Axis.Around("change of fitness", changes.Select(change => change.FitnessChange));
        var walls = Axis.Around("share of walls", columns.SelectMany(column => column.Range).Select(maze => maze.Walls).Append(0));
        var panels = Collage.Grid(
            [
                .. columns.Select(column => SketchPicture.Draw(column.Best, SketchPicture.TileSize(column.Best, PanelSide - 5))
                    .Captioned($"{column.Name}: best {column.BestFitness:0.000}", 14)),
                .. columns.Select((column, i) => Panel("Locality", tiles, fitness).Dots(column.Locality, Colour.Series[i].WithOpacity(0.3), 2).Canvas),
                .. columns.Select(column => Panel("Expressive range", walls, new Axis("share of corridors", 0, 1)).Density(column.Range, RangeBins).Canvas),
            ],
            columns.Count);
        return Collage.Column(Convergence(objective, columns, Math.Max(2 * PanelSide, panels.Width)), panels).Framed();
    }

    private static Chart Panel(string title, Axis across, Axis up) => new(title, across, up, PanelSide, PanelSide);

    private static Canvas Convergence(string objective, IReadOnlyList<LabColumn> columns, int width)
    {
        var points = columns.SelectMany(column => column.Convergence).ToList();
        var chart = new Chart(
            $"Convergence on '{objective}'",
            Axis.Around("evaluations", points.Select(point => point.Evaluations)),
            Axis.Around("mean best fitness", points.Select(point => point.Fitness)),
            width,
            280,
            legendWidth: 100);
        foreach (var (i, column) in columns.Index())
        {
            chart.Line(column.Convergence, Colour.Series[i], column.Name);
        }

        return chart.Canvas;
    }
}
