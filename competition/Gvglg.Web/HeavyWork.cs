using Gvglg.Web.Access;

namespace Gvglg.Web;

/// <summary>Runs generators, controllers and reports one at a time and off the thread pool, which leaves a core for the games.</summary>
internal sealed class HeavyWork : IDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private int waiting;

    /// <param name="work">Its token is also cancelled after <see cref="Limits.HeavyWorkTime"/>.</param>
    /// <exception cref="RefusalException">Too much is waiting already.</exception>
    public async Task<T> Run<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        try
        {
            if (Interlocked.Increment(ref waiting) > Limits.HeavyWorkQueue)
            {
                throw new RefusalException(StatusCodes.Status503ServiceUnavailable, "The server is busy", "The server is busy. Try again in a minute.");
            }

            await turn.WaitAsync(cancellation);
            try
            {
                using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
                limit.CancelAfter(Limits.HeavyWorkTime);
                return await Task.Factory.StartNew(() => work(limit.Token), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
            finally
            {
                turn.Release();
            }
        }
        finally
        {
            Interlocked.Decrement(ref waiting);
        }
    }

    public void Dispose() => turn.Dispose();
}
