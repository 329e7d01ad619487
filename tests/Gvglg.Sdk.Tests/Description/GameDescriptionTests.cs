namespace Gvglg.Sdk.Tests.Description;

internal sealed class GameDescriptionTests
{
    private readonly GameDescription crypt = SampleGames.Describe(SampleGames.Crypt);

    [Test]
    public void SpritesFallIntoTheSixCategories()
    {
        IReadOnlyList<SpriteData>[] categories =
            [crypt.GetAvatar(), crypt.GetNpc(), crypt.GetResource(), crypt.GetPortal(), crypt.GetStatic(), crypt.GetMoving()];
        Assert.That(
            categories.Select(sprites => string.Join(' ', sprites.Select(sprite => sprite.Name))),
            Is.EqualTo(new[] { "poor blessed", "shade lich", "coin", "gate", "wall slab rock relic tomb",
                "urn dart ember frost" }));
    }

    [TestCase("poor", "ember", "KillSprite")]
    [TestCase("urn", "dart", "Spawn KillBoth")]
    [TestCase("blessed", InteractionData.Edge, "StepBack")]
    [TestCase("blessed", "gate", "")]
    [TestCase("ember", "poor", "")]
    public void InteractionsBetweenTwoSpritesIncludeThoseOfTheirGroups(string first, string second, string effects) =>
        Assert.That(string.Join(' ', crypt.GetInteraction(first, second).Select(rule => rule.Type)), Is.EqualTo(effects));

    [Test]
    public void ParametersAreInheritedDefaultedAndEmptyWhereTheClassLacksThem()
    {
        var frost = crypt.GetSprite("frost").Parameters;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(frost.GetDirection("orientation"), Is.EqualTo((0, 1)));
            Assert.That(frost.GetNumber("speed"), Is.EqualTo(0.25));
            Assert.That(crypt.GetSprite("dart").Parameters.GetNumber("speed"), Is.EqualTo(1));
            Assert.That(frost.GetSprite("stype"), Is.Null);
            Assert.That(crypt.GetSprite("shade").Parameters.GetSprite("stype"), Is.EqualTo("hero"));
        }
    }

    [TestCase("SpriteCounter stype=a limit=1", "0 1")]
    [TestCase("SpriteCounterMore stype=a limit=2", "2 3")]
    [TestCase("MultiSpriteCounter stype1=a stype2=b limit=2", "2")]
    [TestCase("MultiSpriteCounter stype1=a limit=1 min=True", "1 2 3")]
    [TestCase("StopCounter stype1=a limit=1; SpriteCounter stype=a limit=2", "0 2")]
    [TestCase("Timeout limit=0", "")]
    public void TerminationsKnowTheCountsAtWhichTheyHold(string terminations, string counts)
    {
        var analyzer = SampleGames.Compose("a > Immovable; b > Immovable", "a avatar > killSprite", terminations).Analyzer;
        Assert.That(
            string.Join(' ', Enumerable.Range(0, 4).Where(count => analyzer.FindEnding(name => name == "a" ? count : 0) is not null)), Is.EqualTo(counts));
    }

    [Test]
    public void ATestedLevelCanBePlayed()
    {
        var state = SampleGames.Describe(SampleGames.Walk).TestLevel("A!", new Dictionary<char, IReadOnlyList<string>> { ['!'] = ["flag"] });
        state.Advance(GameAction.Right);
        Assert.That(state.GameWinner, Is.EqualTo(GameResult.Win));
    }
}
