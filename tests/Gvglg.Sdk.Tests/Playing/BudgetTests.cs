using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests;

public class BudgetTests
{
    [TestCase("40ms", 40)]
    [TestCase("0.5ms", 0.5)]
    [TestCase("1.5s", 1500)]
    [TestCase("10m", 600_000)]
    [TestCase("5h", 18_000_000)]
    public void DurationsAreReadAndWrittenBack(string text, double milliseconds)
    {
        Assert.That(Durations.Parse(text).TotalMilliseconds, Is.EqualTo(milliseconds));
        Assert.That(Durations.Format(Durations.Parse(text)), Is.EqualTo(text));
    }

    [TestCase(" 30 S ")]
    [TestCase("0.5min")]
    public void CaseAndSpacesDoNotMatter(string text) => Assert.That(Durations.Parse(text), Is.EqualTo(TimeSpan.FromSeconds(30)));

    [Test]
    public void WhatIsNoDurationIsRefused([Values("", "30", "s", "0s", "-1s", "1,5s", "NaNs", "Infinitys", "1e3s", "721h", "2000steps")] string text) =>
        Assert.That(() => Durations.Parse(text), Throws.TypeOf<InputException>().With.Message.Contains("30s"));

    [Test]
    public void ABudgetIsStepsOrTime()
    {
        Assert.That((Budget.Parse("900steps").MaxSteps, Budget.Parse("900steps").MaxTime), Is.EqualTo(((long?)900, (TimeSpan?)null)));
        Assert.That((Budget.Parse("4ms").MaxSteps, Budget.Parse("4ms").MaxTime), Is.EqualTo(((long?)null, (TimeSpan?)TimeSpan.FromMilliseconds(4))));
        Assert.That(Budget.Parse("2000steps"), Is.EqualTo(Budget.Default));
        Assert.That($"{Budget.Default} {Budget.Competition}", Is.EqualTo("2000steps 40ms"));
    }

    [Test]
    public void WhatIsNoBudgetIsRefused([Values("", "2000", "0steps", "-5steps", "1.5steps", "99999999999999999999steps", "fast")] string text) =>
        Assert.That(() => Budget.Parse(text), Throws.TypeOf<InputException>().With.Message.Contains("2000steps"));
}
