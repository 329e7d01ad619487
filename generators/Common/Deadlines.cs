using Gvglg.Sdk;

namespace Gvglg.Generators;

internal static class Deadlines
{
    /// <summary>
    /// A source that is cancelled when the user interrupts, or when only <paramref name="margin"/> is left on the
    /// timer.
    /// </summary>
    public static CancellationTokenSource StopWithin(this ElapsedCpuTimer timer, TimeSpan margin)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(timer.Cancellation);
        stop.CancelAfter((int)Math.Clamp((timer.Remaining - margin).TotalMilliseconds, 0, int.MaxValue));
        return stop;
    }
}
