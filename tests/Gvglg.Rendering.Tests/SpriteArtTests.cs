using Gvglg.Games;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Levels;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Rendering.Tests;

public class SpriteArtTests
{
    [Test]
    public void NoTwoDrawingsShareAKeyword() => Assert.That(MotifBook.All.SelectMany(motif => motif.Keywords), Is.Unique);

    [Test]
    public void EveryDrawingShowsTheColourThatItIsGiven()
    {
        var deaf = MotifBook.All.Where(motif => Difference(Paint(motif, "red"), Paint(motif, "blue")) < 0.02);

        Assert.That(deaf.Select(motif => motif.Name), Is.Empty);

        static Canvas Paint(Motif motif, string colour) =>
            TilePainter.Paint(new Look(motif, ArtColours.Get(colour)), default, 24);
    }

    [TestCase("img=pack/greenSlime3.png", "slime", "green")]
    [TestCase("img=pack/blockB color=RED", "block", "blue")]
    [TestCase("img=pack/car2R", "car", "red")]
    [TestCase("img=pack/firetruck", "truck", "orange")]
    [TestCase("img=pack/tree color=BLACK", "tree", "forest")]
    [TestCase("img=tree color=PINK", "tree", "pink")]
    [TestCase("img=pirate", "crate", "wood")]
    public void APicturesNameChoosesTheDrawingAndItsColour(string parameters, string drawing, string colour)
    {
        var look = LookOf(Tiles($"thing > Passive {parameters}"), "thing");

        Assert.That((look.Motif.Name, look.Colour), Is.EqualTo((drawing, ArtColours.Get(colour))));
    }

    [TestCase("RandomNPC", "avatar thing > killSprite", "imp")]
    [TestCase("Immovable", "avatar thing > killSprite", "spikes")]
    [TestCase("Immovable", "thing avatar > killSprite", "coin")]
    [TestCase("Passive", "thing avatar > bounceForward", "crate")]
    public void WithoutAPictureTheRoleChooses(string spriteClass, string rule, string drawing) =>
        Assert.That(LookOf(Tiles($"thing > {spriteClass}", rule), "thing").Motif.Name, Is.EqualTo(drawing));

    [Test]
    public void FortySpritesWithOnePictureAreToldApart() =>
        Assert.That(Confusions(Tiles(string.Join("\n    ", Enumerable.Range(0, 40).Select(n => $"thing{(n == 0 ? "" : n)} > Passive img=ghost")))), Is.Empty);

    [Test]
    public void TheSpritesOfEveryBundledGameAreToldApart() =>
        Assert.That(BundledGames.Names.SelectMany(name => Confusions(new(new(GameDefinition.Parse(BundledGames.GameText(name), name))))), Is.Empty);

    [Test]
    public void TheSpritesOfEveryCorpusGameAreToldApart()
    {
        var games = Corpus.GamesIn("gridphysics").Concat(Corpus.GamesIn("contphysics")).Concat(Corpus.GamesIn("2player")).ToList();

        Assert.That(games, Has.Count.GreaterThan(180));
        Assert.That(games.SelectMany(path => Confusions(new(new(GameDefinition.Load(path))))), Is.Empty);
    }

    [Test]
    public void NeighbouringWallsJoinAndALoneOneIsRounded()
    {
        var tiles = Tiles("thing > Passive");
        var picture = LevelPicture.Draw(tiles, Level.Parse(tiles.Game.Definition, "A     \n ww w \n      "), 32);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(picture[64, 32], Is.Not.EqualTo(tiles.Backdrop), "the corner between two walls");
            Assert.That(picture[128, 32], Is.EqualTo(tiles.Backdrop), "the corner of a lone wall");
        }
    }

    [Test]
    public void ASpriteThatFacesLeftIsTheMirrorOfOneThatFacesRight()
    {
        var tiles = Tiles("thing > Missile img=fish");
        var type = tiles.Game.GetSprite("thing").Id;
        Canvas left = tiles.Tile(type, 32, new Pose(Pose.HeadingOf(-1, 0))), right = tiles.Tile(type, 32, new Pose(Pose.HeadingOf(1, 0)));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Enumerable.Range(0, 32).Max(x => left[x, 14].DistanceTo(right[31 - x, 14])), Is.LessThan(0.02));
            Assert.That(Difference(left, right), Is.GreaterThan(0.1));
        }
    }

    [Test]
    public void AUsersFolderWinsButIsNotLeft()
    {
        using var scratch = new ScratchFolder();
        var magenta = Colour.Hex(0xFF00FF);
        Directory.CreateDirectory(scratch.PathOf("sprites/pack"));
        File.WriteAllBytes(scratch.PathOf("sprites/pack/mine_0.png"), new Canvas(4, 4, magenta).ToPng());
        File.WriteAllBytes(scratch.PathOf("outside.png"), new Canvas(4, 4, magenta).ToPng());
        var folder = new SpriteFolder(scratch.PathOf("sprites"));
        var tiles = new TileSet(Tiles("thing > Passive img=pack/mine\n    other > Passive img=../outside").Game, folder);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(tiles.Tile(tiles.Game.GetSprite("thing").Id, 16)[8, 8], Is.EqualTo(magenta));
            Assert.That(tiles.Tile(tiles.Game.GetSprite("other").Id, 16)[8, 8], Is.Not.EqualTo(magenta));
            Assert.That(folder.Missing, Is.EqualTo(["../outside.png"]));
        }
    }

    private static TileSet Tiles(string sprites, string rule = "thing wall > stepBack") => new(new(GameDefinition.Parse(
        $"""
        BasicGame
          SpriteSet
            {sprites}
          LevelMapping
            t > thing
          InteractionSet
            avatar wall > stepBack
            {rule}
          TerminationSet
            SpriteCounter stype=avatar win=False
        """,
        "test")));

    private static Look LookOf(TileSet tiles, string sprite) => tiles.LookOf(tiles.Game.GetSprite(sprite).Id);

    /// <summary>The pairs of visible sprites whose small tiles differ plainly in fewer than 2% of their pixels.</summary>
    private static IEnumerable<string> Confusions(TileSet tiles)
    {
        var sprites = tiles.Game.Analyzer.Sprites.Select(tiles.Game.GetSprite).Where(sprite => !tiles.IsInvisible(sprite.Id)).ToList();
        return sprites.SelectMany(first => sprites
            .Where(second => first.Id < second.Id && Difference(tiles.Tile(first.Id, 24), tiles.Tile(second.Id, 24)) < 0.02)
            .Select(second => $"{tiles.Game.Name}: {first.Name} and {second.Name}"));
    }

    private static double Difference(Canvas first, Canvas second)
    {
        var (ground, unlike) = (ArtColours.Void, 0);
        for (var i = 0; i < first.Pixels.Length; i++)
        {
            unlike += first.Pixels[i].Over(ground).DistanceTo(second.Pixels[i].Over(ground)) >= 0.05 ? 1 : 0;
        }

        return (double)unlike / first.Pixels.Length;
    }
}
