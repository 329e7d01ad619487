namespace Gvglg.Sdk.Tests;

public class ElapsedCpuTimerTests
{
    [Test]
    public void StepsShowAsAShareOfFortyMilliseconds()
    {
        long steps = 77;
        var timer = new ElapsedCpuTimer(new StepClock(() => steps, 1000), default);
        timer.Restart(StepClock.Move, 1000);

        steps += 250;
        Assert.That((timer.ElapsedMillis, timer.RemainingTimeMillis, timer.RemainingSteps, timer.ExceededMaxTime), Is.EqualTo((10L, 30L, (long?)750, false)));
        steps += 750;
        Assert.That(timer.ExceededMaxTime, Is.True);
    }

    [Test]
    public void ACopyKeepsTheStartAndHasItsOwnLimit()
    {
        long steps = 0;
        var timer = new ElapsedCpuTimer(new StepClock(() => steps, 40), default);
        timer.Restart(StepClock.Move, 40);
        steps = 20;

        var copy = timer.Copy();
        copy.SetMaxTimeMillis(15);

        Assert.That((copy.ElapsedMillis, copy.ExceededMaxTime, timer.ExceededMaxTime), Is.EqualTo((20L, true, false)));
    }

    [Test]
    public void CancellingLeavesNoTime()
    {
        using var stop = new CancellationTokenSource();
        var timer = ElapsedCpuTimer.WallClock(TimeSpan.FromDays(1), stop.Token);
        Assert.That(timer.ExceededMaxTime, Is.False);

        stop.Cancel();

        Assert.That((timer.ExceededMaxTime, timer.Remaining), Is.EqualTo((true, TimeSpan.Zero)));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Windows timers measure real time.")]
    public void AThreadThatWaitsIsNotChargedForAnothersWork()
    {
        var work = TimeSpan.FromMilliseconds(100);
        var worker = new Thread(() =>
        {
            for (var own = new ElapsedCpuTimer(); own.Elapsed < work;)
            {
                Thread.SpinWait(100);
            }
        });
        var waiting = new ElapsedCpuTimer();

        worker.Start();
        worker.Join();

        Assert.That(waiting.Elapsed, Is.GreaterThan(TimeSpan.Zero).And.LessThan(work));
    }
}
