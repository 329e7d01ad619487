using Gvglg.Evaluation.Patterns;
using Gvglg.Games;
using Gvglg.Generators.Slices;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Slices;

internal sealed class SlicesGeneratorTests
{
    private const string Hopper = """
        BasicGame square_size=20
            SpriteSet
                air > Immovable hidden=True
                rock > Immovable solid=True
                ice > Immovable solid=True
                hut > Door
                spike > Immovable
                body > physicstype=CONT gravity=0.95 friction=0.07 wMult=0.8 hMult=0.8
                    avatar > PlatformerAvatar jump_strength=14 ground_speedup_factor=0.8 air_slowdown_factor=3
            LevelMapping
                . > air
                r > air rock
                i > air ice
                h > air hut
                S > air spike
                A > air avatar
            InteractionSet
                avatar rock ice > wallStop
                avatar EOS > stepBack
                avatar spike > killSprite
                hut avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=hut limit=0 win=True
        """;

    private static readonly GameDescription Platformer = Bundled("platformer");

    [Test]
    public void TheAlphabetHasTwentyFourSlicesOfThirteenTiles()
    {
        var alphabet = Alphabet.Own(tile => tile);
        Assert.That(alphabet.Columns.DistinctBy(Alphabet.Key).Select(column => column.Count), Is.EqualTo(Enumerable.Repeat(13, 24)));
    }

    [Test]
    public void ALevelIsWinnableAndHasEveryFamily([Range(1, 2)] int seed) => AssertWinnableWithEveryFamily(Generate(Platformer, seed, "generations=1000"));

    [Test]
    public void ThreadsDoNotChangeTheLevel()
    {
        var request = new GenerationRequest { Evaluations = 10_000, Threads = 1, Options = new Dictionary<string, string> { ["width"] = "40" } };
        var one = GeneratorRunner.Run(typeof(SlicesGenerator), Platformer, request);
        Assert.That(GeneratorRunner.Run(typeof(SlicesGenerator), Platformer, request with { Threads = 3 }).Level.Rows, Is.EqualTo(one.Level.Rows));
        Assert.That(one.Evaluations, Is.EqualTo(10_000));
    }

    [Test]
    public void TheReversedFitnessLeavesNoPattern() => Assert.That(PatternsOf(Small("reversed=true")), Is.Empty);

    [Test]
    public void AFamilyWithoutWeightIsLeftOut() =>
        Assert.That(PatternsOf(Small("gaps=0", "enemies=0")).Select(match => match.Pattern.Family()),
            Is.Not.Empty.And.None.AnyOf(PatternFamily.Gaps, PatternFamily.Enemies));

    [Test]
    public void CalmStretchesHaveNothingButGroundAndCoins()
    {
        var isCalm = new Rhythm(10, 10).CalmColumns(60, new Random(1));
        var level = new TileSprites(Platformer).Read(Small("rhythm=10/10").Level);
        Assert.That(isCalm.Count(calm => calm), Is.GreaterThan(14));
        Assert.That(level.Columns.Where((_, x) => isCalm[x]).Select(column => Alphabet.Key(column).TrimEnd((char)Tile.Coin, (char)Tile.Sky)),
            Is.All.EqualTo("\u0001\u0001"));
    }

    [Test]
    public void ExamplesGiveTheSlicesAndTheFrequencies()
    {
        using var folder = new ScratchFolder();
        var sky = string.Concat(Enumerable.Repeat(new string('-', 20) + "\n", 8));
        var file = folder.Write("example.txt", sky + "--------E-----------\nXXXXXXXXXXXXXX--XXXX\n");
        var made = Small($"examples={Path.GetDirectoryName(file)}");
        Assert.That((made.Level.Height, made.Win is not null), Is.EqualTo((10, true)));
        Assert.That(PatternsOf(made).CountBy(match => match.Pattern).ToDictionary(),
            Is.EquivalentTo(new Dictionary<Pattern, int> { [Pattern.Enemy] = 3, [Pattern.Gap] = 3 }));
    }

    [TestCase("", "rock")]
    [TestCase("ground:ice,block:rock", "ice")]
    public void AnotherPlatformerGetsItsOwnSpritesAndAWin(string tiles, string ground)
    {
        var made = Generate(new GameDescription(GameDefinition.Parse(Hopper, "hopper")), 1, "width=60", "generations=300", $"tiles={tiles}");
        Assert.That(made.Win, Is.Not.Null);
        Assert.That(made.Level.SpritesAt(0, 12), Does.Contain(ground));
        Assert.That(made.Level.Rows[12], Does.Contain("S"));
        Assert.That(string.Concat(made.Level.Rows.Take(12)), Does.Not.Contain("S"));
    }

    [TestCase("platformer", "tiles=ground:rok", "no sprite 'rok'")]
    [TestCase("platformer", "tiles=lava:pit", "'lava' is no tile")]
    [TestCase("platformer", "rhythm=fast", "rhythm must be")]
    [TestCase("platformer", "examples=nowhere.txt", "nowhere.txt")]
    [TestCase("zelda", "width=40", "needs a platformer")]
    public void ABadRequestIsRefused(string game, string option, string message) =>
        Assert.That(() => Generate(Bundled(game), 1, option), Throws.TypeOf<OptionException>().With.Message.Contains(message));

    private static void AssertWinnableWithEveryFamily(GeneratedLevel made)
    {
        Assert.That((made.Level.Width, made.Level.Height), Is.EqualTo((200, 13)));
        Assert.That(made.Win, Is.Not.Null, made.Level.ToString());
        Assert.That(PatternsOf(made).Select(match => match.Pattern.Family()).Distinct(), Is.EquivalentTo(Enum.GetValues<PatternFamily>()));
    }

    private static GameDescription Bundled(string name) => new(GameDefinition.Parse(BundledGames.GameText(name), name));

    private static IReadOnlyList<PatternMatch> PatternsOf(GeneratedLevel made) => PlatformLevel.Parse(made.Level.ToString()).FindPatterns();

    private static GeneratedLevel Small(params string[] options) => Generate(Platformer, 1, ["width=60", "generations=400", .. options]);

    private static GeneratedLevel Generate(GameDescription game, int seed, params string[] options) => GeneratorRunner.Run(
        typeof(SlicesGenerator),
        game,
        new GenerationRequest { Seed = seed, Threads = 1, Options = options.ToDictionary(text => text.Split('=')[0], text => text.Split('=', 2)[1]) });
}
