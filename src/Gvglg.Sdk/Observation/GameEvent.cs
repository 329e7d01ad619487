namespace Gvglg.Sdk;

/// <summary>One application of a rule.</summary>
public readonly record struct GameEvent
{
    internal GameEvent(
        int tick, int rule, int firstType, int secondType, int firstId, int secondId, int x, int y, EventCause cause, int activeType, int passiveType)
    {
        Tick = tick;
        Rule = rule;
        FirstType = firstType;
        SecondType = secondType;
        FirstId = firstId;
        SecondId = secondId;
        X = x;
        Y = y;
        Cause = cause;
        ActiveType = activeType;
        PassiveType = passiveType;
    }

    /// <summary>The tick on which it happened; the first is 0.</summary>
    public int Tick { get; }

    /// <summary>The rule's place in the interaction set.</summary>
    public int Rule { get; }

    /// <summary>The type of the sprite that the rule names first; -1 for a timer without one.</summary>
    public int FirstType { get; }

    /// <summary>The type of the sprite that it met; -1 for the edge of the screen or a timer.</summary>
    public int SecondType { get; }

    /// <summary>The first sprite's <see cref="Observation.Id"/>.</summary>
    public int FirstId { get; }

    /// <summary>The second sprite's <see cref="Observation.Id"/>.</summary>
    public int SecondId { get; }

    /// <summary>The left edge of the active sprite, after the effect.</summary>
    public int X { get; }

    /// <summary>Its top edge.</summary>
    public int Y { get; }

    /// <summary>Whether a player had a part in it.</summary>
    public EventCause Cause { get; }

    /// <summary>The type of the avatar, or of what it fired, if either took part; otherwise the first type.</summary>
    public int ActiveType { get; }

    /// <summary>The type of the other sprite.</summary>
    public int PassiveType { get; }
}

/// <summary>Who took part in a <see cref="GameEvent"/>.</summary>
public enum EventCause
{
    /// <summary>An avatar.</summary>
    Avatar,

    /// <summary>A sprite that an avatar fired, and no avatar.</summary>
    FromAvatar,

    /// <summary>Neither.</summary>
    Other,
}
