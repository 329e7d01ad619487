using System.Text.RegularExpressions;
using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Description;

internal sealed class GameAnalyzerTests
{
    private readonly GameAnalyzer crypt = SampleGames.Describe(SampleGames.Crypt).Analyzer;

    [Test]
    public void SpritesGetThePapersRolesAndLists()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(crypt.AvatarSprites, Is.EqualTo(new[] { "poor", "blessed" }));
            Assert.That(crypt.SolidSprites, Is.EqualTo(new[] { "rock" }));
            Assert.That(crypt.HarmfulSprites, Is.EqualTo(new[] { "tomb", "shade", "lich", "ember", "frost" }));
            Assert.That(crypt.CollectibleSprites, Is.EqualTo(new[] { "gate", "relic", "coin" }));
            Assert.That(crypt.OtherSprites, Is.EqualTo(new[] { "slab", "urn", "dart" }));
            Assert.That(crypt.SpawnedSprites, Is.EqualTo(new[] { "coin", "dart", "shade", "ember", "frost", "blessed" }));
            Assert.That(crypt.GoalSprites, Is.EqualTo(new[] { "gate", "shade", "lich", "poor", "blessed" }));
            Assert.That((crypt.GetPriority("poor"), crypt.GetPriority("slab")), Is.EqualTo((5, 0)));
            Assert.That((crypt.MinScoreUnit, crypt.MaxScoreUnit), Is.EqualTo((2, 10)));
        }
    }

    [Test]
    public void ALevelIsAskedForNoParentNoSecondFormAndNothingSpawned()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(crypt.RequiredSprites, Is.EqualTo(new[] { "rock", "gate", "relic", "urn", "tomb", "lich" }));
            Assert.That(crypt.StartingAvatars, Is.EqualTo(new[] { "poor" }));
            Assert.That(new[] { "undead", "spell", "hero" }.Select(crypt.IsAbstract), Is.All.True);
            Assert.That(crypt.GetRole("spell"), Is.EqualTo(SpriteRole.Harmful));
        }
    }

    [Test]
    public void BackgroundGoesUnderEveryTile()
    {
        Assert.That(crypt.EmptyTile, Is.EqualTo(new[] { "slab" }));
        Assert.That(crypt.GetTile("rock"), Is.EqualTo(new[] { "slab", "rock" }));
    }

    [TestCase("avatar thing > wallStop", SpriteRole.Solid)]
    [TestCase("avatar thing > stepBack; avatar thing > changeResource resource=gem", SpriteRole.Other)]
    [TestCase("thing avatar > killBoth", SpriteRole.Harmful)]
    [TestCase("avatar thing > subtractHealthPoints", SpriteRole.Harmful)]
    [TestCase("thing avatar > killAll stype=avatar", SpriteRole.Harmful)]
    [TestCase("thing avatar > transformTo stype=gem killSecond=True", SpriteRole.Harmful)]
    [TestCase("avatar thing > transformTo stype=gem", SpriteRole.Harmful)]
    [TestCase("avatar thing > transformTo stype=trophy", SpriteRole.Other)]
    [TestCase("avatar gem > killSprite; thing wall > spawn stype=gem", SpriteRole.Harmful)]
    [TestCase("avatar thing > addHealthPoints killSecond=True", SpriteRole.Collectible)]
    [TestCase("thing avatar > bounceForward", SpriteRole.Other)]
    public void EveryWayOfBlockingKillingAndCollectingIsRecognised(string rules, SpriteRole role)
    {
        var game =
            SampleGames.Compose("thing > Passive; gem > Resource; trophy > Immovable", rules, "MultiSpriteCounter stype1=trophy limit=1 win=True");
        Assert.That(game.Analyzer.GetRole("thing"), Is.EqualTo(role));
    }

    [TestCase("a > Spreader", "b avatar > killSprite", "a")]
    [TestCase("a > SpawnPointMultiSprite stypes=b,c", "b avatar > killSprite", "b c")]
    [TestCase("a > SpawnPoint stype=b", "b avatar > updateSpawnType stype=c spawnPoint=a", "b c")]
    [TestCase("a > Chaser stype=b", "b avatar > killSprite", "")]
    [TestCase("a > Portal stype=b", "avatar a > teleportToExit", "")]
    [TestCase("a > Passive", "a avatar > cloneSprite", "a")]
    [TestCase("a > Passive", "a avatar > spawnBehind stype=b", "b")]
    [TestCase("a > Passive", "a avatar > transformIfCount stype=b estype=c stypeCount=wall", "b c")]
    [TestCase("a > Passive", "a avatar > transformToRandomChild stype=group", "b c")]
    [TestCase("a > Passive", "b avatar > addTimer timer=5 ftype=transformToAll stype=a stypeTo=c", "c")]
    [TestCase("a > Passive", "a TIME > transformTo stype=b timer=3", "b")]
    public void WhateverASpriteCanSpawnOrBecomeIsListed(string sprite, string rule, string spawns)
    {
        var game = SampleGames.Compose($"{sprite}; group >;   b > Immovable;   c > Immovable", rule);
        Assert.That(string.Join(' ', game.Analyzer.GetSpawns("a")), Is.EqualTo(spawns));
    }

    [Test]
    public void AnOldGameGetsItsImplicitWallAndAvatar()
    {
        var game = SampleGames.Describe(SampleGames.Walk);
        Assert.That(
            (game.GetSprite("wall").IsImplicit, game.Analyzer.BorderSprite, game.Analyzer.StartingAvatars.Single()), Is.EqualTo((true, "wall", "avatar")));
    }

    [TestCase("zelda", "wall", "monsterQuick monsterNormal monsterSlow", "goal key", "floor")]
    [TestCase("aliens", "", "bomb alienGreen alienBlue portalSlow portalFast", "", "background")]
    [TestCase("boulderdash", "wall", "boulder crab butterfly", "dirt exitdoor diamond", "background")]
    [TestCase("frogs", "wall", "water fastRtruck slowRtruck fastLtruck slowLtruck", "goal", "grass highway")]
    [TestCase("catapults", "wall", "water", "southfacing northfacing eastfacing westfacing goal", "floor")]
    public void CorpusGamesGetTheRolesThatTheirRulesImply(string name, string solid, string harmful, string collectible, string background)
    {
        var analyzer = new GameDescription(GameDefinition.Load(Reference.PathOf("corpus", "gridphysics", name + ".txt"))).Analyzer;
        IReadOnlyList<string>[] lists = [analyzer.SolidSprites, analyzer.HarmfulSprites, analyzer.CollectibleSprites, analyzer.BackgroundSprites];
        Assert.That(lists.Select(list => string.Join(' ', list)), Is.EqualTo(new[] { solid, harmful, collectible, background }));
    }

    [Test]
    public void NoRoleInTheCorpusDependsOnASpritesName()
    {
        foreach (var path in Corpus.GamesIn("gridphysics").Concat(Corpus.GamesIn("2player")))
        {
            var game = new GameDescription(GameDefinition.Load(path));
            HashSet<string> names = [.. game.Sprites.Skip(2).Select(sprite => sprite.Name)];
            // A word that is not a path, a parameter's name or the character of a mapping.
            var text = Regex.Replace(
                game.Definition.ToString(), @"(?<![\w/-])[\w-]{2,}(?![\w=/-])", word => names.Contains(word.Value) ? "x" + word.Value : word.Value);
            var renamed = SampleGames.Describe(text);
            Assert.That(RolesOf(renamed), Is.EqualTo(RolesOf(game)), path);
        }

        static IEnumerable<(SpriteRole, bool)> RolesOf(GameDescription game) =>
            game.Sprites.Select(
                sprite => (game.Analyzer.GetRole(sprite.Name), game.Analyzer.IsBackground(sprite.Name)));
    }

    [Test]
    public void WhatCorpusLevelsHoldIsNeverCalledAbstract()
    {
        foreach (var path in Corpus.GamesIn("gridphysics"))
        {
            var game = new GameDescription(GameDefinition.Load(path));
            var level = Level.Load(game.Definition, path.Replace(".txt", "_lvl0.txt"));
            var placed = level.Rows.SelectMany(row => row).Distinct().SelectMany(c => level.Mapping.GetValueOrDefault(c) ?? []);
            Assert.That(placed.Where(game.Analyzer.IsAbstract), Is.Empty, path);
        }
    }
}
