using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Gvglg.Evaluation;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Playing;

/// <summary>Plays a level under consecutive seeds on several threads. A run depends on its seed alone.</summary>
/// <param name="newMatch">Called once for each thread.</param>
/// <param name="newPlayers">Likewise.</param>
internal sealed class Series(Func<Match> newMatch, Func<AbstractPlayer[]> newPlayers)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private int taken = -1;
    private int finished;
    private ExceptionDispatchInfo? failure;

    /// <summary>A loaded controller that takes this long over one call is taken to hang.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.MaxValue;

    /// <summary>A result for each run; null for those that cancellation cut short.</summary>
    /// <param name="progress">Told now and then how many runs are finished.</param>
    public MatchResult?[] Play(int firstSeed, int runs, int threads, Action<int> progress, CancellationToken cancellation)
    {
        var results = new MatchResult?[runs];
        var teams = Enumerable.Range(0, Math.Min(threads, runs)).Select(_ => newPlayers()).ToList();
        var loaded = teams.SelectMany(team => team).OfType<LoadedPlayer>().ToList();

        // Background threads, since a controller that hangs cannot be stopped, only left behind.
        var workers = teams.ConvertAll(team => new Thread(() => Work(team, firstSeed, results, cancellation)) { IsBackground = true });
        workers.ForEach(worker => worker.Start());
        foreach (var worker in workers)
        {
            while (!worker.Join(PollInterval) && !cancellation.IsCancellationRequested && failure is null)
            {
                progress(finished);
                if (!Debugger.IsAttached && loaded.Find(player => player.BusyFor > Patience) is { } hung)
                {
                    throw new InputException($"controller {hung.Name} has not answered for {Durations.Format(Patience)}");
                }
            }
        }

        failure?.Throw();
        return [.. results];
    }

    // Scrambled, so that a player who seeds a generator with it does not get the game's own dice.
    private static int SeedOfPlayer(int seed, int player) => Playtest.Derive(seed, player);

    private void Work(AbstractPlayer[] team, int firstSeed, MatchResult?[] results, CancellationToken cancellation)
    {
        try
        {
            var match = newMatch();
            while (failure is null && !cancellation.IsCancellationRequested && Interlocked.Increment(ref taken) is var run && run < results.Length)
            {
                var seed = unchecked(firstSeed + run);
                for (var player = 0; player < team.Length; player++)
                {
                    team[player].Seed = SeedOfPlayer(seed, player);
                }

                var result = match.Play(seed, team[0], team.ElementAtOrDefault(1), cancellation);
                results[run] = cancellation.IsCancellationRequested ? null : result;
                Interlocked.Increment(ref finished);
            }
        }
        catch (Exception e)
        {
            failure ??= ExceptionDispatchInfo.Capture(e);
        }
    }
}
