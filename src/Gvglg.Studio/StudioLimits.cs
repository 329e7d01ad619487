namespace Gvglg.Studio;

/// <summary>What a request can ask of the studio. docs/studio.md lists these.</summary>
internal static class StudioLimits
{
    // A save carries a file's text, and its former bytes in base 64.
    public const int RequestBytes = 4 * 1024 * 1024;
    public const int FileBytes = 1024 * 1024;
    public const int FolderEntries = 2000;
    public const int LevelSide = 500;
    public const int LevelArea = 10_000;

    /// <summary>Safety takes a search of the level for each danger. Past this much it cannot keep up with the brush, and is left out.</summary>
    public const int MapVisits = 2_000_000;

    public const int CallsAtOnce = 4;
    public const int CallsWaiting = 16;

    // A browser opens six connections to a site, and a job holds one, so five jobs leave one for the direct measures.
    public const int JobsInAll = 5;
    public const int JobsAtOnce = 3;

    public static readonly TimeSpan CallTime = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan JobTime = TimeSpan.FromSeconds(60);
}
