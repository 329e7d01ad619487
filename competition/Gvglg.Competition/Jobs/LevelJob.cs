using Hangfire;

namespace Gvglg.Competition.Jobs;

/// <summary>What Hangfire calls. Queued jobs name this class and method, so neither may be renamed within a version.</summary>
internal sealed class LevelJob(LevelRunner runner, Action<string> warn)
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromSeconds(2);

    // A level that is still pending when the queue has drained gets a new job, so Hangfire's own retries are off.
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public void Run(long levelId, IJobCancellationToken cancellation)
    {
        try
        {
            // Only a shutdown stops the run. That the job was handed on does not: see LevelRunner.
            if (runner.Run(levelId, cancellation.ShutdownToken))
            {
                return;
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            warn($"A job failed, and will be queued again: {fault.Message}");
        }

        // A machine with a fault would otherwise take jobs faster than the healthy ones.
        cancellation.ShutdownToken.WaitHandle.WaitOne(PauseAfterFault);
    }
}
