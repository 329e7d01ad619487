using System.Threading.Channels;
using Gvglg.Site.Access;

namespace Gvglg.Site;

/// <summary>Runs a few pieces of work at a time within limits on time and memory, each on a thread of its own so that the games keep the pool.</summary>
public sealed class Lane(int atOnce, int waiting, long memory = Limits.WorkMemory)
{
    private static readonly TimeSpan MemoryCheck = TimeSpan.FromMilliseconds(100);

    // A place in the channel is a turn. Unlike a semaphore it needs no disposing, which work that outlives the site would trip over.
    private readonly Channel<bool> turns = Channel.CreateBounded<bool>(atOnce);
    private int admitted;

    /// <summary>How many pieces are running or waiting.</summary>
    public int Load => Volatile.Read(ref admitted);

    /// <param name="work">Its token is also cancelled at a limit. What it then returns still counts.</param>
    /// <exception cref="RefusalException">The lane is full, or the work passed a limit.</exception>
    public async Task<T> Run<T>(Func<CancellationToken, T> work, TimeSpan time, CancellationToken cancellation)
    {
        await TakeTurn(cancellation);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var (token, ceiling) = (limit.Token, GC.GetTotalMemory(forceFullCollection: false) + memory);
        var running = Task.Factory.StartNew(() => InTurn(work, token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        limit.CancelAfter(time);
        var isTooLarge = false;
        while (!running.IsCompleted && !token.IsCancellationRequested && !isTooLarge)
        {
            await ((Task)running.WaitAsync(MemoryCheck, token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            isTooLarge = GC.GetTotalMemory(forceFullCollection: false) > ceiling && GC.GetTotalMemory(forceFullCollection: true) > ceiling;
        }

        await limit.CancelAsync();
        try
        {
            return await running.WaitAsync(Limits.WorkGrace, cancellation);
        }
        catch (Exception fault) when (fault is OperationCanceledException or TimeoutException && !cancellation.IsCancellationRequested)
        {
            throw RefusalException.BadInput(isTooLarge
                ? $"That needed more than {memory >> 20:N0} MB of memory, and was stopped."
                : $"That took more than {time.TotalSeconds:0.#} s, and was stopped.");
        }
    }

    private async Task TakeTurn(CancellationToken cancellation)
    {
        try
        {
            await (Interlocked.Increment(ref admitted) <= atOnce + waiting ? turns.Writer.WriteAsync(true, cancellation) : throw RefusalException.Busy());
        }
        catch
        {
            Interlocked.Decrement(ref admitted);
            throw;
        }
    }

    // Work that is slow to stop keeps its turn until it has, so abandoned work cannot pile up.
    private T InTurn<T>(Func<CancellationToken, T> work, CancellationToken token)
    {
        try
        {
            return work(token);
        }
        finally
        {
            Interlocked.Decrement(ref admitted);
            turns.Reader.TryRead(out _);
        }
    }
}
