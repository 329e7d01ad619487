namespace Gvglg.Sdk;

/// <summary>One application of a rule.</summary>
/// <param name="Tick">The tick on which it happened; the first is 0.</param>
/// <param name="Rule">The rule's place in the interaction set.</param>
/// <param name="FirstType">The type of the sprite that the rule names first; -1 for a timer without one.</param>
/// <param name="SecondType">The type of the sprite that it met; -1 for the edge of the screen or a timer.</param>
/// <param name="FirstId">The first sprite's <see cref="Observation.Id"/>.</param>
/// <param name="SecondId">The second sprite's <see cref="Observation.Id"/>.</param>
/// <param name="X">The left edge of the active sprite, after the effect.</param>
/// <param name="Y">Its top edge.</param>
/// <param name="Cause">Whether a player had a part in it.</param>
/// <param name="ActiveType">The type of the avatar, or of what it fired, if either took part; otherwise the first type.</param>
/// <param name="PassiveType">The type of the other sprite.</param>
public readonly record struct GameEvent(
    int Tick, int Rule, int FirstType, int SecondType, int FirstId, int SecondId, int X, int Y, EventCause Cause, int ActiveType, int PassiveType);

/// <summary>Who took part in a <see cref="GameEvent"/>.</summary>
public enum EventCause { Avatar, FromAvatar, Other }
