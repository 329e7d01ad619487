using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Generation;

internal sealed class WinningLogTests
{
    private static readonly GameDescription Gamble = new(GameDefinition.Parse("""
        BasicGame
            SpriteSet
                hole > Portal stype=landing
                landing > Immovable
                flag > Immovable
            LevelMapping
                h > hole
                l > landing
                f > landing flag
            InteractionSet
                avatar hole > teleportToExit
                flag avatar > killSprite
            TerminationSet
                SpriteCounter stype=flag win=True
        """));

    [Test]
    public void ALogIsReplayedUnderItsOwnSeed()
    {
        var level = Level.Parse(Gamble.Definition, "Ahlf");
        int[] seeds = [.. Enumerable.Range(0, 20).Select(index => index * 1_000_003)];
        bool Wins(int seed)
        {
            var state = Gamble.TestLevel(level, seed);
            state.Advance(GameAction.Right);
            return state.GameWinner == GameResult.Win;
        }

        var confirmed = seeds.Select(seed => WinningLogs.Confirm(Gamble, level, new ActionLog(seed, [new Move(GameAction.Right)], [true], [1]))?.Seed);

        Assert.That(seeds.Count(Wins), Is.InRange(1, seeds.Length - 1));
        Assert.That(confirmed.OfType<int>(), Is.EqualTo(seeds.Where(Wins)));
    }
}
