using Gvglg.Generators;

namespace Gvglg.Site.Access;

/// <summary>What one visitor can ask of the server. docs/judging.md lists these.</summary>
public static class Limits
{
    public const int PostBytes = 64 * 1024;
    public const int CommandBytes = 256;
    public const int LogBytes = 256 * 1024;

    // A hall of judges, or everyone behind a proxy, shares one address.
    public const int RequestBurst = 3000;
    public const int RequestsPerSecond = 300;
    public const int SignInsPerMinute = 10;
    public const int CommandBurst = 200;
    public const int CommandsPerSecond = 60;

    // Counted apart, so that visitors cannot crowd out the judges.
    public const int JudgesGames = 1000;
    public const int GamesPerJudge = 4;
    public const int VisitorsGames = 200;
    public const int GamesPerAddress = 32;

    public const int HeavyWorkQueue = 6;
    public const int InvitationsAtOnce = 500;

    /// <summary>How far the heap may grow during a piece of work.</summary>
    public const long WorkMemory = 1L << 30;

    /// <summary>How long work that has reached a limit has for handing in what it has.</summary>
    public static readonly TimeSpan WorkGrace = TimeSpan.FromSeconds(5);

    public static readonly TimeSpan HeavyWorkTime = TimeSpan.FromSeconds(60);
    public static readonly TimeSpan Idleness = TimeSpan.FromMinutes(15);

    /// <summary>Most generators use all the time that they get. The long levels of slices need more for their proof, and it stops once it has one.</summary>
    public static TimeSpan GenerationTime(Type generator) => TimeSpan.FromSeconds(generator == typeof(SlicesGenerator) ? 30 : 4);
}
