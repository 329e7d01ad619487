using System.Diagnostics;

namespace Gvglg.Competition.Sandboxing;

internal enum Breach
{
    None,
    WallTime,
    CpuTime,
    Memory,
    Tasks,
    Output,
}

/// <param name="Error">The end of standard error.</param>
internal sealed record ProcessOutcome(Breach Breach, int ExitCode, byte[] Output, byte[] Error, TimeSpan WallTime, Usage Usage);

/// <summary>Feeds a process, collects what it writes, and ends it at the first limit that it passes.</summary>
internal static class Supervisor
{
    private const int ErrorKept = 16 * 1024;
    private const int ShortestPauseMs = 1;
    private const int LongestPauseMs = 20;

    /// <summary>Runs on the calling thread, which must be the one that started <paramref name="child"/>.</summary>
    public static ProcessOutcome Watch(IChildProcess child, Launch launch, byte[] input, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();

        // Never disposed: it holds no handle, and a reader that outlives the run may still signal it.
        var changed = new SemaphoreSlim(0);
        var output = new OutputCapture(child.Output, RunLimits.Output, () => changed.Release());
        var error = new OutputCapture(child.Error, ErrorKept, () => changed.Release());
        Feed(child.Input, input);

        var usage = default(Usage);
        var breach = Breach.None;
        for (var pause = ShortestPauseMs; breach == Breach.None && child.PollExit() is null;)
        {
            usage = usage.Max(child.Measure());
            breach = clock.Elapsed > launch.Limits.Time ? Breach.WallTime : Judge(launch, usage, output.Total + error.Total);
            pause = breach != Breach.None || changed.Wait(pause, cancellation) ? ShortestPauseMs : Math.Min(2 * pause, LongestPauseMs);
        }

        var wallTime = clock.Elapsed;
        child.Kill();
        cancellation.ThrowIfCancellationRequested();
        usage = usage.Max(child.Measure());
        var (written, complaints, exitCode) = (output.Finish(), error.Finish(), child.PollExit()!.Value);
        if (breach == Breach.None)
        {
            breach = exitCode != 0 && wallTime > launch.Limits.Time ? Breach.WallTime : Judge(launch, usage, output.Total + error.Total);
        }

        return new ProcessOutcome(breach, exitCode, written, complaints, wallTime, usage);
    }

    // Inside the sandbox the kernel refuses a task too many. The slack is for counting while some end and others start.
    private static Breach Judge(Launch launch, Usage usage, long written) =>
        usage.Memory > launch.Limits.Memory ? Breach.Memory
        : written > RunLimits.Output ? Breach.Output
        : usage.CpuTime > launch.Limits.CpuTime(launch.Cores) ? Breach.CpuTime
        : usage.Tasks > 2 * RunLimits.Tasks ? Breach.Tasks
        : Breach.None;

    private static void Feed(Stream stream, byte[] input) => new Thread(() =>
    {
        try
        {
            using (stream)
            {
                stream.Write(input);
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException)
        {
            // An entry need not read its input.
        }
    })
    { IsBackground = true }.Start();
}
