namespace Gvglg.Cli.Tests;

internal sealed class ReplayTests
{
    private const string Game = """
        BasicGame square_size=10
            SpriteSet
                goal > Door
            LevelMapping
                g > goal
            InteractionSet
                goal avatar > killSprite
                avatar wall > stepBack
            TerminationSet
                SpriteCounter stype=goal win=True
        """;

    [Test]
    public void ALogThatEndsAsItsHeaderSaysPasses()
    {
        var outcome = Replay("7 1 1.0 1\nACTION_LEFT\nACTION_RIGHT\n", "--json");

        Assert.That(outcome.Exit, Is.Zero, outcome.Error);
        Assert.That(outcome.Json.GetProperty("result").GetString(), Is.EqualTo("win"));
        Assert.That(outcome.Json.GetProperty("score").GetDouble(), Is.EqualTo(1));
        Assert.That(outcome.Json.GetProperty("ticks").GetInt32(), Is.EqualTo(1));
    }

    [TestCase("7 1 1.0 0\nACTION_LEFT\n", "playing, score 0, last tick 0")]
    [TestCase("7 1 5.0 0\nACTION_RIGHT\n", "win, score 1, last tick 0")]
    [TestCase("7 1 1.0 1\nACTION_RIGHT\nACTION_NIL\n", "win, score 1, last tick 0")]
    [TestCase("7 0\n0 0\n0 0\nACTION_NIL ACTION_NIL\n", "2 player(s)")]
    public void AnyOtherFailsAndSaysWhatHappened(string log, string message)
    {
        var outcome = Replay(log);

        Assert.That(outcome.Exit, Is.EqualTo(1));
        Assert.That(outcome.Error, Does.Contain(message));
    }

    [Test]
    public void ATraceListsOnlyWhatChanged() => Assert.That(Replay("7 1 1.0 0\nACTION_RIGHT\n", "--trace").Out, Is.EqualTo("""
        {"tick":-1,"players":[{"score":0,"result":"playing","health":0,"resources":{}}],"sprites":{"wall":[[0,0]],"avatar":[[10,0]],"goal":[[20,0]]}}
        {"tick":0,"players":[{"score":0,"result":"win","health":0,"resources":{}}],"sprites":{"avatar":[[20,0]],"goal":[]}}

        """));

    [Test]
    public void BenchReportsARateAndARepeatableSignature()
    {
        var (first, second) = (Bench("0"), Bench("0"));

        Assert.That(first.GetProperty("stepsPerSecond").GetDouble(), Is.Positive);
        Assert.That(first.GetProperty("signature").GetString(), Is.EqualTo(second.GetProperty("signature").GetString()));
        Assert.That(first.GetProperty("signature").GetString(), Is.Not.EqualTo(Bench("1").GetProperty("signature").GetString()));
        Assert.That(CommandLine.Run("bench", "zelda", "0", "--seconds", "0").Exit, Is.EqualTo(2));

        // Interrupted from the start, so that it stops after its first rounds.
        static System.Text.Json.JsonElement Bench(string level) =>
            CommandLine.Run(["bench", "zelda", level, "--json"], onTerminal: false, new CancellationToken(canceled: true)).Json;
    }

    private static CliResult Replay(string log, params string[] options)
    {
        using var folder = new ScratchFolder();
        return CommandLine.Run(["replay", folder.Write("game.txt", Game), folder.Write("level.txt", "wAg"), folder.Write("log.txt", log), .. options]);
    }
}
