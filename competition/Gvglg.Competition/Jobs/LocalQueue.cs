using System.Threading.Channels;
using Gvglg.Competition.Storage;

namespace Gvglg.Competition.Jobs;

/// <summary>Runs the pending levels on this machine. The store is the only record of what is left, so a run can be killed at any moment.</summary>
internal static class LocalQueue
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromMilliseconds(500);

    public static async Task Run(Store store, LevelRunner runner, CancellationToken cancellation)
    {
        // A fault stops the handing out of levels. Those under way may be hours old, and are seen through.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var ids = Channel.CreateBounded<long>(new BoundedChannelOptions(runner.Jobs) { SingleWriter = true });

        // A job keeps a thread to itself, as its sandbox lives only as long as the thread that started it.
        var parts = Enumerable.Range(0, runner.Jobs)
            .Select(_ => Task.Factory.StartNew(
                () => Consume(ids.Reader, runner, stop.Token, cancellation),
                stop.Token,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default))
            .Append(Task.Run(() => Produce(ids.Writer, store, runner, stop.Token), stop.Token))
            .ToList();
        await foreach (var part in Task.WhenEach(parts))
        {
            if (part.Exception?.InnerException is { } fault and not OperationCanceledException
                && !stop.IsCancellationRequested)
            {
                await stop.CancelAsync();
                store.Warn($"No more levels are started, and any under way are finished first. {fault.Message}");
            }
        }

        cancellation.ThrowIfCancellationRequested();
        await Task.WhenAll(parts);
    }

    private static async Task Produce(ChannelWriter<long> ids, Store store, LevelRunner runner, CancellationToken cancellation)
    {
        foreach (var level in PendingLevels.Read(store, cancellation).Where(level => level.IsTrusted || runner.TakesSubmissions))
        {
            await ids.WriteAsync(level.Id, cancellation);
        }

        ids.Complete();
    }

    private static void Consume(
        ChannelReader<long> ids, LevelRunner runner, CancellationToken stop, CancellationToken cancellation)
    {
        foreach (var id in ids.ReadAllAsync(stop).ToBlockingEnumerable(stop))
        {
            while (!stop.IsCancellationRequested && !runner.Run(id, cancellation))
            {
                cancellation.WaitHandle.WaitOne(PauseAfterFault);
            }
        }
    }
}
