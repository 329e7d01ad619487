using System.Globalization;
using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;

namespace Gvglg.Rendering.Sketches;

/// <summary>A Pareto front of sketches: a plot of each pair of objectives, and maps from along the front beside it.</summary>
public static class FrontPicture
{
    private const int MostMaps = 8;

    /// <summary>Points and maps are numbered by their place in <paramref name="front"/>, from 1.</summary>
    public static Canvas Draw(IReadOnlyList<(Sketch Sketch, IReadOnlyList<double> Values)> front, IReadOnlyList<string> objectives)
    {
        var count = Math.Min(MostMaps, front.Count);
        int[] shown = [.. Enumerable.Range(0, count).Select(i => i * (front.Count - 1) / Math.Max(1, count - 1))];
        List<Canvas> plots = [];
        for (var up = 1; up < objectives.Count; up++)
        {
            for (var across = 0; across < up; across++)
            {
                plots.Add(Plot([.. front.Select(map => (map.Values[across], map.Values[up]))], objectives[across], objectives[up], shown));
            }
        }

        Canvas[] maps =
        [
            .. shown.Select(i => SketchPicture.Draw(front[i].Sketch, SketchPicture.TileSize(front[i].Sketch, 144))
                .Captioned($"{i + 1}: {string.Join(", ", front[i].Values.Select(value => value.ToString("0.00", CultureInfo.InvariantCulture)))}")),
        ];
        return Collage.Row(Collage.Column(plots), Collage.Grid(maps, plots.Count == 1 ? 4 : 2)).Framed();
    }

    private static Canvas Plot((double X, double Y)[] points, string across, string up, int[] shown)
    {
        var chart = new Chart("Pareto front", Axis.Around(across, points.Select(point => point.X)), Axis.Around(up, points.Select(point => point.Y)), 380, 340);
        chart.Dots(points, Colour.Series[5]);
        foreach (var index in shown)
        {
            var (x, y) = chart.PixelOf(points[index]);
            chart.Canvas.FillCircle(x, y, 9, Colour.Series[0]);
            chart.Canvas.DrawText($"{index + 1}", x, y, 11, Colour.White, TextAnchor.Middle);
        }

        return chart.Canvas;
    }
}
