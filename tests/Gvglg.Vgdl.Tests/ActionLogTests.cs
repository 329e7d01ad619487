using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

internal sealed class ActionLogTests
{
    [Test]
    public void OnePlayersLogHasJavasFormAndAWinScoresAtLeastOne() =>
        Assert.That(new ActionLog(-5, [new(GameAction.Up), new(GameAction.Use)], [true], [-3]).ToString(), Is.EqualTo("-5 1 1.0 1\nACTION_UP\nACTION_USE\n"));

    [Test]
    public void TwoPlayersLogIsReadAndWritten()
    {
        var log = ActionLog.Parse("9 40\n2,0 -1.0 \n1 0 \naction_left ACTION_NIL \n");
        Assert.That((log.Seed, log.PlayerCount, log.LastTick, log.Moves.Single()), Is.EqualTo((9, 2, 40, new Move(GameAction.Left))));
        Assert.That(log.ToString(), Is.EqualTo("9 40\n2.0 -1.0\n1 0\nACTION_LEFT ACTION_NIL\n"));
    }

    [Test]
    public void ANumberThatIsNoActionIsLoggedAsNil() =>
        Assert.That(new ActionLog(1, [new Move((GameAction)9)], [false], [0]).ToString(), Is.EqualTo("1 0 0.0 0\nACTION_NIL\n"));

    [TestCase("", "log:1:1: error: an action log starts with")]
    [TestCase("1 1 1.0 0\nACTION_LETF", "log:2:1: error: unknown action 'ACTION_LETF'; did you mean 'ACTION_LEFT'?")]
    [TestCase("1 1 1.0 0\nUP", "did you mean 'ACTION_UP'?")]
    [TestCase("1 1 1.0 0\nACTION_UP ACTION_UP", "log:2:1: error: expected one action on a line")]
    [TestCase("99999999999 1 1.0 0", "log:1:1: error: the seed must be a whole number")]
    [TestCase("1 1 lots 0", "log:1:5: error: the score must be a number")]
    [TestCase("1 0\n1.0 1.0\nACTION_UP ACTION_UP", "log:3:1: error: a result must be 1 for a win or 0")]
    public void EachFaultIsExplainedAtItsPlace(string text, string expected) =>
        Assert.That(() => ActionLog.Parse(text), Throws.TypeOf<VgdlException>().With.Message.Contain(expected));
}
