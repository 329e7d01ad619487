using Gvglg.Evaluation.Maps;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Plots;
using Gvglg.Rendering.Sketches;

namespace Gvglg.Rendering.Tests.Plots;

public class PlotTests
{
    [TestCase(new[] { 0.13, 0.97 }, "0 0.2 0.4 0.6 0.8 1")]
    [TestCase(new[] { 0.0, 5000 }, "0 1,000 2,000 3,000 4,000 5,000")]
    [TestCase(new[] { -1.2, 0.7 }, "-1.5 -1 -0.5 0 0.5 1")]
    [TestCase(new[] { 1.0, 1.0 }, "0.9 0.95 1 1.05 1.1")]
    [TestCase(new double[0], "0 0.02 0.04 0.06 0.08 0.1")]
    public void AnAxisHasRoundTicksAroundItsValues(double[] values, string labels) =>
        Assert.That(string.Join(' ', Axis.Around("x", values).Ticks().Select(tick => tick.Label)), Is.EqualTo(labels));

    [Test]
    public void ADensityIsHottestWhereMostPointsLie()
    {
        var chart = new Chart("t", new Axis("x", 0, 1), new Axis("y", 0, 1), 200, 200).Density([(0.9, 0.1), (1, 0), (0.1, 0.9)], bins: 4);
        Colour At(double x, double y) => chart.Canvas[(int)chart.PixelOf((x, y)).X, (int)chart.PixelOf((x, y)).Y];
        Assert.That(new[] { At(0.9, 0.1), At(0.1, 0.9), At(0.9, 0.9) }, Is.EqualTo(new[] { ColourRamp.Heat.At(1), ColourRamp.Heat.At(0.5), Colour.White }));
    }

    [Test]
    public void SafeAreasAreTintedByOwnerAndContestedTilesAreNot()
    {
        var sketch = Sketch.Parse("B.......B");
        Canvas plain = SketchPicture.Draw(sketch, 20), safe = SketchPicture.DrawSafeAreas(sketch, new MapAnalysis(sketch.ToGraph(), sketch.TilesOf("B")), 20);
        Assert.That(Enumerable.Range(1, 7).Where(tile => safe[20 * tile + 10, 10] == plain[20 * tile + 10, 10]), Is.EqualTo(new[] { 3, 4, 5 }));
        Assert.That(safe[30, 10], Is.Not.EqualTo(safe[150, 10]));
    }
}
