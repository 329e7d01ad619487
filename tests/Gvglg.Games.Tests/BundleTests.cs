using Gvglg.Vgdl;

namespace Gvglg.Games.Tests;

public class BundleTests
{
    [Test]
    public void EveryFolderOfGamesIsBundledAndListedInTheDocs()
    {
        var folders = new DirectoryInfo(Repository.PathOf("games")).GetDirectories().Select(folder => folder.Name).Except(["bin", "obj"]);
        var docs = File.ReadAllText(Repository.PathOf("docs", "games.md"));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(BundledGames.Names, Is.EquivalentTo(folders).And.Ordered);
            Assert.That(BundledGames.Names.Where(name => !docs.Contains($"| `{name}` |", StringComparison.Ordinal)), Is.Empty);
        }
    }

    [Test]
    public void AnUnknownNameIsRefusedWithTheKnownOnes() =>
        Assert.That(() => BundledGames.LevelTexts("zelda_lvl0"), Throws.TypeOf<InputException>().With.Message.Contains("pacman"));
}
