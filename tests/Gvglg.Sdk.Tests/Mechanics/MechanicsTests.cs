using Gvglg.Hosting;
using Gvglg.Sdk.Tests.Description;

namespace Gvglg.Sdk.Tests.Meaning;

internal sealed class MechanicsTests
{
    /// <summary>A moth must pass through a cocoon, then a lamp, before it can reach the moon behind a screen.</summary>
    private static readonly GameDescription Forms = SampleGames.Compose(
        "cocoon > Immovable; lamp > Immovable; screen > Immovable; moon > Immovable; puddle > Immovable; "
        + "avatar > MovingAvatar;   grub > color=GREEN;   moth > color=GRAY;   glowing > color=GOLD",
        "grub screen > stepBack; grub cocoon > transformTo stype=moth; moth lamp > transformTo stype=glowing; "
        + "moon glowing > killSprite; puddle avatar > killSprite",
        "SpriteCounter stype=moon win=True",
        "A > grub; c > cocoon; l > lamp; s > screen; m > moon; p > puddle");

    /// <summary>A caver's health runs down, and charges blast the rubble that hides the ore.</summary>
    private static readonly GameDescription Supplies = SampleGames.Compose(
        "spring > Immovable; rubble > Immovable; ore > Resource limit=4; cart > Immovable; powder > Resource limit=9; "
        + "keg > ResourcePack resource_name=powder value=3; pick > Resource; charge > Flicker; "
        + "avatar > ShootAvatar stype=charge ammo=powder healthPoints=30",
        "avatar rubble > stepBack; rubble charge > transformTo stype=ore; keg avatar > collectResource; "
        + "pick avatar > collectResource; ore avatar > collectResourceIfHeld heldResource=pick; "
        + "avatar TIME > subtractHealthPoints timer=5 repeating=True; avatar spring > addHealthPointsToMax value=30; "
        + "cart avatar > killIfOtherHasMore resource=ore limit=2 subtract=True; spring keg > killSprite enabled=False",
        "SpriteCounter stype=cart win=True",
        "s > spring; r > rubble; c > cart; k > keg; p > pick");

    [Test]
    public void TheWinDependsOnTheFormsThatItNeedsAndWhatGivesThem() => Assert.That(
        Forms.Mechanics.Stakes.WinDependsOn, Is.EquivalentTo("moon glowing moth lamp cocoon".Split(' ')));

    [Test]
    public void TheWinDependsOnResourcesAmmunitionAndHealing() => Assert.That(
        Supplies.Mechanics.Stakes.WinDependsOn, Is.EquivalentTo("cart ore pick rubble charge keg spring".Split(' ')));

    [Test]
    public void KeysAreFormsOrResources()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(Forms.Mechanics.GetForms("grub"), Is.EqualTo(new[] { "grub", "moth", "glowing" }));
        Assert.That(Forms.Mechanics.GetKeys("screen"), Is.EqualTo(new[] { ("cocoon", 1) }));
        Assert.That(Forms.Mechanics.GetKeys("moon"), Is.EqualTo(new[] { ("cocoon", 1), ("lamp", 1) }));
        Assert.That(Forms.Mechanics.GetKeys("puddle"), Is.Empty);
        Assert.That(Supplies.Mechanics.GetKeys("cart"), Is.EqualTo(new[] { ("ore", 2) }));
        Assert.That(Supplies.Mechanics.GetKeys("ore"), Is.EqualTo(new[] { ("pick", 1) }));
    }

    [Test]
    public void DeedsKnowWhatTheyNeedAndSpendAndWhenTheyHappen()
    {
        var mechanics = Supplies.Mechanics;
        var delivery = mechanics.GetDeedsOn("cart", "avatar").Single();
        using var all = Assert.EnterMultipleScope();
        Assert.That(delivery.Needs, Is.EqualTo(new Holding(Party.Second, "ore", 2)));
        Assert.That(delivery.GetResourceChange("cart"), Is.EqualTo(new ResourceChange(Party.Second, "ore", -2)));
        Assert.That(mechanics.Weapons, Is.EqualTo(new[] { new Weapon("avatar", "charge", "powder") }));
        Assert.That(mechanics.GetSources("powder"), Is.EqualTo(new[] { ("keg", 3) }));
        Assert.That(mechanics.Deeds.Single(deed => deed.Health < 0).Timer, Is.EqualTo(new Timing(0, 5)));
        Assert.That(mechanics.GetRemovers("spring"), Is.Empty, "the rule is turned off");
    }

    [TestCase("cocoon", "changes the avatar", "If you are grub: makes you moth.")]
    [TestCase("screen", "gate", "If you are grub: blocks you.")]
    [TestCase("spring", "heals", "Heals you.")]
    [TestCase("rubble", "breakable", "Hit it with your charge. Blocks you.")]
    [TestCase("keg", "ammunition", "Pick it up. Loads your charge.")]
    [TestCase("charge", "weapon", "Your weapon. Each use spends powder.")]
    public void TheSummarySaysWhatASpriteDoes(string name, string part, string does)
    {
        var sprite = GameSummary.Of(Forms.HasSprite(name) ? Forms : Supplies).Sprites.Single(it => it.Name == name);
        Assert.That((string.Join(", ", sprite.Parts), string.Join(' ', sprite.Does)), Is.EqualTo((part, does)));
    }

    [Test]
    public void NoEffectIsNamedAboveTheSdk()
    {
        string[] lower = ["Gvglg.Vgdl", "Gvglg.Engine", "Gvglg.Sdk", "obj", "bin"];
        var effects = Enum.GetNames<Vgdl.EffectKind>().Select(name => $"\"{name}\"").ToList();
        var naming =
            from folder in (string[])["src", "controllers", "generators", "competition"]
            from file in Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            where !Path.GetRelativePath(Repository.PathOf(), file).Split('/', '\\').Intersect(lower).Any()
            let text = File.ReadAllText(file)
            where effects.Exists(text.Contains)
            select file;
        Assert.That(naming, Is.Empty);
    }
}
