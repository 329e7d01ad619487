using System.Diagnostics;
using System.Threading.Channels;

namespace Gvglg.Studio;

/// <summary>What long work is given: its bounds, and a way to tell the browser how it goes. Thread-safe.</summary>
internal sealed class Job(ChannelWriter<object> parts, int threads, CancellationToken cancellation)
{
    private static readonly TimeSpan ProgressPause = TimeSpan.FromMilliseconds(100);

    private long lastProgress;

    /// <summary>Cancelled when the browser has gone or asked for something newer, and at the limits of time and memory.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>How many threads it may keep busy.</summary>
    public int Threads => threads;

    /// <summary>Sends a partial result, which must not change afterwards. Waits if the browser is far behind.</summary>
    public void Report(object part)
    {
        if (!parts.TryWrite(part))
        {
            parts.WriteAsync(part, cancellation).AsTask().GetAwaiter().GetResult();
        }
    }

    /// <summary>Sends a part that the next will replace, unless one has just been sent.</summary>
    public void Progress(object part)
    {
        if (Stopwatch.GetElapsedTime(Volatile.Read(ref lastProgress)) >= ProgressPause)
        {
            Volatile.Write(ref lastProgress, Stopwatch.GetTimestamp());
            parts.TryWrite(part);
        }
    }
}
