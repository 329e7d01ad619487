namespace Gvglg.Sdk;

/// <summary>How the sprites of a class move when nothing pushes them.</summary>
public enum Gait
{
    /// <summary>Not at all, unless they are given a speed and a direction.</summary>
    Still,

    /// <summary>Along their direction.</summary>
    Straight,

    /// <summary>Along their direction, which they pick at random when they have none.</summary>
    Scattering,

    /// <summary>At random.</summary>
    Wandering,

    /// <summary>After a target or away from it, and at random while they know of none.</summary>
    Chasing,

    /// <summary>As a player says.</summary>
    Controlled,
}
