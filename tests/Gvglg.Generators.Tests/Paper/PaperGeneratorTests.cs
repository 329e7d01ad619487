using Gvglg.Evaluation;
using Gvglg.Evaluation.Maps;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Paper;

internal sealed class PaperGeneratorTests
{
    private static readonly GameDescription Zelda = new(GameDefinition.Parse(BundledGames.GameText("zelda"), "zelda"));

    [Test]
    public void EveryCorpusGameGetsAValidLevel(
        [Values("random", "constructive")] string generator, [Values("gridphysics", "contphysics", "2player")] string folder)
    {
        foreach (var path in Corpus.GamesIn(folder))
        {
            var game = new GameDescription(GameDefinition.Load(path));
            for (var seed = 0; seed < 2; seed++)
            {
                // The runner has checked the hard constraints.
                var level = Generate(generator, game, seed).Level;
                var reread = Level.Parse(game.Definition, level.ToString());
                Assert.That(TilesOf(reread), Is.EqualTo(TilesOf(level)), path);
                Assert.That(reread.Warnings, Is.Empty, path);
                Assert.That(LayoutConstraints.Measure(game, level).Single(check => check.Name == (generator == "random" ? "sprites" : "goals")).Passed, path);
                game.TestLevel(level).Advance(GameAction.Nil);
            }
        }
    }

    [Test]
    public void LevelsAreWalledInWithBackgroundUnderEveryTile([Values("random", "constructive")] string generator)
    {
        var level = Generate(generator, Zelda, seed: 4, ("width", "9"), ("height", "7")).Level;
        Assert.That((level.Width, level.Height), Is.EqualTo((9, 7)));
        Assert.That(TilesOf(level), Is.All.Contains("floor"));
        Assert.That(level.Rows[0] + level.Rows[^1] + string.Concat(level.Rows.Select(row => $"{row[0]}{row[^1]}")), Does.Match("^w+$"));
    }

    [Test]
    public void RandomFillsATenthOfTheTiles() =>
        Assert.That(LayoutConstraints.Measure(Zelda, Generate("random", Zelda, seed: 1, ("width", "100"), ("height", "100")).Level)[^1].Measured,
            Is.EqualTo(0.096).Within(0.01));

    [Test]
    public void ConstructiveWallsCutNothingOffAndMonstersStartAwayFromTheAvatar()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var level = Generate("constructive", Zelda, seed, ("width", "30"), ("height", "30")).Level;
            var tiles = string.Concat(level.Rows);
            var graph = TileGraph.Grid(30, 30, (x, y) => level.Rows[y][x] != 'w');
            var walk = graph.Search(tiles.IndexOf('A'));
            int[] open = [.. Enumerable.Range(0, tiles.Length).Where(graph.IsPassable)];
            Assert.That(open, Has.Length.LessThan(28 * 28).And.All.Matches<int>(walk.Reaches));
            Assert.That(open.Where(tile => "bes".Contains(tiles[tile])).Min(tile => walk.Distances[tile]), Is.GreaterThan(8));
        }
    }

    [Test]
    public void ConstructivePutsAOneAxisAvatarAtTheTopOrBottomAndSatisfiesEveryCounter()
    {
        var game = new GameDescription(GameDefinition.Parse("""
            BasicGame
                SpriteSet
                    avatar > HorizontalAvatar
                    egg > Immovable
                    weed > Immovable
                LevelMapping
                    e > egg
                    x > weed
                InteractionSet
                    egg weed avatar > killSprite
                    weed avatar > killSprite
                TerminationSet
                    SpriteCounter stype=egg limit=12 win=True
                    SpriteCounterMore stype=weed limit=2 win=False
            """));
        for (var seed = 0; seed < 10; seed++)
        {
            var rows = Generate("constructive", game, seed, ("width", "12"), ("height", "12")).Level.Rows;
            Assert.That(rows[0] + rows[^1], Does.Contain("A"));
            Assert.That(string.Concat(rows).Count('e'), Is.GreaterThan(12));
            Assert.That(string.Concat(rows).Count('x'), Is.LessThan(2));
        }
    }

    [Test]
    public void ALevelTooSmallForTheGameIsRefused() =>
        Assert.That(() => Generate("random", Zelda, seed: 0, ("width", "4"), ("height", "4")),
            Throws.TypeOf<OptionException>().With.Message.Contains("Make it larger"));

    [Test]
    public void SiblingsOfACrossoverShareOutTheirParentsTiles()
    {
        LevelDraft gems = new(Zelda, 6, 6), keys = new(Zelda, 6, 6);
        foreach (var tile in gems.InnerTiles)
        {
            gems.Place(tile, "gem");
            keys.Place(tile, "key");
        }

        string Inside(LevelDraft level) => string.Concat(level.ToLevel().Rows).Replace("w", "");
        string child = Inside(LevelOperators.Cross(gems, keys, new Random(1))), sibling = Inside(LevelOperators.Cross(keys, gems, new Random(1)));
        Assert.That(child, Does.Match(@"^\*+k+$").And.Length.EqualTo(16));
        Assert.That(sibling, Is.EqualTo(string.Concat(child.Select(tile => tile == 'k' ? '*' : 'k'))));
    }

    [Test]
    public void SearchKeepsToItsEvaluationsAndGivesTheSameLevelOnAnyNumberOfThreads()
    {
        // Arrows cross the level until the time is up, and waiting wins only once the coins are gone.
        var game = new GameDescription(GameDefinition.Parse("""
            BasicGame
                SpriteSet
                    arrow > Missile orientation=LEFT cooldown=9
                    coin > Immovable
                LevelMapping
                    < > arrow
                    c > coin
                InteractionSet
                    avatar wall > stepBack
                    arrow wall > reverseDirection
                    avatar arrow > killSprite
                    coin avatar > killSprite scoreChange=1
                TerminationSet
                    SpriteCounter stype=avatar win=False
                    StopCounter stype1=coin limit=0 min=True
                    Timeout limit=210 win=True
            """));
        var options = new Dictionary<string, string> { ["population"] = "6", ["runs"] = "1" };
        GeneratedLevel On(int threads) =>
            GeneratorRunner.Run(typeof(SearchGenerator), game, new GenerationRequest { Seed = 2, Evaluations = 24, Threads = threads, Options = options });
        var (one, three) = (On(1), On(3));
        Assert.That((three.Level.ToString(), three.Win?.ToString(), three.Evaluations), Is.EqualTo((one.Level.ToString(), one.Win?.ToString(), 24)));
        Assert.That(one.Win?.Moves, Has.Count.GreaterThan(200));
    }

    [Test]
    public void SearchStillReturnsALevelWhenItIsCancelledAtOnce()
    {
        var made = GeneratorRunner.Run(typeof(SearchGenerator), Zelda, new GenerationRequest(), new CancellationToken(canceled: true));
        Assert.That((made.Evaluations, made.Notes.Count), Is.EqualTo((0, 1)));
    }

    private static GeneratedLevel Generate(string generator, GameDescription game, int seed, params (string Name, string Value)[] options) =>
        GeneratorRunner.Run(BundledGenerators.Find(generator)!, game, new GenerationRequest { Seed = seed, Options = options.ToDictionary() });

    private static string[] TilesOf(Level level) =>
        [.. Enumerable.Range(0, level.Height).SelectMany(y => Enumerable.Range(0, level.Width).Select(x => string.Join(' ', level.SpritesAt(x, y))))];
}
