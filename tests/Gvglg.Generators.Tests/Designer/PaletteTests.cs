using Gvglg.Games;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Designer;

internal sealed class PaletteTests
{
    [TestCase("crates", "crate Piece, pad Socket")]
    [TestCase("frogs", "car Traffic, river Hazard, flag Exit, road Floor, fly Loot")]
    [TestCase("miner", "soil Soil, gem Key, ladder Exit, rock Faller, grub Creature")]
    [TestCase("warps", "blueGate Teleport, bluePad Arrival, eastTurret Cannon, spikes Hazard")]
    [TestCase("nightfall", "grave Nest, campfire Wall, mushroom Loot")]
    [TestCase("wildfire", "house Ward, blaze Nest, tree Breakable")]
    [TestCase("thinice", "seal Patrol, fish Loot, sea Hazard")]
    public void TilesGetTheRolesThatTheirRulesGiveThem(string game, string roles) =>
        Assert.That(PaletteOf(game).Tiles.Select(tile => $"{tile} {tile.Role}"), Is.SupersetOf(roles.Split(", ")));

    [Test]
    public void ProbesShowWhichWayThingsMoveAndFire()
    {
        Motion MotionOf(string game, string sprite) => PaletteOf(game).Tiles.First(tile => tile.Main!.Name == sprite).Motion;
        Assert.That(MotionOf("invaders", "gunship"), Is.EqualTo(new Motion(Step.Left, Step.Down, default)));
        Assert.That(MotionOf("warps", "eastTurret"), Is.EqualTo(new Motion(default, Step.Right, default)));
        Assert.That((PaletteOf("invaders").Rail, PaletteOf("platformer").HasGravity, PaletteOf("zelda").HasGravity), Is.EqualTo((Step.Right, true, false)));
    }

    [Test]
    public void ADoorKnowsItsKey()
    {
        var door = new Palette(DesignerTests.Describe(DesignerTests.Vault), false, default).With(Role.Door).Single();
        Assert.That((door.Character, door.Keys.Single().Key.Character, door.Keys.Single().Count), Is.EqualTo(('g', 't', 1)));
    }

    [Test]
    public void EvenTheWildestBlueprintsOfEveryCorpusGameMakeValidLevels([Values("gridphysics", "contphysics", "2player")] string folder)
    {
        foreach (var path in Corpus.GamesIn(folder))
        {
            var game = new GameDescription(GameDefinition.Load(path));
            var (palette, random) = (new Palette(game, false, default), new Random(path.Length));
            var brief = new Brief(random.Pick<int?>([null, 5, 6, 24]), random.Pick<int?>([null, 5, 8]), random.NextDouble(), true, null, null, false);
            var catalogue = new Catalogue(game, palette);
            var drafter = new Drafter(palette, brief, new Habits(palette, brief, random), daring: 1, random);
            var plan = drafter.Create();
            foreach (var fault in (Fault[])[Fault.NoWin, Fault.Luck, Fault.None])
            {
                plan = drafter.Revise(plan, fault);
                var level = Builder.Build(catalogue, plan, keepsSymmetry: false, default).ToLevel();
                Assert.That(game.TestLevel(level.ToString()).Level.Warnings, Is.Empty, path);
            }
        }
    }

    private static Palette PaletteOf(string game) => new(DesignerTests.Describe(BundledGames.GameText(game)), false, default);
}
