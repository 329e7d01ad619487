using Gvglg.Evaluation;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators;

/// <summary>How a level has done in all the runs that it has been given.</summary>
internal sealed record TrackRecord(LevelDraft Level, int Passed, int Played, ActionLog? Win)
{
    /// <summary>The chance of passing a fresh run. Most candidates seldom pass, so a short record counts for little.</summary>
    public double Reliability => Passed / (Played + 3.0);

    public static TrackRecord Of(LevelDraft level, Screening screening) =>
        new(level, screening.RunsPassed, screening.RunsPassed + (screening.Failed is null ? 0 : 1), screening.Win);

    public TrackRecord Plus(TrackRecord other) => new(Level, Passed + other.Passed, Played + other.Played, Win ?? other.Win);
}
