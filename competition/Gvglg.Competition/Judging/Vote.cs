using Gvglg.Competition.Scoring;
using Gvglg.Competition.Storage;

namespace Gvglg.Competition.Judging;

/// <summary>As much of a level as the statistics need.</summary>
internal sealed record VotedLevel(string Generator, string Game, int Number, LevelScore? Score);

/// <summary>A vote that counts: its judge is not revoked, and the competition still asks for both levels.</summary>
internal sealed record Vote(long Pair, long Judge, VotedLevel First, VotedLevel Second, Choice Choice, DateTime? At = null)
{
    /// <summary>Null for "both" and "neither", which the paper leaves out.</summary>
    public (VotedLevel Winner, VotedLevel Loser)? Preference => Choice switch
    {
        Choice.First => (First, Second),
        Choice.Second => (Second, First),
        _ => null,
    };

    public static List<Vote> Read(Store store) => store.Use(context =>
    {
        var cast = context.CastPairs;
        var pairs = cast.OrderBy(pair => pair.Id).ToList();
        var levels = context.ScreenedLevels
            .Where(level => cast.Any(pair => pair.FirstLevelId == level.Id) || cast.Any(pair => pair.SecondLevelId == level.Id))
            .ToDictionary(level => level.Id, level => new VotedLevel(level.Generator, level.Game, level.Number, level.ReadScore()));
        return pairs.Where(pair => levels.ContainsKey(pair.FirstLevelId) && levels.ContainsKey(pair.SecondLevelId))
            .Select(pair => new Vote(pair.Id, pair.JudgeId, levels[pair.FirstLevelId], levels[pair.SecondLevelId], pair.Choice!.Value, pair.VotedAt))
            .ToList();
    });
}
