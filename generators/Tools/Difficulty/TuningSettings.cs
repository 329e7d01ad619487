using System.Globalization;

namespace Gvglg.Generators.Tuning;

/// <summary>What tuning aims at, and for how long. It ends early at the target.</summary>
/// <param name="Target">The difficulty that is wanted: 0 for the minimum, and infinity for the maximum.</param>
public sealed record TuningSettings(double Target)
{
    private const int UsualIterations = 200;
    private const int RoundsForATarget = 3;

    /// <summary>Decides every random choice.</summary>
    public int Seed { get; init; }

    /// <summary>The most generations of CMA-ES. By default 200, and up to two fresh starts while a target above 0 is missed.</summary>
    public int? Iterations { get; init; }

    /// <summary>The scenarios of each iteration.</summary>
    public int PopulationSize { get; init; } = 20;

    /// <summary>How many scenarios may be scored at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called at most ten times a second, and once at the end.</summary>
    public Action<TuningProgress>? Progress { get; init; }

    /// <summary>The generations after which it ends at the latest, fresh starts included.</summary>
    public int MostIterations => Rounds * RoundIterations;

    internal int Rounds => Iterations is null && Target > 0 && double.IsFinite(Target) ? RoundsForATarget : 1;

    internal int RoundIterations => Iterations ?? UsualIterations;

    /// <summary>Reads a number from 0 up, <c>min</c> or <c>max</c>. Null for anything else.</summary>
    public static double? ParseTarget(string text) => text switch
    {
        "min" or "minimum" => 0,
        "max" or "maximum" => double.PositiveInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= 0 && double.IsFinite(value)
            ? Math.Abs(value)
            : null,
    };
}
