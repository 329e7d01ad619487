namespace Gvglg.Engine.Tests;

/// <summary>Cases that games come upon too seldom for a recording to hold them.</summary>
internal sealed class PartTests
{
    // What java.util.Random gives under seed 42. With this bound, three draws in ten are thrown away.
    [Test]
    public void DiceThrowAwayTheDrawsThatJavaDoes()
    {
        var dice = new Dice(42);
        Assert.That(
            Enumerable.Range(0, 8).Select(_ => dice.Below(1_500_000_000)),
            Is.EqualTo([117392763, 1467211248, 102948884, 662969970, 595021505, 1429255519, 196118093, 969067502]));
    }

    [Test]
    public void ALockerThatWasFreeBeforeACopyIsNotHandedOutAfterIt()
    {
        Lockers source = new(1), reused = new(1);
        Sprite holder = default, departed = default, newcomer = default;
        source.Set(ref holder, 0, 5);
        reused.Set(ref departed, 0, 1);
        reused.Release(departed);

        reused.CopyFrom(source);
        reused.Set(ref newcomer, 0, 7);

        Assert.That((reused.Get(holder, 0), reused.Get(newcomer, 0)), Is.EqualTo((5, 7)));
    }
}
