using System.Threading.Channels;
using Gvglg.Competition.Storage;

namespace Gvglg.Competition.Jobs;

/// <summary>Runs the pending levels on this machine. The store is the only record of what is left, so a run can be killed at any moment.</summary>
internal static class LocalQueue
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromMilliseconds(500);

    public static async Task Run(Store store, LevelRunner runner, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var ids = Channel.CreateBounded<long>(new BoundedChannelOptions(runner.Jobs) { SingleWriter = true });

        // A job keeps a thread to itself, as its sandbox lives only as long as the thread that started it.
        var parts = Enumerable.Range(0, runner.Jobs)
            .Select(_ => Task.Factory.StartNew(
                () => Consume(ids.Reader, runner, stop.Token), stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default))
            .Append(Task.Run(() => Produce(ids.Writer, store, runner, stop.Token), stop.Token))
            .ToList();
        await foreach (var part in Task.WhenEach(parts))
        {
            if (part.IsFaulted)
            {
                await stop.CancelAsync();
            }
        }

        await Task.WhenAll(parts);
        cancellation.ThrowIfCancellationRequested();
    }

    private static async Task Produce(ChannelWriter<long> ids, Store store, LevelRunner runner, CancellationToken cancellation)
    {
        foreach (var level in PendingLevels.Read(store, cancellation).Where(level => level.IsTrusted || runner.TakesSubmissions))
        {
            await ids.WriteAsync(level.Id, cancellation);
        }

        ids.Complete();
    }

    private static void Consume(ChannelReader<long> ids, LevelRunner runner, CancellationToken cancellation)
    {
        foreach (var id in ids.ReadAllAsync(cancellation).ToBlockingEnumerable(cancellation))
        {
            while (!runner.Run(id, cancellation))
            {
                cancellation.WaitHandle.WaitOne(PauseAfterFault);
            }
        }
    }
}
