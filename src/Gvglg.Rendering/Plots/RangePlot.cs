using System.Text;
using Gvglg.Evaluation.Ranges;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Plots;

/// <summary>A generator's levels over two measures, as a picture or in characters. Levels that lack either measure are left out.</summary>
internal sealed class RangePlot
{
    private const int TextColumns = 48;
    private const int TextRows = 12;

    private readonly List<((double X, double Y) At, bool IsSound)> points = [];
    private readonly Axis across;
    private readonly Axis up;

    public RangePlot(string title, RangeMeasure x, RangeMeasure y, IReadOnlyList<LevelSample> samples)
    {
        foreach (var sample in samples)
        {
            if ((x.Of(sample), y.Of(sample)) is ({ } first, { } second))
            {
                points.Add(((first, second), sample.IsSound));
            }
        }

        Title = $"{title}: {points.Count} levels{(points.Count < samples.Count ? $", and {samples.Count - points.Count} that lack a measure" : "")}";
        across = Axis.Around($"{x.Name}: {x.Meaning}", points.Select(point => point.At.X));
        up = Axis.Around($"{y.Name}: {y.Meaning}", points.Select(point => point.At.Y));
    }

    public string Title { get; }

    public Canvas Draw()
    {
        var chart = new Chart(Title, across, up, 560, 440, legendWidth: 110);
        chart.Density(points.Select(point => point.At), Math.Clamp((int)Math.Sqrt(points.Count), 8, 30), "levels in a bin");
        foreach (var (isSound, colour, radius) in new[] { (false, Colour.Muted, 2.0), (true, Colour.Series[0], 3.0) })
        {
            var group = points.Where(point => point.IsSound == isSound).Select(point => point.At).ToList();
            chart.Dots(group, Colour.White, radius + 1).Dots(group, colour, radius).Key(colour, isSound ? "sound" : "not sound");
        }

        return chart.Canvas.Framed();
    }

    /// <summary>Each character is the number of levels there.</summary>
    public string ToText()
    {
        var counts = points.CountBy(point => (across.BinOf(point.At.X, TextColumns), up.BinOf(point.At.Y, TextRows))).ToDictionary();
        char Cell(int column, int row) => counts.GetValueOrDefault((column, row)) switch { 0 => ' ', > 9 => '#', var count => (char)('0' + count) };
        var text = new StringBuilder($"{"",9}{up.Title}\n");
        for (var row = TextRows - 1; row >= 0; row--)
        {
            var label = row == 0 ? Axis.Label(up.Minimum) : row == TextRows - 1 ? Axis.Label(up.Maximum) : "";
            text.Append($"{label,7} |{string.Concat(Enumerable.Range(0, TextColumns).Select(column => Cell(column, row)))}".TrimEnd()).Append('\n');
        }

        var ends = Axis.Label(across.Minimum).PadRight(TextColumns / 2) + Axis.Label(across.Maximum).PadLeft(TextColumns / 2);
        return text + $"{"",8}+{new string('-', TextColumns)}\n{"",9}{ends}\n{"",9}{across.Title}\n";
    }
}
