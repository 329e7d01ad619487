using System.Text;
using Gvglg.Studio;
using Gvglg.Studio.Files;
using Gvglg.Studio.Levels;
using Gvglg.Vgdl;

namespace Gvglg.Web.Tests.Studio;

/// <summary>From a file to the screen and back: no edit, the same bytes; one edit, one changed line.</summary>
internal sealed class RoundTripTests
{
    private static readonly GameText Walk = new("walk.txt", Hall.Game);

    private Atelier studio = null!;
    private LevelFiles levels = null!;

    [OneTimeSetUp]
    public async Task Open()
    {
        studio = await Atelier.Open();
        levels = new LevelFiles(studio.Studio.Workshop);
    }

    [OneTimeTearDown]
    public async Task Close() => await studio.DisposeAsync();

    [Test]
    public void EveryFileOfTheCorpusComesBackTheSameOrWithOneLineChanged()
    {
        var files = Directory.GetFiles(Reference.PathOf("corpus"), "*.txt", SearchOption.AllDirectories)
            .Select(path => (Path: path, Bytes: File.ReadAllBytes(path)))
            .ToLookup(file => KindOf(TextFile.Decode(file.Bytes, file.Path)));
        Assert.That(files[null].Select(file => Path.GetFileName(file.Path)), Is.EqualTo(["LICENSE.txt"]));
        foreach (var (path, bytes) in files["game"])
        {
            var text = TextFile.Decode(bytes, path);
            var edited = text.Insert(text.IndexOf('>', StringComparison.Ordinal), " ");
            Assert.That(TextRewriter.Encode(text, bytes, out _), Is.EqualTo(bytes), path);
            Assert.That(ChangedLines(bytes, TextRewriter.Encode(edited, bytes, out _)), Is.EqualTo(1), path);
        }

        foreach (var (path, bytes) in files["level"])
        {
            Assert.That(Saved(bytes, level => level).SequenceEqual(bytes), path);
            var edited = Saved(bytes, WithOneTileChanged);
            Assert.That(ChangedLines(bytes, edited), Is.EqualTo(1), path);
            Assert.That(KindOf(TextFile.Decode(edited, path)), Is.EqualTo("level"), path);
        }
    }

    [TestCase(1252, "")]
    [TestCase(65001, "\uFEFF")]
    [TestCase(1200, "\uFEFF")]
    [TestCase(1201, "")]
    [TestCase(12000, "\uFEFF")]
    public void AnEditKeepsTheEncodingAndEveryOtherLine(int codePage, string mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var original = encoding.GetBytes($"{mark}one\r\n\u00A0caf\u00E9\ntwo\r\r\n\r\nthree\rfour\r\nend\u001A");
        var edited = TextFile.Decode(original, "a").Replace("one", "1\u00E9").Replace("four\n", "four\nfive\n");

        Assert.That(encoding.GetString(TextRewriter.Encode(edited, original, out var isRecoded)),
            Is.EqualTo($"{mark}1\u00E9\r\n\u00A0caf\u00E9\ntwo\r\r\n\r\nthree\rfour\r\nfive\r\nend\u001A"));
        Assert.That(isRecoded, Is.False);
    }

    [Test]
    public void WhatTheEncodingCannotHoldMakesTheFileUtf8()
    {
        var bytes = TextRewriter.Encode("caf\u00E9\n\u03C0\n", [.. "caf"u8, 0xE9, .. "\r\nx\r\n"u8], out var isRecoded);

        Assert.That((Encoding.UTF8.GetString(bytes), isRecoded), Is.EqualTo(("caf\u00E9\r\n\u03C0\r\n", true)));
    }

    [TestCase("\nwww  \nwAg\n\n", "www wgA", "\nwww  \nwgA\n\n", TestName = "BlanksRoundTheRowsStay")]
    [TestCase("www  \nwAg\n\n", "www w_A", "www\nw A\n", TestName = "BlanksThatWouldBecomeTilesGo")]
    [TestCase("wwww\nwA\nwgwwxx", "wwww wAg_ wwww", "wwww\nwAg\nwwwwxx", TestName = "RaggedEndsStay")]
    [TestCase("www\nwA\nwwwx\n", "www wA_ w.w www", "www\nwA\nw.w\nwwwx\n", TestName = "ABorderTakesItsEndAlong")]
    public void RowsAreWrittenOverTheOld(string original, string rows, string expected)
    {
        var level = new LevelData([.. rows.Split(' ').Select(row => row.Replace('_', ' '))]);

        Assert.That(levels.Write(new(Walk, level, original)), Is.EqualTo(expected));
    }

    [Test]
    public async Task ALevelIsReadAndWrittenWhateverIsWrongWithItOrItsGame()
    {
        const string Text = "LevelMapping\n\t~ > water\n\nLevelDescription\n~A\n";
        foreach (var game in new[] { Walk, Walk with { Text = "BasicGame\n    Nonsense\n" } })
        {
            var read = await studio.Call("level/read", new { game, Name = "a.txt", Text });
            var written = await studio.Call("level/write", new { game, Level = read["level"], Original = Text });

            Assert.That((string?)written["text"], Is.EqualTo(Text));
            Assert.That(read["warnings"]!.ToJsonString().Contains("unknown sprite"), Is.EqualTo(game == Walk));
        }
    }

    private static string? KindOf(string text) =>
        Array.Find(["game", "level"], kind => FileKind.Named(kind).Resembles(text));

    private static int ChangedLines(byte[] before, byte[] after)
    {
        var old = Encoding.Latin1.GetString(before).Split('\n');
        var lines = Encoding.Latin1.GetString(after).Split('\n');
        return old.Length == lines.Length ? old.Zip(lines).Count(pair => pair.First != pair.Second) : int.MaxValue;
    }

    /// <summary>Changes the last tile of the middle row, where a ragged level is at its worst.</summary>
    private static LevelData WithOneTileChanged(LevelData level)
    {
        string[] rows = [.. level.Rows];
        var row = rows[rows.Length / 2];
        rows[rows.Length / 2] = row[..^1] + string.Concat(rows).First(tile => tile != row[^1] && tile != ' ');
        return level with { Rows = rows };
    }

    private byte[] Saved(byte[] bytes, Func<LevelData, LevelData> edit)
    {
        var text = TextFile.Decode(bytes, "level");
        var level = edit(LevelData.Of(LevelReader.Split(text, "level")));
        return TextRewriter.Encode(levels.Write(new(Walk, level, text)), bytes, out _);
    }
}
