using System.Globalization;
using Gvglg.Sdk;

namespace Gvglg.Generators.Slices;

/// <summary>The usual lengths of the tense stretches and of the calm ones between them.</summary>
internal sealed record Rhythm(int Tense, int Calm)
{
    private const double Swing = 0.25;

    public static Rhythm Default { get; } = new(20, 6);

    /// <summary>Null for <c>off</c>.</summary>
    public static Rhythm? Parse(string text) =>
        text.Equals("off", StringComparison.OrdinalIgnoreCase) ? null
        : text.Equals("on", StringComparison.OrdinalIgnoreCase) ? Default
        : text.Split('/') is [var tense, var calm] && Length(tense) is { } tenseLength && Length(calm) is { } calmLength ? new Rhythm(tenseLength, calmLength)
        : throw new OptionException($"The option rhythm must be on, off, or the tense and calm columns from 1 to 1000 as in 20/6, not '{text}'.");

    /// <summary>Which columns are calm. The lengths swing a little, so that the beat is not mechanical.</summary>
    public bool[] CalmColumns(int width, Random random)
    {
        var isCalm = new bool[width];
        for (var x = SliceFitness.Margin + Swung(Tense); x < width - SliceFitness.Margin - Calm - Tense / 3; x += Swung(Tense))
        {
            for (var end = Math.Min(width, x + Swung(Calm)); x < end; x++)
            {
                isCalm[x] = true;
            }
        }

        return isCalm;

        int Swung(int length) => (int)Math.Round(length * (1 + Swing * (2 * random.NextDouble() - 1)));
    }

    private static int? Length(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var length) && length is >= 1 and <= 1000 ? length : null;
}
