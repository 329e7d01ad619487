using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>What decided a game.</summary>
internal enum EndCause
{
    /// <summary>Nothing: the game was broken off.</summary>
    CutShort,

    /// <summary>A limit of the engine.</summary>
    Fault,

    /// <summary>A <c>Timeout</c>, or the last tick of any game.</summary>
    Clock,

    /// <summary>The number of some sprites, while the avatar lived.</summary>
    Count,

    /// <summary>The avatar died of touching a sprite.</summary>
    Contact,

    /// <summary>The avatar died at the edge of the level.</summary>
    Edge,

    /// <summary>The avatar died of a timer.</summary>
    Timer,

    /// <summary>The avatar died of a rule that does not depend on where it stands.</summary>
    Rule,
}

/// <summary>How a game ended for the first player, as a replay shows it.</summary>
/// <param name="Culprit">The sprites that were touched or counted, or the rule that fired.</param>
internal sealed record GameEnd(EndCause Cause, string Culprit = "")
{
    public static GameEnd Of(GameDescription game, StateObservation start, ActionLog log)
    {
        var state = start.Copy();
        state.Restart(log.Seed);
        state.TrackEvents = !log.Wins[0];
        foreach (var move in log.Moves)
        {
            var (wasAlive, avatarId) = (state.IsAvatarAlive, state.Avatar.Id);
            state.Advance(move.First, move.Second);
            if (state.TrackEvents && wasAlive && !state.IsAvatarAlive && state.Fault is null)
            {
                return DeathOf(game, state, avatarId);
            }
        }

        return state.Fault is not null ? new GameEnd(EndCause.Fault)
            : !state.IsGameOver ? new GameEnd(EndCause.CutShort)
            : game.Analyzer.FindEnding(name => state.CountOf(state.GetTypeId(name))) is { } ending
                ? new GameEnd(EndCause.Count, Words.List(ending.Named, "and"))
                : new GameEnd(EndCause.Clock);
    }

    private static GameEnd DeathOf(GameDescription game, StateObservation state, int avatarId)
    {
        InteractionData RuleOf(GameEvent fired) => game.Interactions[fired.Rule];
        bool IsFirst(GameEvent fired) => fired.FirstType >= 0 && fired.FirstId == avatarId;
        bool IsSecond(GameEvent fired) => fired.SecondType >= 0 && fired.SecondId == avatarId;
        bool Kills(GameEvent fired) => (RuleOf(fired).Delayed ?? RuleOf(fired)) is var effect
            && ((effect.KillsFirst && IsFirst(fired)) || (effect.KillsSecond && IsSecond(fired))
                || (effect.KillsElsewhere is { } victim && IsAvatarOrItsGroup(game, victim)));

        // Failing a rule that kills, one has turned the avatar into something else.
        GameEvent[] events = [.. state.LastEvents];
        var last = Array.FindLastIndex(events, Kills) is >= 0 and var killing
            ? killing
            : Array.FindLastIndex(events, fired => IsFirst(fired) && !RuleOf(fired).Blocks);
        if (last < 0)
        {
            return new GameEnd(EndCause.Rule, "a rule of the game");
        }

        var (blow, rule) = (events[last], RuleOf(events[last]));
        var quoted = $"'{rule}'";
        if (blow.SecondType < 0 && (rule.Delayed is not null || rule.Seconds.Contains(InteractionData.Time)))
        {
            return new GameEnd(EndCause.Timer, quoted);
        }

        if (!IsFirst(blow) && !IsSecond(blow))
        {
            return new GameEnd(EndCause.Rule, quoted);
        }

        var touched = IsFirst(blow) ? blow.SecondType : blow.FirstType;
        return touched < 0 ? new GameEnd(EndCause.Edge)
            : game.Analyzer.EmptyTile.Contains(state.GetTypeName(touched)) ? new GameEnd(EndCause.Rule, quoted)
            : new GameEnd(EndCause.Contact, state.GetTypeName(touched));
    }

    private static bool IsAvatarOrItsGroup(GameDescription game, string sprite) =>
        game.GetSprite(sprite).Descendants.Append(sprite).Any(name => game.GetSprite(name).IsAvatar);
}
