using System.Net;
using System.Text.Json.Nodes;
using Gvglg.Games;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Studio;

namespace Gvglg.Web.Tests;

/// <summary>The bounds on the work that a request can start.</summary>
internal sealed class StudioWorkTests
{
    private static readonly TimeSpan Long = TimeSpan.FromMinutes(2);
    private static readonly GameText Walk = new("walk", Hall.Game);

    [Test]
    public async Task WorkOutOfTimeHandsInWhatItHasOrIsSaidToBeStopped()
    {
        var (lane, brief) = (new Lane(atOnce: 1, waiting: 0), TimeSpan.FromMilliseconds(10));

        Assert.That(await lane.Run(limit => limit.WaitHandle.WaitOne(Long) ? "so far" : "all", brief, default), Is.EqualTo("so far"));
        await Assert.ThatAsync(() => lane.Run(Endless, brief, default), Throws.TypeOf<RefusalException>().With.Message.Contains("took more than"));
        Assert.That(lane.Load, Is.Zero);
    }

    [Test]
    public async Task WorkThatHoardsMemoryIsStopped()
    {
        static int Hoard(CancellationToken limit)
        {
            var hoard = new List<byte[]>();
            while (hoard.Count < 1000 && !limit.WaitHandle.WaitOne(1))
            {
                hoard.Add(new byte[1 << 20]);
            }

            return Endless(limit) + hoard.Count;
        }

        await Assert.ThatAsync(() => new Lane(1, 0, memory: 8 << 20).Run(Hoard, Long, default), Throws.Exception.Message.Contains("more than 8 MB"));
    }

    [Test]
    public async Task FullJobsRefuseAnotherAndHoldUpNoMeasure()
    {
        await using var atelier = await Atelier.Open();
        using var leaving = new CancellationTokenSource();
        var (jobs, request) = (atelier.Studio.Workshop.Jobs, new LevelRequest(Walk, new LevelData(["A.g"])));
        Task[] held = [.. Enumerable.Range(0, StudioLimits.JobsInAll).Select(_ => jobs.Run(Endless, Long, leaving.Token))];

        Assert.That(await atelier.Refusal("level/try", request), Does.Contain("busy"));
        Assert.That((await atelier.Call("level/measure", request))["reach"]!.ToJsonString(), Is.EqualTo("[0,1,2]"));
        await leaving.CancelAsync();
        await Assert.ThatAsync(() => Task.WhenAll(held), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(() => jobs.Load, Is.Zero.After(60_000, 10));
    }

    [Test]
    public async Task AClosedConnectionStopsItsJob()
    {
        await using var atelier = await Atelier.Open();
        var jobs = atelier.Studio.Workshop.Jobs;

        // Nobody can win or lose among these hundreds of bats, so a whole trial would run into its time limit.
        string[] rows = ["Aw" + new string('b', 97) + "D", "ww" + new string('b', 98), .. Enumerable.Repeat(new string('b', 100), 4)];
        var zelda = Atelier.Bundled("zelda");
        var closed = zelda with { Text = zelda.Text.Replace("stype=door limit=0 win=True", "stype=door limit=0 win=False", StringComparison.Ordinal) };
        using (var answer = await atelier.Begin("level/try", new LevelRequest(closed, new LevelData(rows))))
        {
            Assert.That(jobs.Load, Is.EqualTo(1));
        }

        Assert.That(() => jobs.Load, Is.Zero.After((int)StudioLimits.JobTime.TotalMilliseconds / 3, 10));
    }

    [Test]
    public async Task AGameWhoseSpritesBreedIsExplained()
    {
        await using var atelier = await Atelier.Open();
        var level = new LevelData(["A.w.gw"], new() { ['.'] = ["trap"] });
        var breeding = Hall.Game.Replace("trap > Immovable", "trap > SpawnPoint stype=trap prob=1 cooldown=1", StringComparison.Ordinal)
            .Replace("avatar trap > killSprite", "avatar EOS > stepBack", StringComparison.Ordinal);
        var colliding = breeding.Replace("avatar EOS > stepBack", "trap trap > addHealthPoints", StringComparison.Ordinal)
            .Replace("cooldown=1", "cooldown=5", StringComparison.Ordinal);

        using var answer = await atelier.Begin("level/try", new LevelRequest(new GameText("g", breeding), level));
        using var lines = new StreamReader(await answer.Content.ReadAsStreamAsync());
        Assert.That((string?)JsonNode.Parse((await lines.ReadLineAsync())!)!["part"]!["fault"], Does.Contain("more sprites"));
        Assert.That(await atelier.Refusal("level/try", new LevelRequest(new GameText("g", colliding), level)), Does.Contain("too slow to simulate"));
    }

    [Test]
    public async Task BadOrOversizedInputGetsItsReason()
    {
        await using var atelier = await Atelier.Open();
        Task<string> Measure(object level) => atelier.Refusal("level/measure", new { Game = Walk, Level = level });

        Assert.That(await Measure(new LevelData([.. Enumerable.Repeat(new string('.', 101), 100)])), Does.Contain("101 by 100"));
        Assert.That(await Measure(new LevelData([])), Does.Contain("empty"));
        Assert.That(await Measure(new LevelData([null!])), Does.Contain("must be texts"));
        Assert.That(await Measure(new LevelData(["x"], new() { ['x'] = ["gaol"] })), Does.Contain("did you mean 'goal'"));
        Assert.That(await Measure(new { Rows = 7 }), Does.Contain("$.level.rows"));
        Assert.That(await atelier.Refusal("level/try", new LevelRequest(Walk, new LevelData(["..g"]))), Does.Contain("no avatar"));
        Assert.That(await atelier.Refusal("level/try", new { Game = Walk }), Does.Contain("could not be read"));
        Assert.That(await atelier.Refusal("game/bundled", new { Name = "zelda_lvl0" }), Does.Contain(BundledGames.Names[0]));
        atelier.User.Http.DefaultRequestHeaders.ExpectContinue = true;
        using var huge = new StringContent(new string(' ', StudioLimits.RequestBytes + 1));
        Assert.That(await atelier.User.Post("/studio/api/game/check", huge), Is.EqualTo(HttpStatusCode.RequestEntityTooLarge));
    }

    private static int Endless(CancellationToken limit)
    {
        limit.WaitHandle.WaitOne(Long);
        limit.ThrowIfCancellationRequested();
        return 0;
    }
}
