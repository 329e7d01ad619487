namespace Gvglg.Vgdl.Tests;

/// <summary>A game means what it means in Java GVGAI, quirks included.</summary>
internal sealed class MeaningTests
{
    private const string Space = """
        GameSpace
            SpriteSet
                bat > Missile speed=PACE cooldown=WAIT only_active=LAZY timeToLive=PACE
            InteractionSet
                bat avatar > killSprite scoreChange=WAIT,0
            ParameterSet
                PACE > values=0.5:0.5:1.5
                WAIT > values=1:2:9 string=Ticks
                LAZY > values=True:False value=False
        """;

    [Test]
    public void TheTablesAndTheEnumsAgree()
    {
        Assert.That(SpriteTable.Table.Entries.Select(entry => entry.Name), Is.EqualTo(Enum.GetNames<SpriteClass>()));
        Assert.That(EffectTable.Table.Entries.Select(entry => entry.Name), Is.EqualTo(Enum.GetNames<EffectKind>()).IgnoreCase);
        Assert.That(TerminationTable.Table.Entries.Select(entry => entry.Name), Is.EqualTo(Enum.GetNames<TerminationKind>()));
        var fields = new[] { SpriteTable.Table, EffectTable.Table, TerminationTable.Table }.SelectMany(t => t.Entries).SelectMany(e => e.Fields.Values);
        Assert.That(fields.Where(field => field is { Default: not null, Type: not FieldType.Counts } && !Values.Fits(field.Type, field.Default)), Is.Empty);
    }

    [Test]
    public void WallAndAvatarComeFirstAndTheAvatarIsDrawnLast()
    {
        var game = Sample.Game;
        Assert.That(game.Names(Enumerable.Range(0, game.Sprites.Count)), Is.EqualTo("wall avatar floor coin foe bat rat spark"));
        Assert.That(game.Names(game.SpriteOrder), Is.EqualTo("wall floor coin bat rat spark avatar"));
        Assert.That(game.Sprites.Where(sprite => sprite.IsImplicit).Select(sprite => sprite.Name), Is.EqualTo(new[] { "wall" }));
        Assert.That(game.Mapping['w'], Is.EqualTo(new[] { "wall" }));
        Assert.That(game.Mapping.Keys.Where(game.IsDefaultMapping), Is.EqualTo("w"));
    }

    [Test]
    public void AChildInheritsValuesAndItsFamilyHoldsItsAncestors()
    {
        var (game, bat) = (Sample.Game, Sample.Game.Sprite("bat"));
        Assert.That((bat.Class, bat.Arguments.Int("cooldown"), bat.Arguments.Number("speed")), Is.EqualTo((SpriteClass.RandomNPC, 2, 0.5)));
        Assert.That(game.Sprite("rat").Arguments.Number("speed"), Is.EqualTo(1));
        Assert.That(game.Names(bat.Family), Is.EqualTo("foe bat"));
        Assert.That(game.Names(game.Sprite("foe").Family), Is.EqualTo("foe bat rat"));
    }

    [Test]
    public void AParentsClassBeatsItsChildsButNotForGrandchildren()
    {
        var game = Sample.With("rat > cons=4", "rat > Missile\n                pup >");
        Assert.That((game.Sprite("rat").Class, game.Sprite("pup").Class), Is.EqualTo((SpriteClass.RandomNPC, SpriteClass.Missile)));
    }

    [Test]
    public void ARedefinedSpriteKeepsItsIdAndItsFirstParentsRules()
    {
        var game = Sample.With("spark > Flicker singleton=True", "spark > Flicker\n        bat > Passive");
        Assert.That((game.SpriteId("bat"), game.Sprite("bat").Class), Is.EqualTo((5, SpriteClass.Passive)));
        Assert.That(game.Names(game.Sprite("bat").Family), Is.EqualTo("bat"));
        Assert.That(game.Names(game.Sprite("foe").Family), Is.EqualTo("foe bat rat"));
        Assert.That(game.Names(game.SpriteOrder), Does.EndWith("rat spark bat avatar"));
    }

    [Test]
    public void ATabIsOneColumn() => Assert.That(Sample.With("            rat", "\t\t\trat").SpriteId("rat"), Is.EqualTo(-1));

    [TestCase("cooldown=1.0", "cooldown", "0")]
    [TestCase("cooldown=+3", "cooldown", "+3")]
    [TestCase("speed=0,5", "speed", "1")]
    [TestCase("speed=.5f", "speed", ".5f")]
    [TestCase("speed=NaN", "speed", "1")]
    [TestCase("orientation=up", "orientation", "NONE")]
    [TestCase("img=RED", "img", null)]
    [TestCase("hidden=1", "hidden", null)]
    [TestCase("speed=2 speed=3=4", "speed", "3")]
    public void AValueThatDoesNotFitGivesWayToTheDefaultNotToTheParents(string assignment, string field, string? expected) =>
        Assert.That(Sample.With("cons=4", assignment).Sprite("rat").Arguments.Text(field), Is.EqualTo(expected));

    [TestCase("scoreChange=1,-2", "scoreChange", new[] { 1, -2 })]
    [TestCase("scoreChange=0.5", "scoreChange", new[] { 0 })]
    [TestCase("counter=1", "counter", new[] { 0 })]
    [TestCase("counter=1,0,", "counter", new[] { 1, 0 })]
    public void ListsOfNumbersAreReadItemByItem(string assignment, string field, int[] expected) =>
        Assert.That(Sample.With("scoreChange=1", assignment).Interactions[1].Arguments.Ints(field), Is.EqualTo(expected));

    [TestCase("EOS bat > killSprite", 5, InteractionDefinition.Edge)]
    [TestCase("bat eos > killSprite", 5, InteractionDefinition.Edge)]
    [TestCase("TIME bat > killSprite timer=3", 5, InteractionDefinition.Time)]
    [TestCase("TIME TIME > killAll stype=bat", InteractionDefinition.Time, InteractionDefinition.Time)]
    public void TheEdgeAndTimeAreAlwaysSecond(string line, int first, int second)
    {
        var rule = Sample.With("foe spark > killSprite", line).Interactions[2];
        Assert.That((rule.First, rule.Seconds.Single()), Is.EqualTo((first, second)));
    }

    [Test]
    public void ATimerSharesItsLineWithItsEffect()
    {
        var game = Sample.With("foe spark > killSprite", "foe spark > addTimer timer=5 ftype=transformToAll stype=bat stypeTo=rat");
        var rule = game.Interactions[2];
        Assert.That((rule.Arguments.Int("timer"), rule.Delayed!.Effect, rule.Delayed.Arguments.Sprite("stypeTo")),
            Is.EqualTo((5, EffectKind.TransformToAll, 6)));
        Assert.That(game.Warnings, Is.Empty);
    }

    [TestCase("foe sprak > killSprite", 2)]
    [TestCase("foe spark wal > killSprite", 3)]
    [TestCase("foe spark > transformTo stype=con", 2)]
    [TestCase("foe spark > transformTo", 2)]
    public void ReadingStopsAtARuleWhoseSpriteIsMissingOrUnknown(string line, int rulesKept)
    {
        var game = Sample.With("foe spark > killSprite", line);
        Assert.That((game.Interactions.Count, game.Terminations.Count), Is.EqualTo((rulesKept, 0)));
        Assert.That(game.Warnings.Single(warning => warning.IsGrave).Message, Does.Contain("all 3 rules"));
    }

    [Test]
    public void AnUnsetParameterTakesItsOwnValueOrTheMiddleOfItsRange()
    {
        var game = GameDefinition.Parse(Space);
        Assert.That(game.Parameters, Is.EqualTo(new Dictionary<string, string> { ["PACE"] = "1.0", ["WAIT"] = "5", ["LAZY"] = "False" }));
        Assert.That(game.Interactions[0].Arguments.Ints("scoreChange"), Is.EqualTo(new[] { 5, 0 }));
        Assert.That(game.Sprite("bat").Arguments.Int("timeToLive"), Is.EqualTo(-1), "1.0 is no whole number");
    }

    [Test]
    public void SettingsReachTheSpritesAndSurvivePrinting()
    {
        var game = GameDefinition.Parse(Space, "game", new Dictionary<string, string> { ["PACE"] = "0,75", ["LAZY"] = "TRUE" });
        var bat = GameDefinition.Parse(game.ToString()).Sprite("bat").Arguments;
        Assert.That((bat.Number("speed"), bat.Flag("only_active")), Is.EqualTo((0.75, true)));
    }

    [TestCase("PASE", "1", "did you mean 'PACE'?")]
    [TestCase("WAIT", "1.5", "'WAIT' takes a whole number, not '1.5'")]
    [TestCase("LAZY", "yes", "'LAZY' takes True or False")]
    public void ASettingThatDoesNotFitIsRefused(string name, string value, string message) =>
        Assert.That(() => GameDefinition.Parse(Space, "game", new Dictionary<string, string> { [name] = value }),
            Throws.TypeOf<VgdlException>().With.Message.Contain(message));
}
