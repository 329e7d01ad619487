using Gvglg.Competition.Entries;
using Gvglg.Competition.Sandboxing;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Competition.Tests;

[NonParallelizable]
internal sealed class TimeLimitTests
{
    [Test]
    public void LoopingAndSleepingTimeOutButUsingTheWholeTimerIsSafe()
    {
        Needs.Sandbox();
        using var contest = new Contest(time: "3s");
        contest.AddPuppet("loop", "loop");
        contest.AddPuppet("punctual", "use-timer");
        contest.AddShell("sleep", "trap '' TERM INT; exec >&- 2>&-; sleep 600");
        contest.AddShell("timely", $"sleep $(sed 's/.*\"timeMs\":\\([0-9]*\\).*/\\1e-3/'); {Contest.PrintLevel}");
        contest.AddShell("too-late", $"sleep 5; {Contest.PrintLevel}");

        contest.Compete("--jobs", "4");

        var levels = contest.Rows();
        Assert.That(levels.Select(level => level.Verdict), Is.EqualTo(new[] { Verdict.Timeout, Verdict.Ok, Verdict.Timeout, Verdict.Ok, Verdict.Timeout }));
        Assert.That(levels.Select(level => level.WallMs), Is.All.GreaterThan(1500));
        Assert.That(levels[0].CpuMs, Is.GreaterThan(levels[2].CpuMs + 100), "The CPU time of a killed entry is kept.");
    }

    // Held to its cores, an entry runs out of wall-clock time first. A share of no cores leaves it only the second of grace.
    [TestCase("while :; do :; done")]
    [TestCase("while :; do sh -c 'i=0; while [ $i -lt 20000 ]; do i=$((i + 1)); done'; done")]
    public void CpuTimeIsALimitOfItsOwnAndCountsChildrenThatHaveEnded(string script)
    {
        Needs.Sandbox();
        using var contest = new Contest();
        contest.AddShell("busy", script);
        using var sandbox = new Sandbox(isolate: true);
        var entry = UnpackedEntry.From(EntryPackage.Read(contest.PathOf("submissions/busy")), sandbox.Workspace);
        var limits = new RunLimits(TimeSpan.FromMinutes(2), RunLimits.DefaultMemory);
        var maker = new LevelMaker(sandbox, new GameDescription(GameDefinition.Parse(Contest.Game)), limits, CoreShare.Split(1)[0] with { Width = 0 });

        var outcome = maker.Make(entry, new GenerationRequest(), CancellationToken.None);

        Assert.That((outcome.Verdict, outcome.Detail), Is.EqualTo((Verdict.Timeout, "It used more than 1s of CPU time.")));
        Assert.That(outcome.CpuTime.TotalSeconds, Is.InRange(1, 5), "The supervisor ends it, before the kernel's limit at 6 s.");
    }

    [TestCase(1, 0.5)]
    [TestCase(30, 28.4)]
    [TestCase(18_000, 17_970)]
    public void TheEntrysTimerEndsALittleEarly(double limit, double told) =>
        Assert.That(new RunLimits(TimeSpan.FromSeconds(limit), 0).EntryTime.TotalSeconds, Is.EqualTo(told).Within(1e-3));

    [TestCase(1, "0 1 4 5")]
    [TestCase(2, "0 1|4 5")]
    [TestCase(3, "0|1|4")]
    [TestCase(5, "0|1|4|5|0")]
    public void JobsGetEqualSharesOfTheCores(int jobs, string expected) =>
        Assert.That(string.Join('|', CoreShare.Split(jobs, [0, 1, 4, 5], 4).Select(share => string.Join(' ', share.Ids))), Is.EqualTo(expected));
}
