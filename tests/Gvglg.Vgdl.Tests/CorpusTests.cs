using System.Text.RegularExpressions;
using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

internal sealed class CorpusTests
{
    [TestCase("gridphysics", 118)]
    [TestCase("contphysics", 12)]
    [TestCase("2player", 60)]
    [TestCase("gameDesign", 5)]
    public void EveryPublishedGameAndLevelLoadsAndSurvivesPrinting(string folder, int atLeast)
    {
        var files = Directory.GetFiles(Reference.PathOf("corpus", folder), "*.txt");
        var generated = folder == "gridphysics" ? Directory.GetFiles(Reference.PathOf("corpus", "generated")) : [];
        var isLevel = new Regex(@"_(lvl\d+|glvl|random|constructive)\.txt$");
        var levels = files.Concat(generated).Where(file => isLevel.IsMatch(file)).ToLookup(file => Path.GetFileName(isLevel.Replace(file, "")));
        var games = files.Where(file => !isLevel.IsMatch(file)).Select(file => GameDefinition.Load(file)).ToList();
        Assert.That(games, Has.Count.AtLeast(atLeast));
        foreach (var game in games)
        {
            Assert.That(Dump.Of(GameDefinition.Parse(game.ToString())), Is.EqualTo(Dump.Of(game)), game.Name);
            foreach (var file in levels[game.Name])
            {
                var level = Level.Load(game, file).RequireAvatars();
                Assert.That(Level.Parse(game, level.ToString()).Rows, Is.EqualTo(level.Rows), file);
            }
        }
    }
}
