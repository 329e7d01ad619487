namespace Gvglg.Sdk;

/// <summary>What else, besides a resource, decides whether a rule does all that it can.</summary>
public enum Circumstance
{
    /// <summary>Nothing.</summary>
    Always,

    /// <summary>The second sprite has not died in this tick.</summary>
    SecondIsAlive,

    /// <summary>The second sprite came down on the first.</summary>
    FromAbove,

    /// <summary>The way from which they met, their speed or the first's tilt.</summary>
    Approach,

    /// <summary>The score.</summary>
    Score,

    /// <summary>The number of some sprites.</summary>
    Count,

    /// <summary>The sprite that is hurt has no health left.</summary>
    HealthRunsOut,

    /// <summary>The sprite that gains has room for the gain.</summary>
    RoomToGain,
}
