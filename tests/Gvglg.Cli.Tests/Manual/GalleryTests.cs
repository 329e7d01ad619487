using System.Text;
using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Vgdl;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>Keeps docs/gallery.md and its pictures equal to what games/ holds. <c>GVGLG_UPDATE_DOCS=1</c> rewrites them.</summary>
internal sealed class GalleryTests
{
    private const string Stale = "Run this test with GVGLG_UPDATE_DOCS=1.";
    private const int WidestInARow = 30;

    private static readonly bool Rewrites = Environment.GetEnvironmentVariable("GVGLG_UPDATE_DOCS") == "1";

    [Test]
    public void ThePageIsFresh()
    {
        var path = Repository.PathOf("docs", "gallery.md");
        var fresh = $"""
            # Gallery

            <!-- Generated from games/ by GalleryTests. -->

            The five levels of each [bundled game](games.md), as `gvglg render` draws them, and the roles that `gvglg describe` finds for its sprites.
            `gvglg serve` lets you play them all.

            {string.Join(" · ", BundledGames.Names.Select(name => $"[{name}](#{name})").Chunk(7).Select(row => string.Join(" · ", row) + "\n")).TrimEnd()}

            {string.Join("\n", BundledGames.Names.Select(Section))}
            """.ReplaceLineEndings("\n").Replace("\n · ", " ·\n", StringComparison.Ordinal);
        if (Rewrites)
        {
            File.WriteAllText(path, fresh);
        }

        Assert.That(TextFile.Read(path), Is.EqualTo(fresh), Stale);
    }

    [TestCaseSource(typeof(BundledGames), nameof(BundledGames.Names))]
    public void ThePictureIsFresh(string game)
    {
        using var scratch = new ScratchFolder();
        var (fresh, kept) = (scratch.PathOf("fresh.png"), Repository.PathOf("docs", "images", "gallery", $"{game}.png"));
        var isWide = BundledGames.LevelTexts(game).Any(level => level.IndexOf('\n', StringComparison.Ordinal) > WidestInARow);
        var outcome = CommandLine.Run("render", game, "--legend", "--columns", isWide ? "1" : "3", "--tile", isWide ? "12" : "16", "--out", fresh);
        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        if (Rewrites)
        {
            File.Copy(fresh, kept, overwrite: true);
        }

        // Processors round differently, so edges may be a shade apart.
        Assert.That(LargestDifference(Pixels(fresh), Pixels(kept)), Is.LessThan(8), Stale);
    }

    private static int LargestDifference(byte[] one, byte[] other) =>
        one.Length == other.Length ? one.Zip(other, (a, b) => Math.Abs(a - b)).Max() : byte.MaxValue;

    private static byte[] Pixels(string path)
    {
        using var image = Image.Load<Rgb24>(path);
        var pixels = new byte[image.Width * image.Height * 3];
        image.CopyPixelDataTo(pixels);
        return pixels;
    }

    private static string Section(string name)
    {
        var game = new GameDescription(GameDefinition.Parse(BundledGames.GameText(name), name));
        var text = new StringBuilder($"## {name}\n\n{BundledGames.Summary(name)} [Its rules](../games/{name}/{name}.txt).\n\n");
        text.Append(null, $"![The levels of {name}](images/gallery/{name}.png)\n\n| Role | Sprites, with their characters in a level |\n|---|---|\n");
        foreach (var role in game.Analyzer.Sprites.GroupBy(game.Analyzer.GetRole).OrderBy(role => role.Key))
        {
            text.Append(null, $"| {role.Key.ToString().ToLowerInvariant()} | {string.Join(", ", role.Select(sprite => WithCharacter(game, sprite)))} |\n");
        }

        return text.ToString();
    }

    // The sprite that a mapping names last is the one on top.
    private static string WithCharacter(GameDescription game, string sprite) => sprite + string.Concat(
        game.GetLevelMapping().Where(entry => entry.Value is [.., var top] && top == sprite).Select(entry => entry.Key == '|' ? " `\\|`" : $" `{entry.Key}`"));
}
