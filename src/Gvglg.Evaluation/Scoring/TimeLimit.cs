namespace Gvglg.Evaluation;

/// <summary>The real time that a report may take. Work that it ends is left out, whereas cancelling throws.</summary>
internal sealed class TimeLimit : IDisposable
{
    private readonly CancellationToken caller;
    private readonly CancellationTokenSource clock, either;

    public TimeLimit(TimeSpan? time, CancellationToken caller)
    {
        this.caller = caller;

        // Timers count whole milliseconds, so less than one is over at once.
        var delay = time < TimeSpan.FromMilliseconds(1) ? TimeSpan.Zero : time;
        clock = new CancellationTokenSource(delay ?? Timeout.InfiniteTimeSpan);
        either = CancellationTokenSource.CreateLinkedTokenSource(clock.Token, caller);
    }

    /// <summary>Signalled when the time is up or the caller cancels.</summary>
    public CancellationToken Token => either.Token;

    /// <summary>What the work returns, or null if the time was up first.</summary>
    public T? Allow<T>(Func<T> work)
        where T : class
    {
        try
        {
            Token.ThrowIfCancellationRequested();
            return work();
        }
        catch (OperationCanceledException)
        {
            caller.ThrowIfCancellationRequested();
            return null;
        }
    }

    public void Dispose()
    {
        either.Dispose();
        clock.Dispose();
    }
}
