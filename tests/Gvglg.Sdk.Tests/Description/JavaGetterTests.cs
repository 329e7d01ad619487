using System.Security.Cryptography;
using System.Text;
using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Description;

/// <summary>
/// JavaGetters.txt holds, for each game, a digest of what Java GVGAI's getters returned, in the form of
/// <see cref="Answers"/>. The answers themselves would repeat games that are not ours. Six characters of Java's
/// mappings are left out, which stand for sprites that cannot be created.
/// </summary>
internal sealed class JavaGetterTests
{
    private const int DigestDigits = 12;

    // Java cannot read all of 'invest'.
    [TestCase("gridphysics", 117)]
    [TestCase("contphysics", 12)]
    [TestCase("2player", 60)]
    public void GettersSayWhatJavasSayOfTheCorpus(string folder, int games) => Compare(Corpus.GamesIn(folder), games);

    [Test]
    public void GettersSayWhatJavasSayOfGamesThatUseEveryWord()
    {
        var folder = Repository.PathOf("tests", "Gvglg.Engine.Tests", "Conformance");
        Compare(Directory.GetFiles(folder, "*.txt", SearchOption.AllDirectories), games: 50);
    }

    [Test]
    public void GroupsAreLeftOutOrExpandedButStayReachable()
    {
        var crypt = SampleGames.Describe(SampleGames.Crypt);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Names(crypt.GetAvatar()), Is.EqualTo("poor blessed"));
            Assert.That(crypt.GetSprite("shade").Sprites, Is.EqualTo(new[] { "poor", "blessed" }));
            Assert.That(crypt.GetTerminationConditions()[2].Sprites, Is.EqualTo(new[] { "shade", "lich" }));
            Assert.That(crypt.GetTerminationConditions()[2].Named, Is.EqualTo(new[] { "undead" }));
            Assert.That(crypt.GetSprite("hero").Descendants, Is.EqualTo(new[] { "poor", "blessed" }));
            Assert.That(crypt.Sprites.Select(sprite => sprite.Id), Is.EqualTo(Enumerable.Range(0, 19)));
        }
    }

    private static void Compare(string[] paths, int games)
    {
        var recorded = Recorded();
        paths = Array.FindAll(paths, path => recorded.ContainsKey(KeyOf(path)));
        Assert.That(paths, Has.Length.EqualTo(games));
        using var all = Assert.EnterMultipleScope();
        foreach (var path in paths)
        {
            var answers = string.Join('\n', Answers(new GameDescription(GameDefinition.Load(path))));
            var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(answers)))[..DigestDigits];
            Assert.That(digest, Is.EqualTo(recorded[KeyOf(path)]), path);
        }
    }

    private static Dictionary<string, string> Recorded() =>
        File.ReadLines(Repository.PathOf("tests", "Gvglg.Sdk.Tests", "Description", "JavaGetters.txt"))
            .Select(line => line.Split(' ')).ToDictionary(words => words[0], words => words[1]);

    private static string KeyOf(string path) =>
        $"{Path.GetFileName(Path.GetDirectoryName(path))}-{Path.GetFileNameWithoutExtension(path)}";

    private static IEnumerable<string> Answers(GameDescription game) =>
    [
        $"avatar: {Names(game.GetAvatar())}",
        $"npc: {Names(game.GetNpc())}",
        $"resource: {Names(game.GetResource())}",
        $"static: {Names(game.GetStatic())}",
        $"portal: {Names(game.GetPortal())}",
        $"moving: {Names(game.GetMoving())}",
        .. game.GetAvatar().Count == 0 ? ["actions: ", "actions: "] : Actions(game),
        .. game.GetAllSpriteData().Select(sprite =>
            $"{sprite.Name} > {sprite.Type} [{Words(sprite.Sprites)}] in [{Words(sprite.Parents)}] {Flags(sprite)}"),
        .. Interactions(game),
        .. game.GetTerminationConditions().Select(ending =>
            $"{ending.Type} {ending.Limit} {(ending.Win ? "true" : "false")} [{Words(ending.Sprites)}]"),
        .. game.GetLevelMapping().OrderBy(entry => entry.Key).Select(entry => $"{entry.Key} > {Words(entry.Value)}"),
    ];

    // Java has no actions to give when it lists no avatar, and for one class puts them in another order with nil.
    private static IEnumerable<string> Actions(GameDescription game) =>
    [
        $"actions: {Words(game.GetAvailableActions(includeNil: false)).ToUpperInvariant()}",
        $"actions: {Words(game.GetAvailableActions(true).Select(action => $"{action}".ToUpperInvariant()).Order())}",
    ];

    private static IEnumerable<string> Interactions(GameDescription game)
    {
        var names = game.GetAllSpriteData().SelectMany(sprite => sprite.Parents.Append(sprite.Name))
            .Distinct().Append(InteractionData.Edge).ToList();
        return from first in names
               from second in names
               from rule in game.GetInteraction(first, second)
               select $"{first} {second} > {rule.Type} {rule.ScoreChange} [{Words(rule.Sprites)}]";
    }

    private static string Flags(SpriteData sprite) =>
        sprite.IsAvatar ? "A"
        : sprite.IsNpc ? "N"
        : sprite.IsPortal ? "P"
        : sprite.IsResource ? "R"
        : sprite.IsStatic ? "S"
        : "";

    private static string Names(IEnumerable<SpriteData> sprites) => Words(sprites.Select(sprite => sprite.Name));

    private static string Words<T>(IEnumerable<T> words) => string.Join(' ', words);
}
