using Gvglg.Competition.Scoring;
using Gvglg.Competition.Storage;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Judging;

/// <summary>As much of a level as the statistics need.</summary>
public sealed record VotedLevel(string Generator, string Game, int Number, LevelScore? Score);

/// <summary>A vote that counts, by the rule of <see cref="CompetitionContext.CountedPairs"/>.</summary>
public sealed record Vote(
    long Pair, long Judge, VotedLevel First, VotedLevel Second, Choice Choice, DateTime? At = null)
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
        var pairs = context.CountedPairs.OrderBy(pair => pair.Id).ToList();

        // Read second and by a wider rule, so that a change between the two queries leaves no pair without its levels.
        var levels = context.Levels.AsNoTracking()
            .Where(level => context.CastPairs.Any(pair => pair.FirstLevelId == level.Id)
                || context.CastPairs.Any(pair => pair.SecondLevelId == level.Id))
            .ToDictionary(
                level => level.Id,
                level => new VotedLevel(level.Generator, level.Game, level.Number, level.ReadScore()));
        return pairs.ConvertAll(pair => new Vote(
            pair.Id, pair.JudgeId, levels[pair.FirstLevelId], levels[pair.SecondLevelId], pair.Choice!.Value,
            pair.VotedAt));
    });

    /// <summary>For each entry that has any, the votes that would stop counting if it were replaced.</summary>
    public static Dictionary<string, int> CountByEntry(Store store) => store.Use(context => context.CountedPairs
        .Select(pair => pair.FirstLevelId).Concat(context.CountedPairs.Select(pair => pair.SecondLevelId))
        .Join(context.Levels, id => id, level => level.Id, (_, level) => level.Generator)
        .AsEnumerable().CountBy(entry => entry).ToDictionary());

    public static string InWords(int votes) => votes == 1 ? "1 vote" : $"{votes:N0} votes";
}
