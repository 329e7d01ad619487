using System.Globalization;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>What a player may spend on a move: CPU time, or steps of the forward model. The default is 2000 steps.</summary>
public readonly record struct Budget
{
    private const long DefaultSteps = 2000;
    private const long MostSteps = 1_000_000_000;
    private const string StepsSuffix = "steps";

    // Held as an offset so that default(Budget) is the default budget.
    private readonly long stepsOverDefault;

    private Budget(long steps, TimeSpan? time) => (stepsOverDefault, MaxTime) = (steps - DefaultSteps, time);

    /// <summary>2000 steps a move.</summary>
    public static Budget Default => default;

    /// <summary>The GVGAI competition's 40 ms a move.</summary>
    public static Budget Competition => Time(TimeSpan.FromMilliseconds(40));

    /// <summary>Steps a move, or null under a time budget.</summary>
    public long? MaxSteps => MaxTime is null ? stepsOverDefault + DefaultSteps : null;

    /// <summary>Time a move, or null under a step budget.</summary>
    public TimeSpan? MaxTime { get; }

    /// <summary>A counted budget, under which a seed gives the same game on any machine.</summary>
    public static Budget Steps(long steps)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(steps, MostSteps);
        return new Budget(steps, null);
    }

    /// <summary>A budget of the playing thread's CPU time.</summary>
    public static Budget Time(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(time, TimeSpan.Zero);
        return new Budget(0, time);
    }

    /// <summary>Reads <c>40ms</c> or <c>2000steps</c>.</summary>
    /// <exception cref="InputException">The text is neither.</exception>
    public static Budget Parse(string text)
    {
        var trimmed = text.AsSpan().Trim();
        if (trimmed.EndsWith(StepsSuffix, StringComparison.OrdinalIgnoreCase)
            && long.TryParse(trimmed[..^StepsSuffix.Length].TrimEnd(), NumberStyles.None, CultureInfo.InvariantCulture, out var steps)
            && steps is > 0 and <= MostSteps)
        {
            return Steps(steps);
        }

        return Durations.TryParse(text, out var time)
            ? Time(time)
            : throw new InputException($"'{text}' is not a budget. Give a time a move, such as 40ms, or 1 to {MostSteps} steps, such as 2000steps.");
    }

    /// <summary>The form that <see cref="Parse"/> reads.</summary>
    public override string ToString() => MaxTime is { } time ? Durations.Format(time) : string.Create(CultureInfo.InvariantCulture, $"{MaxSteps}{StepsSuffix}");
}
