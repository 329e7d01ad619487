using System.Globalization;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>Lengths of time as people write them: <c>40ms</c>, <c>1.5s</c>, <c>10m</c>, <c>5h</c>.</summary>
public static class Durations
{
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    // "ms" stands before "s", which it ends with.
    private static readonly (string Suffix, long Ticks)[] Units =
    [
        ("ms", TimeSpan.TicksPerMillisecond),
        ("s", TimeSpan.TicksPerSecond),
        ("m", TimeSpan.TicksPerMinute),
        ("min", TimeSpan.TicksPerMinute),
        ("h", TimeSpan.TicksPerHour),
    ];

    /// <summary>Reads a positive duration of at most 30 days.</summary>
    /// <exception cref="InputException">The text is not one.</exception>
    public static TimeSpan Parse(string text) => TryParse(text, out var duration)
        ? duration
        : throw new InputException($"'{text}' is not a duration. Give a number above 0 and a unit, such as 40ms, 30s, 10m or 5h, up to 30 days.");

    /// <summary>Reads a positive duration of at most 30 days, or returns false.</summary>
    public static bool TryParse(string? text, out TimeSpan duration)
    {
        duration = default;
        var trimmed = text.AsSpan().Trim();
        foreach (var (suffix, unit) in Units)
        {
            if (trimmed.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)
                && double.TryParse(trimmed[..^suffix.Length].TrimEnd(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
                && Math.Round(number * unit) is >= 1 and var ticks && ticks <= Longest.Ticks)
            {
                duration = TimeSpan.FromTicks((long)ticks);
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes a duration in the form that <see cref="Parse"/> reads.</summary>
    public static string Format(TimeSpan duration)
    {
        var (number, suffix) = duration.Ticks switch
        {
            < TimeSpan.TicksPerSecond => (duration.TotalMilliseconds, "ms"),
            var ticks when ticks % TimeSpan.TicksPerHour == 0 => (duration.TotalHours, "h"),
            var ticks when ticks % TimeSpan.TicksPerMinute == 0 => (duration.TotalMinutes, "m"),
            _ => (duration.TotalSeconds, "s"),
        };
        return number.ToString("0.#######", CultureInfo.InvariantCulture) + suffix;
    }
}
