using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Site;
using Gvglg.Site.Playing;
using Gvglg.Studio;
using Gvglg.Vgdl;
using Gvglg.Web;
using Gvglg.Web.Tests;

namespace Gvglg.Benchmarks;

/// <summary>
/// Many judges on loopback at once, each of whom plays both levels of a pair, votes, and takes the next. They run in the server's process,
/// so they compete with it for the cores.
/// </summary>
internal static class JudgingLoad
{
    private const int TicksOfAPlay = 10 * Session.TicksPerSecond;
    private const int TicksOfAKey = 4;
    private const double TickMs = 1000.0 / Session.TicksPerSecond;
    private const double OnTimeMs = TickMs / 2;
    private const double Target = 0.99;

    // A server that keeps judges waiting between games has fewer ticks to be late with.
    private const double LeastPlaying = 0.95;

    // The judges arrive during the first half of this. Nothing is measured until it is over, by when the first have voted and the code is compiled.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(40);

    /// <summary>Prints the figures, and returns whether enough judges were playing and enough ticks were on time.</summary>
    /// <param name="withStudio">The organiser keeps the studio simulating meanwhile.</param>
    public static async Task<bool> Print(int judges, int seconds, bool withStudio)
    {
        var folder = Directory.CreateTempSubdirectory("gvglg-load");
        try
        {
            using var store = SampleCompetition.Create(
                folder.FullName, ["frogs", "pacman", "zelda"], ["a", "b", "c", "d"], levelsPerGame: 5,
                level => BundledGames.LevelTexts(level.Game)[level.Number]);
            var settings = new SiteSettings { Folder = folder.FullName, Warn = Console.Error.WriteLine };
            var venue = new Venue(settings, store, TimeProvider.System);
            var studio = new StudioSite(settings, venue.SignIns.Admits);
            await using var site = await WebSite.Start(settings, new JudgingSite(venue), studio);
            var invited = venue.Jury.Invite(Enumerable.Repeat("Judge", judges));
            var (clock, end) = (Stopwatch.StartNew(), WarmUp + TimeSpan.FromSeconds(seconds));
            var designing = withStudio ? Design(site.Url, venue, clock, end) : Task.CompletedTask;
            var all = await Task.WhenAll(invited.Select((judge, index) =>
                Judge(site.Url, judge.Token, WarmUp / 2 * index / judges, clock, end, new Random(index))));
            await designing;

            double[] delays = [.. all.SelectMany(own => own).Order()];
            var onTime = (double)delays.Count(delay => delay <= OnTimeMs) / Math.Max(1, delays.Length);
            var (votes, playing) = (venue.ReadResults().Votes.Count, delays.Length * TickMs / 1000 / seconds);
            Console.WriteLine($"{judges} judges for {seconds} s on {Environment.ProcessorCount} cores: {votes} votes, {delays.Length:N0} ticks");
            Console.WriteLine($"games running at once, on average: {playing:0.0}");
            Console.WriteLine($"ticks within {OnTimeMs:0} ms of when they were due: {onTime:0.00%}");
            Console.WriteLine($"delay: median {Quantile(0.5):0.0} ms, 99th percentile {Quantile(0.99):0.0} ms, worst {Quantile(1):0.0} ms");
            return onTime >= Target && playing >= LeastPlaying * judges;

            double Quantile(double share) => delays.ElementAtOrDefault((int)(share * (delays.Length - 1)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Has the studio try each bundled level in turn, from as many tabs as it admits.</summary>
    private static async Task Design(Uri site, Venue venue, Stopwatch clock, TimeSpan end)
    {
        using var organiser = new Visitor(site);
        organiser.Http.Timeout = Timeout.InfiniteTimeSpan;
        var secret = await File.ReadAllTextAsync(venue.SignIns.Secret.Location);
        await organiser.Post("/organiser/sign-in", "secret", secret);
        var requests = BundledGames.Names.SelectMany(game => BundledGames.LevelTexts(game)
            .Select(level => new LevelRequest(new GameText(game, BundledGames.GameText(game)), new LevelData(TextFile.Lines(level)))));
        await Parallel.ForEachAsync(
            requests.TakeWhile(_ => clock.Elapsed < end),
            new ParallelOptions { MaxDegreeOfParallelism = StudioLimits.JobsInAll },
            async (request, _) =>
            {
                if (await organiser.Post("/studio/api/level/try", JsonContent.Create(request)) is var status and not HttpStatusCode.OK)
                {
                    throw new InvalidOperationException($"The studio answered with {status}.");
                }
            });
    }

    private static async Task<List<double>> Judge(Uri site, string token, TimeSpan arrival, Stopwatch clock, TimeSpan end, Random random)
    {
        await Task.Delay(arrival);
        using var judge = new Visitor(site);
        await judge.Read($"/join/{token}");
        var delays = new List<double>();
        while (clock.Elapsed < end && await judge.Pair() is [_, ..] pair)
        {
            await Play($"{pair}/first/socket");
            await Play($"{pair}/second/socket");
            if (clock.Elapsed < end && await judge.Post($"{pair}/vote", "choice", "first") is var status and not HttpStatusCode.OK)
            {
                throw new InvalidOperationException($"A vote was answered with {status}.");
            }
        }

        return delays;

        // For ten seconds in all, starting again after each death.
        async Task Play(string socket)
        {
            using var game = await judge.Connect(socket);
            for (var ticks = 0; ticks < TicksOfAPlay && clock.Elapsed < end;)
            {
                await game.Until<Frame>(frame => frame.Phase == Phase.Ready);
                ticks += await Go(game, TicksOfAPlay - ticks);
                await game.Send(new Command(Verb.Restart));
            }

            await game.Socket.CloseAsync(System.Net.WebSockets.WebSocketCloseStatus.NormalClosure, null, CancellationToken.None);
        }

        // Tick n is due n - 1 periods after the first key, so a server that stalls once is late for the rest of the go.
        async Task<int> Go(GameSocket game, int mostTicks)
        {
            var (start, key) = (clock.Elapsed, GameAction.Nil);
            for (var tick = 0; ; tick++)
            {
                if (tick % TicksOfAKey == 0)
                {
                    await game.Send(new Command(Verb.Release, key));
                    await game.Send(new Command(Verb.Press, key = (GameAction)random.Next(1, (int)GameAction.Use + 1)));
                }

                var frame = await game.Until<Frame>();
                if (clock.Elapsed is var now && now >= WarmUp && now < end)
                {
                    delays.Add((now - start).TotalMilliseconds - (tick * TickMs));
                }

                if (frame.Phase == Phase.Over || frame.Tick >= mostTicks || now >= end)
                {
                    return frame.Tick;
                }
            }
        }
    }
}
