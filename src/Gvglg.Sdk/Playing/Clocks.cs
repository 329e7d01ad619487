using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Gvglg.Sdk;

/// <summary>What a timer reads.</summary>
internal abstract class Clock
{
    /// <summary>The time since some fixed moment. It never goes back.</summary>
    public abstract TimeSpan Now { get; }

    /// <summary>Steps of the forward model so far, on a clock that counts them.</summary>
    public virtual long Steps => 0;
}

internal sealed class RealTimeClock : Clock
{
    public static readonly RealTimeClock Instance = new();

    private readonly long origin = Stopwatch.GetTimestamp();

    public override TimeSpan Now => Stopwatch.GetElapsedTime(origin);
}

/// <summary>Shows a step budget as the competition's 40 ms, so that a player written for time needs no change and still plays repeatably.</summary>
internal sealed class StepClock(Func<long> steps, long stepsPerMove) : Clock
{
    public static readonly TimeSpan Move = Budget.Competition.MaxTime!.Value;

    public override TimeSpan Now => TimeSpan.FromTicks(steps() * Move.Ticks / stepsPerMove);

    public override long Steps => steps();
}

/// <summary>The CPU time of the thread that made the clock.</summary>
/// <remarks>Asking the system costs many steps of a game, so the real-time clock bridges the short gaps between two such calls.</remarks>
internal sealed class ThreadCpuClock : Clock
{
    // Windows accounts CPU time in slices of 15.6 ms, too coarse for a move, so it gets real time, as in Java GVGAI.
    private static readonly int? SystemClockId = OperatingSystem.IsLinux() ? 3 : OperatingSystem.IsMacOS() ? 16 : null;
    private static readonly TimeSpan LongestGap = TimeSpan.FromMicroseconds(50);

    [ThreadStatic]
    private static ThreadCpuClock? ofThisThread;

    private readonly int thread = Environment.CurrentManagedThreadId;
    private long askedAt = Stopwatch.GetTimestamp();
    private TimeSpan answer = AskSystem();
    private TimeSpan latest;

    public static Clock OfThisThread => SystemClockId is null ? RealTimeClock.Instance : ofThisThread ??= new ThreadCpuClock();

    public override TimeSpan Now
    {
        get
        {
            var now = Stopwatch.GetTimestamp();
            var gap = Stopwatch.GetElapsedTime(askedAt, now);
            if (Environment.CurrentManagedThreadId != thread)
            {
                // A player's worker thread cannot ask for its owner's time, and real time is an upper bound on it.
                return answer + gap;
            }

            if (gap > LongestGap)
            {
                (answer, askedAt, gap) = (AskSystem(), Stopwatch.GetTimestamp(), TimeSpan.Zero);
            }

            return latest = answer + gap > latest ? answer + gap : latest;
        }
    }

    private static TimeSpan AskSystem() => ClockGetTime(SystemClockId!.Value, out var time) == 0
        ? TimeSpan.FromTicks((time.Seconds * TimeSpan.TicksPerSecond) + (time.Nanoseconds / TimeSpan.NanosecondsPerTick))
        : RealTimeClock.Instance.Now;

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clockId, out TimeSpec time);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
