using System.Text;
using Gvglg.Studio;
using Gvglg.Studio.Files;
using Gvglg.Vgdl;

namespace Gvglg.Web.Tests;

internal sealed class StudioFileTests
{
    private const string Other = "www\nwAw\nwww\n";

    private static readonly FileKind Level = FileKind.Named("level");

    private ScratchFolder scratch = null!;
    private StudioFolder folder = null!;

    [SetUp]
    public void MakeAFolderWithAnOutside()
    {
        scratch = new ScratchFolder();
        scratch.Write("outside.txt", Hall.Level);
        scratch.Write("work/level.txt", Hall.Level);
        scratch.Write("work/submissions/entry/level.txt", Hall.Level);
        scratch.Write("work/.git/level.txt", Hall.Level);
        File.CreateSymbolicLink(scratch.PathOf("work/link.txt"), scratch.PathOf("outside.txt"));
        File.CreateSymbolicLink(scratch.PathOf("work/dangling.txt"), scratch.PathOf("new.txt"));
        Directory.CreateSymbolicLink(scratch.PathOf("work/up"), scratch.Root);
        folder = new StudioFolder(scratch.PathOf("work"));
    }

    [TearDown]
    public void RemoveIt() => scratch.Dispose();

    [TestCase("../outside.txt", "stays inside")]
    [TestCase("a/../../outside.txt", "stays inside")]
    [TestCase("ROOT/outside.txt", "stays inside")]
    [TestCase(@"..\outside.txt", "hidden")]
    [TestCase(@"a\..\..\outside.txt", "use letters")]
    [TestCase("C:outside.txt", "use letters")]
    [TestCase("level.txt:stream.txt", "use letters")]
    [TestCase("level\0.txt", "use letters")]
    [TestCase("link.txt", "no links")]
    [TestCase("dangling.txt", "no links")]
    [TestCase("up/outside.txt", "no links")]
    [TestCase("nul.txt", "device")]
    [TestCase("COM1 .a/level.txt", "device")]
    [TestCase(".git/level.txt", "hidden")]
    [TestCase("submissions/entry/level.txt", "entries alone")]
    [TestCase("SUBMISSIONS/entry/level.txt", "entries alone")]
    [TestCase("submissions./entry/level.txt", "use letters")]
    [TestCase("SUBMIS~1/entry/level.txt", "use letters")]
    [TestCase("competition.json", "settings")]
    [TestCase("organiser.secret", "must end in")]
    [TestCase("results.db", "must end in")]
    [TestCase("", "must end in")]
    public void APathOutOfBoundsIsNeitherReadNorWritten(string path, string reason)
    {
        path = path.Replace("ROOT", scratch.Root, StringComparison.Ordinal);
        var version = folder.Open(Level, "level.txt").Version;

        Assert.That(() => folder.Open(Level, path), Throws.TypeOf<InputException>().With.Message.Contains(reason));
        Assert.That(() => folder.Save(Level, path, Other, version), Throws.TypeOf<InputException>().With.Message.Contains(reason));
        Assert.That(Directory.GetFiles(scratch.Root).Select(File.ReadAllText), Is.EqualTo([Hall.Level]));
    }

    [Test]
    public void OnlyFilesOfTheKindAreListedOpenedOrReplaced()
    {
        const string Notes = "Buy milk\nand ring the bank about the loan\n", Scenario = """{ "player": {} }""";
        var scenario = FileKind.Named("scenario");
        scratch.Write("work/game.txt", Hall.Game);
        scratch.Write("work/notes.txt", Notes);
        scratch.Write("work/package.json", "{}");
        scratch.Write("work/competition.json", Scenario);
        scratch.Write("work/more/level.txt", Other);
        var levels = folder.List(Level, "", default);

        Assert.That((string.Join(' ', levels.Folders), string.Join(' ', levels.Files)), Is.EqualTo(("more", "level.txt")));
        Assert.That(folder.List(FileKind.Named("game"), "", default).Files, Is.EqualTo(["game.txt"]));
        Assert.That(folder.List(scenario, "", default).Files, Is.Empty);
        Assert.That(() => folder.List(Level, "up", default), Throws.TypeOf<InputException>());
        Assert.That(() => folder.Open(Level, "notes.txt"), Throws.TypeOf<InputException>().With.Message.Contains("does not look like a level"));
        Assert.That(() => folder.Save(Level, "game.txt", Other, folder.Open(FileKind.Named("game"), "game.txt").Version), Throws.TypeOf<InputException>());
        Assert.That(() => folder.Save(scenario, "package.json", Scenario, null), Throws.TypeOf<InputException>().With.Message.Contains("not a scenario"));
        Assert.That(() => folder.Save(scenario, "global.json", "{}", null), Throws.TypeOf<InputException>().With.Message.Contains("not saved"));
    }

    [TestCase("gridphysics")]
    [TestCase("2player")]
    [TestCase("contphysics")]
    public void EveryGameAndLevelOfTheCorpusIsListedAsOne(string part)
    {
        var corpus = new StudioFolder(Reference.PathOf("corpus", part));
        var files = Directory.GetFiles(corpus.Root, "*.txt").Select(Path.GetFileName).ToLookup(name => name!.Contains("lvl", StringComparison.Ordinal));

        Assert.That(corpus.List(Level, "", default).Files, Is.EquivalentTo(files[true]));
        Assert.That(corpus.List(FileKind.Named("game"), "", default).Files, Is.EquivalentTo(files[false]));
    }

    [Test]
    public void AFileIsReplacedOnlyAtTheVersionThatTheUserKnowsOf()
    {
        var (file, opened) = (scratch.PathOf("work/level.txt"), folder.Open(Level, "level.txt"));
        Assert.That(folder.Save(Level, "level.txt", Other, replaces: null).IsSaved, Is.False);

        File.WriteAllText(file, "ww\nAg\n");
        var refused = folder.Save(Level, "level.txt", Other, opened.Version);
        Assert.That((refused.IsSaved, File.ReadAllText(file)), Is.EqualTo((false, "ww\nAg\n")));

        var saved = folder.Save(Level, "level.txt", Other, refused.Version);
        Assert.That(folder.Open(Level, "level.txt"), Is.EqualTo(new OpenedFile(Other, saved.Version!)));
        Assert.That(folder.Save(Level, "new folder/level.txt", Other, replaces: null).IsSaved, Is.True);
        Assert.That(Directory.GetFiles(folder.Root, ".gvglg*"), Is.Empty);
    }

    [Test]
    public void AFailureLeavesTheFileAndDoesNotSayWhereTheFolderIs()
    {
        var file = new FileInfo(scratch.PathOf("work/level.txt")) { IsReadOnly = true };
        scratch.Write("work/huge.txt", new string('w', StudioLimits.FileBytes + 1));

        Assert.That(() => folder.Save(Level, file.Name, Other, folder.Open(Level, file.Name).Version),
            Throws.Exception.Message.EqualTo("level.txt: permission denied."));
        Assert.That(() => folder.Open(Level, "gone.txt"), Throws.Exception.Message.EqualTo("gone.txt: error: no such file"));
        Assert.That(() => folder.Open(Level, "huge.txt"), Throws.Exception.Message.StartWith("huge.txt: error: the file is larger"));
        Assert.That(File.ReadAllText(file.FullName), Is.EqualTo(Hall.Level));
        file.IsReadOnly = false;
    }

    [Test]
    public async Task AWindowsFileReadsTheSameFromEitherDisk()
    {
        await using var atelier = await Atelier.Open();
        byte[] bytes = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Hall.Level.ReplaceLineEndings("\r\n"))];
        await File.WriteAllBytesAsync(atelier.PathOf("Été 1.TXT"), bytes);

        Assert.That((string?)(await atelier.Call("files/open", new { Kind = "level", Path = "Été 1.TXT" }))["text"], Is.EqualTo(Hall.Level));
        Assert.That((string?)(await atelier.Call("files/decode", new { Name = "a.txt", Bytes = bytes }))["text"], Is.EqualTo(Hall.Level));
        Assert.That(await atelier.Refusal("files/decode", new { Name = "a.png", Bytes = new byte[9] }), Does.Contain("not a text file"));
    }
}
