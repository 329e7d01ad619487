using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

internal sealed class LevelTests
{
    [TestCase("\n \nwww  \nwAw\t\n\n", "www|wAw")]
    [TestCase("www\nA w\n\n", "www|A w|   ")]
    [TestCase("\n A \n   \n", " A |   ")]
    [TestCase("www\nA\nwwwww\n", "www|A  |www")]
    [TestCase("LevelMapping\n  a > avatar\nLevelDescription\n  \na \n  \n\n", "  |a |  ")]
    public void APlainLevelIsTrimmedOnlyToARectangleWithoutSpaces(string text, string rows) =>
        Assert.That(string.Join('|', Level.Parse(Sample.Game, text).Rows), Is.EqualTo(rows));

    [TestCase("wAw\nww\n", "level:2:3: warning: ragged rows: this one has 2 tiles and the first has 3, so the rest is empty")]
    [TestCase("AC.C", "level:1:2: warning: 'C' has no mapping, so its tiles are empty; did you mean 'c'?")]
    [TestCase("\nA.\n.A", "level:3:2: warning: a second avatar: the game has one player, so only the first is kept")]
    [TestCase("w.w", "level:1:1: error: the level has no avatar; place one with 'A'")]
    [TestCase("\n\n", "level:3:1: error: the level is empty")]
    [TestCase("BasicGame\n", "level:1:1: error: this is a game, not a level")]
    [TestCase("LevelMapping\na > avatr\nLevelDescription\na", "level:4:1: error: 'a' stands for the unknown sprite 'avatr'; did you mean 'avatar'?")]
    [TestCase("LevelMapping\n a avatar\nLevelDescription\na", "level:2:2: error: expected one character, '>' and its sprites, as in 'b > floor bat'")]
    [TestCase("LevelMapping\na > avatar\na", "level:1:1: error: the mapping must be followed by a line 'LevelDescription' and the rows")]
    public void EachFaultIsExplainedAtItsPlace(string text, string expected) =>
        Assert.That(Sample.Diagnose(() => Level.Parse(Sample.Game, text).RequireAvatars().Warnings), Is.EqualTo(expected));

    [Test]
    public void AGeneratedMappingReplacesTheGames()
    {
        var level = Level.Parse(Sample.Game, "LevelMapping\n# a note\n#>floor avatar\nLevelDescription\n#w\n");
        Assert.That(Dump.Of(level), Is.EqualTo("floor+avatar|"));
    }

    [Test]
    public void ACharacterThatTheGameMapsToAnUnknownSpriteIsAnErrorOnlyWhereUsed()
    {
        var game = Sample.With("floor rat", "floor cat");
        Assert.That(Level.Parse(game, "Ab").Warnings, Is.Empty);
        Assert.That(() => Level.FromRows(game, ["Ar"]), Throws.TypeOf<VgdlException>().With.Message.Contain("unknown sprite 'cat'"));
    }

    [TestCase(InputLimits.LevelSide + 1, 1)]
    [TestCase(501, 500)]
    public void ALevelPastTheLimitsIsRefused(int width, int height) =>
        Assert.That(() => Level.FromTiles(Sample.Game, width, height, (_, _) => []), Throws.TypeOf<VgdlException>().With.Message.Contain("the limits are"));

    [Test]
    public void TilesGetTheGamesCharactersWhereTheyFit()
    {
        string[][] tiles = [["floor", "avatar"], ["wall"], ["floor", "coin", "bat"]];
        Assert.That(Level.FromTiles(Sample.Game, 2, 1, (x, _) => tiles[x]).ToString(), Is.EqualTo("Aw\n"));
        Assert.That(Level.FromTiles(Sample.Game, 3, 1, (x, _) => tiles[x]).ToString(),
            Is.EqualTo("LevelMapping\n    A > floor avatar\n    B > floor coin bat\n    w > wall\n\nLevelDescription\nAwB\n"));
    }

    [Test]
    public void RowsThatThePlainFormWouldTrimAreWrittenInTheGeneratedForm() =>
        Assert.That(Level.Parse(Sample.Game, Level.FromRows(Sample.Game, ["A. ", "   "]).ToString()).Rows, Is.EqualTo(new[] { "A. ", "   " }));

    [Test]
    public void AMappingOfASpaceIsRespelt()
    {
        var level = Level.FromRows(Sample.Game, [" >"], new Dictionary<char, IReadOnlyList<string>> { [' '] = ["floor"], ['>'] = ["avatar"] });
        Assert.That(Dump.Of(Level.Parse(Sample.Game, level.ToString())), Is.EqualTo("floor|avatar"));
    }
}
