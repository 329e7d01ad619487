using Gvglg.Competition.Storage;
using Hangfire;
using Hangfire.Logging;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Jobs;

/// <summary>The pending levels as Hangfire jobs in PostgreSQL, for any number of machines to take.</summary>
internal sealed class SharedQueue
{
    /// <summary>How long a worker may be silent before its job goes to another.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    // Queues carry the version, so that no level is made or scored by another engine than the organiser's.
    private static readonly string Trusted = "trusted-" + EngineVersion.Current.Replace('.', '-');
    private static readonly string Untrusted = "un" + Trusted;

    private static readonly string[] LiveStates = [EnqueuedState.StateName, ProcessingState.StateName];

    private readonly PostgresStore store;
    private readonly PostgreSqlStorage storage;

    public SharedQueue(PostgresStore store, CancellationToken cancellation)
    {
        // The store reports outages, once each.
        LogProvider.SetCurrentLogProvider(null);
        var options = new PostgreSqlStorageOptions { InvisibilityTimeout = Silence, UseSlidingInvisibilityTimeout = true, QueuePollInterval = PollInterval };
        this.store = store;
        storage = store.Use(
            _ =>
            {
                using var alone = store.Exclusively();
                return new PostgreSqlStorage(new NpgsqlConnectionFactory(store.ConnectionString, options), options);
            },
            cancellation);
    }

    /// <summary>Gives each pending level a job, and waits until all are done.</summary>
    public async Task Coordinate(CancellationToken cancellation)
    {
        Enqueue(PendingLevels.Read(store, cancellation).Where(level => !IsLive(level.JobId, cancellation)), cancellation);
        while (HasPending(cancellation))
        {
            await Task.Delay(PollInterval, cancellation);
            if (store.Use(_ => IsDrained(Trusted) && IsDrained(Untrusted), cancellation))
            {
                Enqueue(PendingLevels.Read(store, cancellation), cancellation);
            }
        }
    }

    /// <summary>Waits until a competition has been planned and nothing of it is left.</summary>
    public async Task WaitUntilDone(CancellationToken cancellation)
    {
        while (!store.Use(context => context.Competition.Any(), cancellation) || HasPending(cancellation))
        {
            await Task.Delay(PollInterval, cancellation);
        }
    }

    /// <summary>Takes jobs until the result is disposed, which hands back any that are unfinished.</summary>
    public IDisposable StartWorkers(LevelRunner runner) => new BackgroundJobServer(
        new BackgroundJobServerOptions
        {
            WorkerCount = runner.Jobs,
            Queues = runner.TakesSubmissions ? [Untrusted, Trusted] : [Trusted],
            Activator = new JobFactory(runner, store),
        },
        storage);

    private bool HasPending(CancellationToken cancellation) =>
        store.Use(context => context.CurrentLevels.Any(level => level.Stage != Stage.Done), cancellation);

    private bool IsDrained(string queue) => storage.GetMonitoringApi() is var monitor && monitor.EnqueuedCount(queue) + monitor.FetchedCount(queue) == 0;

    private void Enqueue(IEnumerable<PendingLevel> levels, CancellationToken cancellation)
    {
        var client = new BackgroundJobClient(storage);
        foreach (var level in levels)
        {
            cancellation.ThrowIfCancellationRequested();
            var queue = level.IsTrusted ? Trusted : Untrusted;
            var jobId = store.Use(_ => client.Create<LevelJob>(job => job.Run(level.Id, null!), new EnqueuedState(queue)), cancellation);
            store.Use(context => context.Levels.Where(row => row.Id == level.Id).ExecuteUpdate(set => set.SetProperty(row => row.JobId, jobId)), cancellation);
        }
    }

    private bool IsLive(string? jobId, CancellationToken cancellation) => jobId is not null && store.Use(
        _ =>
        {
            using var connection = storage.GetConnection();
            return LiveStates.Contains(connection.GetStateData(jobId)?.Name);
        },
        cancellation);

    private sealed class JobFactory(LevelRunner runner, Store store) : JobActivator
    {
        public override object ActivateJob(Type jobType) => new LevelJob(runner, store.Warn);
    }
}
