using System.IO.Compression;
using System.Text;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Hosting;

internal sealed class EntryArchiveTests
{
    private ScratchFolder scratch = null!;

    [SetUp]
    public void MakeFolder() => scratch = new ScratchFolder();

    [TearDown]
    public void DeleteFolder() => scratch.Dispose();

    [TestCase("../escaped.txt", 0, "leads outside")]
    [TestCase(@"a\..\..\escaped.txt", 0, "leads outside")]
    [TestCase(@"C:\escaped.txt", 0, "leads outside")]
    [TestCase("link", 0xA1FF, "is a link")]
    [TestCase("large.bin", 0, "unpacks to more than 1 MB")]
    public void AnUnsafeArchiveIsRefusedBeforeAnythingIsWritten(string name, int unixMode, string message)
    {
        var zip = Zip([name], unixMode: unixMode, length: 2 << 20);
        Assert.That(() => Extract(zip), Throws.TypeOf<InputException>().With.Message.Contains(message));
        Assert.That(Directory.GetFileSystemEntries(scratch.Root), Is.Empty);
    }

    [Test]
    public void LitterIsLeftOutAndHidesNoFolderRoundEverything()
    {
        string[] litter =
        [
            "__MACOSX/entry/._main.py", "._entry", ".DS_Store", "Thumbs.db", "Desktop.ini", "entry/Icon\r",
            "entry:Zone.Identifier", "entry/main.py:Zone.Identifier", "entry/main.py\uF03AZone.Identifier",
        ];

        var root = Extract(Zip(["entry/main.py", .. litter]));

        Assert.That(Path.GetFileName(root), Is.EqualTo("entry"));
        Assert.That(Directory.GetFileSystemEntries(root).Select(Path.GetFileName), Is.EqualTo(["main.py"]));
    }

    [TestCase("données.txt", 437, "données.txt")]
    [TestCase("informações.txt", 850, "informações.txt")]
    [TestCase("地図.txt", 65001, "地図.txt")]
    [TestCase("E\u0301te\u0301 a\u0300 S\u030Cibenik.txt", 65001, "Été à Šibenik.txt")]
    public void AFileGetsTheNameThatItsAuthorTyped(string stored, int codePage, string expected)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var root = Extract(Zip([stored], encoding));
        Assert.That(Directory.GetFiles(root).Select(Path.GetFileName), Is.EqualTo([expected]));
    }

    [Test]
    public void APasswordIsNamedAsTheCause()
    {
        const int FlagsInDirectoryEntry = 8;
        var zip = Zip(["main.py"]);
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + FlagsInDirectoryEntry] |= 1;
        Assert.That(() => Extract(zip), Throws.TypeOf<InputException>().With.Message.Contains("password"));
    }

    [TestCase("a", "a")]
    [TestCase("a", "a/b/c")]
    [TestCase("a/b", "a")]
    public void ClashingNamesAreTheArchivesFault(string first, string second) => Assert.That(
        () => Extract(Zip([first, second])), Throws.TypeOf<InputException>().With.Message.Contains("clashes"));

    [Test]
    public void ANameThatIsTooLongIsTheArchivesFault() =>
        Assert.That(() => Extract(Zip([new string('n', 300)])), Throws.TypeOf<InputException>());

    [Test]
    public void AFolderThatCannotBeWrittenIsNotTheArchivesFault()
    {
        scratch.Write("out", "a file in its place");
        Assert.That(() => Extract(Zip(["main.py"])), Throws.InstanceOf<IOException>());
    }

    private static byte[] Zip(string[] names, Encoding? encoding = null, int unixMode = 0, int length = 1)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: false, encoding))
        {
            foreach (var entry in names.Select(name => archive.CreateEntry(name)))
            {
                entry.ExternalAttributes = unixMode << 16;
                using var content = entry.Open();
                content.Write(new byte[length]);
            }
        }

        return bytes.ToArray();
    }

    private string Extract(byte[] zip) =>
        EntryArchive.Extract(new MemoryStream(zip), "The entry", scratch.PathOf("out"), maxBytes: 1 << 20);
}
