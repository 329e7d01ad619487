using Gvglg.Competition.Sandboxing;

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

        contest.Compete("--jobs", "4");

        var levels = contest.Rows();
        Assert.That(levels.Select(level => level.Verdict), Is.EqualTo(new[] { Verdict.Timeout, Verdict.Ok, Verdict.Timeout, Verdict.Ok }));
        Assert.That(levels.Select(level => level.WallMs), Is.All.GreaterThan(1500));
        Assert.That(levels[0].CpuMs, Is.GreaterThan(levels[2].CpuMs + 100), "The CPU time of a killed entry is kept.");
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
