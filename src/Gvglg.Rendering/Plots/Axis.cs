using System.Globalization;

namespace Gvglg.Rendering.Plots;

/// <summary>A linear axis of a chart.</summary>
internal readonly record struct Axis(string Title, double Minimum, double Maximum)
{
    private const int MostSteps = 6;

    private double Step
    {
        get
        {
            double least = (Maximum - Minimum) / MostSteps, power = Math.Pow(10, Math.Floor(Math.Log10(least)));
            return power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        }
    }

    /// <summary>An axis from one round number to another that holds all the values, be they none or all equal.</summary>
    public static Axis Around(string title, IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        var (low, high) = (finite.Min(), finite.Max());
        var room = high - low > 1e-9 * Math.Max(1, Math.Abs(high)) ? 0 : Math.Max(1, Math.Abs(high)) / 10;
        var tight = new Axis(title, low >= 0 ? Math.Max(0, low - room) : low - room, high + room);
        return new Axis(title, Math.Floor(tight.Minimum / tight.Step + 1e-9) * tight.Step, Math.Ceiling(tight.Maximum / tight.Step - 1e-9) * tight.Step);
    }

    // Adding zero turns a negative zero into a plain one.
    public static string Label(double value) => (value + 0.0).ToString("#,0.#########", CultureInfo.InvariantCulture);

    /// <summary>The round values on the axis, with their labels.</summary>
    public IEnumerable<(double Value, string Label)> Ticks()
    {
        for (var count = Math.Ceiling(Minimum / Step - 1e-9); count * Step <= Maximum + Step * 1e-9; count++)
        {
            yield return (count * Step, Label(count * Step));
        }
    }

    /// <summary>Where a value lies, from 0 at the minimum to 1 at the maximum.</summary>
    public double ShareOf(double value) => Math.Clamp((value - Minimum) / (Maximum - Minimum), 0, 1);

    public int BinOf(double value, int bins) => Math.Min(bins - 1, (int)(ShareOf(value) * bins));
}
