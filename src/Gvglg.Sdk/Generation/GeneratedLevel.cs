namespace Gvglg.Sdk;

/// <summary>What a generator made.</summary>
public sealed record GeneratedLevel
{
    internal GeneratedLevel(Level level, ActionLog? win, IReadOnlyList<string> notes, long evaluations) =>
        (Level, Win, Notes, Evaluations) = (level, win, notes, evaluations);

    /// <summary>The level, which meets the hard constraints.</summary>
    public Level Level { get; }

    /// <summary>The log that the generator handed in, if it did replay to a win.</summary>
    public ActionLog? Win { get; }

    /// <summary>What the generator had to say, and the host's remark on a log that did not win.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>How many candidates the generator says that it evaluated.</summary>
    public long Evaluations { get; }
}
