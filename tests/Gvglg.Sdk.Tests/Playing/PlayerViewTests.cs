using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests;

internal sealed class PlayerViewTests
{
    private static readonly GameDescription Duel = new(GameDefinition.Parse("""
        BasicGame no_players=2
            SpriteSet
                pit > Immovable
                avatar >
                    red > HorizontalAvatar healthPoints=3 limitHealthPoints=5
                    blue > MovingAvatar speed=0.5
            LevelMapping
                A > red
                B > blue
                o > pit
            InteractionSet
                avatar pit > killSprite
            TerminationSet
                Timeout limit=50 win=False,False
        """));

    [Test]
    public void EachPlayerHasTheirOwnLifeSpeedLimitAndLastAction()
    {
        var state = Duel.TestLevel("A  oB");
        state.Advance(GameAction.Right, GameAction.Left);
        (bool, double, int, GameAction) Of(int player) =>
            (state.IsPlayerAlive(player), state.GetAvatarSpeed(player), state.GetAvatarLimitHealthPoints(player), state.GetAvatarLastAction(player));

        Assert.That(Of(0), Is.EqualTo((true, 1.0, 5, GameAction.Right)));
        Assert.That(Of(1), Is.EqualTo((false, 0.5, 1000, GameAction.Left)));
        Assert.That((state.IsAvatarAlive, state.AvatarSpeed, state.AvatarLimitHealthPoints, state.AvatarLastAction), Is.EqualTo(Of(0)));
    }

    [Test]
    public void TheDescriptionGivesTheActionsOfTheAvatarThatHasTheMost()
    {
        GameAction[] arrows = [GameAction.Left, GameAction.Right, GameAction.Down, GameAction.Up];
        Assert.That(Duel.GetAvailableActions(includeNil: false), Is.EqualTo(arrows));
        Assert.That(Duel.GetAvailableActions(includeNil: true), Is.EqualTo(arrows.Append(GameAction.Nil)));
    }
}
