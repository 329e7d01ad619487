using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Gvglg.Search.Running;

/// <summary>
/// Runs batches of numbered jobs. The channel carries invitations to a batch, not single jobs: whoever is awake claims jobs from a shared counter.
/// The caller works too and never waits for a worker to wake, so a batch of cheap jobs costs hardly more than a loop.
/// </summary>
internal sealed class WorkerPool(int threads) : IDisposable
{
    /// <summary>The worker number of the thread that calls <see cref="Run"/>.</summary>
    public const int Caller = 0;

    private static readonly TimeSpan WorthSharing = TimeSpan.FromMicroseconds(150);

    private readonly Channel<Batch> invitations =
        Channel.CreateBounded<Batch>(new BoundedChannelOptions(threads) { FullMode = BoundedChannelFullMode.DropOldest });
    private int workers;
    private TimeSpan? jobTime;

    /// <summary>Calls <paramref name="job"/> with each index and a worker's number. If jobs throw, the one with the lowest index is rethrown.</summary>
    public void Run(int count, Action<int, int> job)
    {
        var batch = new Batch(count, job);
        if (jobTime is null || jobTime * count >= WorthSharing)
        {
            Invite(batch, Math.Min(threads, count) - 1);
        }

        var start = Stopwatch.GetTimestamp();
        var done = batch.Work(Caller);
        jobTime = done > 0 ? Stopwatch.GetElapsedTime(start) / done : jobTime;
        batch.Finish();
    }

    public void Dispose() => invitations.Writer.TryComplete();

    private void Invite(Batch batch, int guests)
    {
        while (workers < guests)
        {
            var worker = ++workers;
            _ = Task.Run(() => ServeAsync(worker));
        }

        for (var i = 0; i < guests; i++)
        {
            invitations.Writer.TryWrite(batch);
        }
    }

    private async Task ServeAsync(int worker)
    {
        await foreach (var batch in invitations.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            batch.Work(worker);
        }
    }

    private sealed class Batch(int count, Action<int, int> job)
    {
        private readonly TaskCompletionSource finished = new();
        private readonly Lock failureLock = new();
        private int claimed;
        private int done;
        private volatile int failedIndex = int.MaxValue;
        private ExceptionDispatchInfo? failure;

        public int Work(int worker)
        {
            var mine = 0;
            for (int index; (index = Interlocked.Increment(ref claimed) - 1) < count; mine++)
            {
                if (index < failedIndex)
                {
                    Attempt(index, worker);
                }
            }

            if (Interlocked.Add(ref done, mine) == count)
            {
                finished.TrySetResult();
            }

            return mine;
        }

        public void Finish()
        {
            finished.Task.Wait();
            failure?.Throw();
        }

        private void Attempt(int index, int worker)
        {
            try
            {
                job(index, worker);
            }
            catch (Exception exception)
            {
                lock (failureLock)
                {
                    if (index < failedIndex)
                    {
                        (failedIndex, failure) = (index, ExceptionDispatchInfo.Capture(exception));
                    }
                }
            }
        }
    }
}
