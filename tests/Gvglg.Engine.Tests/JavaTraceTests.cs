using System.IO.Compression;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Engine.Tests;

/// <summary>Every sprite at Java's pixel on every tick.</summary>
internal sealed class JavaTraceTests
{
    private static readonly string Own = Repository.PathOf("tests", "Gvglg.Engine.Tests", "Conformance");

    [TestCase("gridphysics")]
    [TestCase("contphysics")]
    [TestCase("2player")]
    public void TheCorpusPlaysAsRecorded(string folder) => AssertAsRecorded(Reference.PathOf("traces", folder), Reference.PathOf("corpus"));

    [Test]
    public void OurOwnGamesPlayAsRecorded() => AssertAsRecorded(Own, Own);

    [Test]
    public void OurOwnRecordingsUseTheWholeLanguage()
    {
        var used = new HashSet<Enum> { EffectKind.KillIfScoreNegative }; // Java lacks this one.
        foreach (var episode in EpisodesIn(Own))
        {
            var state = episode.Start(Own);
            var game = state.Game.Definition;
            state.TrackEvents = true;
            used.UnionWith(game.Terminations.Select(termination => (Enum)termination.Kind));
            for (var tick = 0; tick < episode.Actions[0].Length; tick++)
            {
                episode.Advance(state);
                used.UnionWith(state.LastEvents.ToArray().Select(fired => (Enum)game.Interactions[fired.Rule].Effect));
                used.UnionWith(game.Sprites.Where(sprite => state.CountOf(sprite.Id) > 0).Select(sprite => (Enum)sprite.Class!));
            }
        }

        Enum[] language = [.. Enum.GetValues<SpriteClass>(), .. Enum.GetValues<EffectKind>(), .. Enum.GetValues<TerminationKind>()];
        Assert.That(language.Except(used), Is.Empty);
    }

    [Test]
    public void GamesWithoutARecordingPlayToTheirEnd()
    {
        string[] files = [Reference.PathOf("corpus", "gridphysics", "invest.txt"), .. Directory.GetFiles(Reference.PathOf("corpus", "gameDesign"), "*.txt")];
        var games = files.Where(file => !file.Contains("_lvl", StringComparison.Ordinal)).ToList();
        Assert.That(games, Has.Count.EqualTo(6));
        foreach (var file in games)
        {
            var game = GameDefinition.Load(file);
            var level = Directory.GetFiles(Path.GetDirectoryName(file)!, game.Name[..5] + "*_lvl0.txt").Min()!;
            var (state, dice) = (new CompiledGame(game).Start(Level.Load(game, level), 1), new Random(1));
            for (var tick = 0; tick <= state.TickLimit; tick++)
            {
                state.Advance((GameAction)dice.Next(6), (GameAction)dice.Next(6));
            }

            Assert.That((state.IsGameOver, state.Fault), Is.EqualTo((true, (string?)null)), file);
        }
    }

    private static void AssertAsRecorded(string traces, string games)
    {
        var episodes = EpisodesIn(traces);
        Assert.That(episodes, Is.Not.Empty);
        Assert.That(episodes.Select(episode => episode.FirstDifference(games)).OfType<string>(), Is.Empty);
    }

    private static List<Episode> EpisodesIn(string folder) => [.. Directory.GetFiles(folder, "*.jsonl.gz", SearchOption.AllDirectories).SelectMany(file =>
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(file), CompressionMode.Decompress));
        return Episode.Read(reader);
    })];
}
