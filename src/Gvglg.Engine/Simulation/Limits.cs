namespace Gvglg.Engine;

/// <summary>
/// What one game may cost. Work that grows in step with the sprites is bounded by their number; the rest is counted,
/// and only in ways that follow from the state, so that no short cut changes the tick on which a game is stopped.
/// </summary>
internal static class Limits
{
    /// <summary>The most sprites that a game may add to those that it began with, and the most timers.</summary>
    public const int Growth = 10_000;

    /// <summary>A sprite may have this many neighbours, and a search look through this many things, for free.</summary>
    public const int Free = 64;

    /// <summary>Over a whole game, the contacts of sprites that have more than <see cref="Free"/>.</summary>
    public const int PiledContacts = 10_000_000;

    /// <summary>Over a whole game, the things looked through in searches longer than <see cref="Free"/>.</summary>
    public const int Looks = 1_000_000_000;

    /// <summary>Why the game was stopped, or null.</summary>
    public static string? Explain(State state)
    {
        var (rules, culprit) = (state.Rules, state.Now.Culprit);
        var reason = state.Now.Overrun switch
        {
            Overrun.Growth => $"it made over {Growth:N0} more sprites or timers than it began with",
            Overrun.Pile =>
                $"sprites have piled up under {rules.NameOfRule(culprit)}, to over {PiledContacts:N0} contacts",
            Overrun.RuleSearch => $"{rules.NameOfRule(culprit)} has gone through over {Looks:N0} sprites or timers",
            Overrun.Hunt =>
                $"the sprites '{rules.Types[culprit].Definition.Name}' have searched over {Looks:N0} targets or cells",
            _ => null,
        };
        return reason is null ? null : $"The game was stopped on tick {state.Now.Tick}: {reason}.";
    }
}

/// <summary>Which of the <see cref="Limits"/> a game has passed.</summary>
internal enum Overrun : byte { None, Growth, Pile, RuleSearch, Hunt }
