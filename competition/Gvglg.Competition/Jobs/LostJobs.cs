using Gvglg.Competition.Storage;
using Hangfire.Server;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Jobs;

/// <summary>
/// Moves the jobs of silent workers to the queues that are served first. Hangfire alone would hand them on only when
/// every other job had been taken.
/// </summary>
internal sealed class LostJobs(PostgresStore store) : IBackgroundProcess
{
    public void Execute(BackgroundProcessContext context)
    {
        // An outage silences every worker, so after one they get time to be heard again.
        var wasReachable = Requeue(context.StoppingToken);
        context.Wait(wasReachable ? SharedQueue.PollInterval : SharedQueue.Silence);
    }

    /// <summary>Does nothing, and returns false, if it had to wait for the database.</summary>
    public bool Requeue(CancellationToken cancellation)
    {
        var tries = 0;
        store.Use(
            context => ++tries > 1 ? 0 : context.Database.ExecuteSql($"""
                UPDATE hangfire.jobqueue
                SET fetchedat = NULL, queue = {SharedQueue.Again} || replace(queue, {SharedQueue.Again}, '')
                WHERE fetchedat < now() - {SharedQueue.Silence}
                """),
            cancellation);
        return tries == 1;
    }
}
