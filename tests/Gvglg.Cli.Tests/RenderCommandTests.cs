using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Gvglg.Cli.Tests;

public class RenderCommandTests
{
    private const string Corridor = "wwwwwww\nwAk..Dw\nwwwwwww\n";
    private const string Win = "1 1 7.0 3\nACTION_RIGHT\nACTION_RIGHT\nACTION_RIGHT\nACTION_RIGHT\n";

    private ScratchFolder scratch;

    [SetUp]
    public void MakeFolder() => scratch = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => scratch.Dispose();

    [Test]
    public void ALevelFillsItsPictureAndComesOutTheSameTwice()
    {
        var level = scratch.Write("level.txt", Corridor);
        string first = Render("a.png", "zelda", level, "--tile", "20"), second = Render("b.png", "zelda", level, "--tile", "20");

        Assert.That(Image.Identify(first).Size(), Is.EqualTo(new Size(140, 60)));
        Assert.That(File.ReadAllBytes(second), Is.EqualTo(File.ReadAllBytes(first)));
    }

    [Test]
    public void ASheetHoldsTheLevelsOfSeveralGames()
    {
        var level = scratch.Write("level.txt", Corridor);
        var two = Image.Identify(Render("two.png", "zelda", level, level, "--tile", "10", "--columns", "1"));
        var seven = Image.Identify(Render("seven.png", "zelda", level, level, "+", "crates", "--tile", "10", "--columns", "1"));

        Assert.That(seven.Height, Is.GreaterThan(two.Height + (5 * 70)));
    }

    [Test]
    public void AGifHasAFrameForTheStartAndForEachMoveOfTheLogBesideTheLevel()
    {
        scratch.Write("level.txt.actions", Win);

        using var gif = Image.Load<Rgba32>(Render("win.gif", "zelda", scratch.Write("level.txt", Corridor)));

        Assert.That(gif.Frames, Has.Count.EqualTo(5));
        Assert.That(gif.Frames[0][76, 48], Is.Not.EqualTo(gif.Frames[4][76, 48]), "the avatar has left its first tile");
    }

    [Test]
    public void ALogOfAnotherLevelIsDrawnWithAWarning()
    {
        var outcome = CommandLine.Run("render", "zelda", "0", "--replay", scratch.Write("log", Win), "--out", scratch.PathOf("route.png"));

        Assert.That((outcome.Exit, outcome.Error.Contains("does not end as its header says", StringComparison.Ordinal)), Is.EqualTo((0, true)));
    }

    [TestCase(2, ".png or .gif", "x.jpg", "zelda 0")]
    [TestCase(2, "--replay", "x.gif", "zelda 0")]
    [TestCase(2, "--tile", "x.png", "zelda 0 --tile 0")]
    [TestCase(2, "needs a GAME", "x.png", "zelda 0 +")]
    [TestCase(1, "did you mean 'frogs'", "x.png", "zelda 0 + frog")]
    [TestCase(1, "no folder", "x.png", "zelda 0 --sprites nowhere")]
    [TestCase(1, "million pixels", "x.png", "platformer --tile 128")]
    public void AWrongCallOrInputIsExplainedAndWritesNothing(int exit, string explanation, string file, string arguments)
    {
        var outcome = CommandLine.Run(["render", .. arguments.Split(' '), "--out", scratch.PathOf(file)]);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.Exit, Is.EqualTo(exit));
            Assert.That(outcome.Error, Does.Contain(explanation));
            Assert.That(scratch.PathOf(file), Does.Not.Exist);
        }
    }

    [Test]
    public void ASpriteThatIsNoPictureIsNamed()
    {
        scratch.Write("sprites/knight.png", "not a picture");

        var outcome = CommandLine.Run("render", "zelda", "0", "--sprites", scratch.PathOf("sprites"), "--out", scratch.PathOf("x.png"));

        Assert.That((outcome.Exit, outcome.Error.Contains("knight.png", StringComparison.Ordinal)), Is.EqualTo((1, true)));
    }

    private string Render(string file, params string[] arguments)
    {
        var outcome = CommandLine.Run(["render", .. arguments, "--out", scratch.PathOf(file)]);
        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        return scratch.PathOf(file);
    }
}
