namespace Gvglg.Engine;

/// <summary>Decides, at the end of a tick, whether the game is over and who won.</summary>
internal static class Referee
{
    public static void Judge(State state)
    {
        var wereHeld = state.Now.EndsHeld;
        if (state.Now.IsOverrun)
        {
            Finish(state, default);
            return;
        }

        foreach (var ending in state.Rules.Endings)
        {
            if (ending.IsReached(state))
            {
                Finish(state, ending.Winners(state));
                return;
            }
        }

        // A hold that changed reaches the terminations above it only on the next tick.
        state.Now.CountsChanged = state.Now.EndsHeld != wereHeld;
        if (state.Now.Tick >= Rulebook.LastTick)
        {
            Finish(state, default);
        }
    }

    private static void Finish(State state, (bool First, bool Second) winners)
    {
        state.Now.IsOver = true;
        state.Now.Players[0].Result = winners.First ? PlayerResult.Win : PlayerResult.Loss;
        state.Now.Players[1].Result = winners.Second ? PlayerResult.Win : PlayerResult.Loss;
    }
}
