using System.Globalization;
using System.Text;
using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

/// <summary>Files as people save them give the same result as clean ones.</summary>
internal sealed class SavedFileTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["CRCRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\r\n")),
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["UTF-16 big-endian"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes('\uFEFF' + text),
        ["Windows-1252"] = text => Encoding.Latin1.GetBytes(text.Replace(' ', '\u00A0')),
        ["non-breaking spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
        ["no last line end"] = text => Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
        ["blank lines"] = text => Encoding.UTF8.GetBytes($"\n\n{text}\n\n"),
    };

    private static IEnumerable<string> WayNames => Ways.Keys;

    [TestCaseSource(nameof(WayNames))]
    public void GamesLevelsAndLogsReadTheSame(string way)
    {
        using var scratch = new ScratchFolder();
        const string Rows = "wwww\nwAcw\nwwww\n";
        const string Generated = "LevelMapping\n    é > avatar\n\nLevelDescription\n é \n   \n";
        const string Log = "7 1 2.5 1\nACTION_RIGHT\nACTION_NIL\n";

        Assert.That(Dump.Of(GameDefinition.Load(Save(Sample.Text))), Is.EqualTo(Dump.Of(Sample.Game)));
        Assert.That(Level.Load(Sample.Game, Save(Rows)).ToString(), Is.EqualTo(Rows));
        Assert.That(Level.Load(Sample.Game, Save(Generated)).ToString(), Is.EqualTo(Generated));
        Assert.That(ActionLog.Load(Save(Log)).ToString(), Is.EqualTo(Log));

        string Save(string text)
        {
            File.WriteAllBytes(scratch.PathOf("my file.txt"), Ways[way](text));
            return scratch.PathOf("my file.txt");
        }
    }

    [Test]
    public void TrailingSpacesAndTheCaseOfTrueChangeNothing()
    {
        var game = GameDefinition.Parse(Sample.TextWith("True", "TRUE").Replace("\n", " \t\n", StringComparison.Ordinal));
        Assert.That(game.Warnings, Is.Empty);
        Assert.That(Dump.Of(game).Replace("TRUE", "True", StringComparison.Ordinal), Is.EqualTo(Dump.Of(Sample.Game)));
        Assert.That(game.Terminations[1].Arguments.Flags("win"), Is.EqualTo(new[] { true }));
    }

    [Test]
    public void TheHostsNumberFormatChangesNothing()
    {
        var before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)before.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator, commas.NumberFormat.NegativeSign) = (",", ".", "\u2212");
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.That(GameDefinition.Parse(Sample.Text).Sprite("bat").Arguments.Number("speed"), Is.EqualTo(0.5));
            Assert.That(ActionLog.Parse("-7 0 -2.5 -1\n").ToString(), Is.EqualTo("-7 0 -2.5 -1\n"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void WhatIsNoTextFileIsRefusedByName()
    {
        using var scratch = new ScratchFolder();
        File.WriteAllBytes(scratch.PathOf("picture"), [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13]);
        Refused(scratch.PathOf("picture"), "not a text file");
        Refused(scratch.PathOf("absent"), "no such file");
        Refused(scratch.Root, "a folder");
        Refused(scratch.Write("huge", new string('w', TextFile.DefaultLimit + 1)), "larger than the limit");

        static void Refused(string path, string reason) =>
            Assert.That(() => TextFile.Read(path), Throws.TypeOf<InputException>().With.Message.StartWith(path).And.Message.Contain(reason));
    }
}
