namespace Gvglg.Generators.Designing;

/// <summary>
/// What each level of a pack may use. The first has only what a win needs, each of the next brings in one mechanic
/// beside that, and the last ones combine them all.
/// </summary>
internal static class Syllabus
{
    // The rest of a pack combines.
    private const double TeachingShare = 0.7;

    // A kind's companions are drawn by lot. The shortest of a few draws is its plainest use.
    private const int Draws = 6;

    /// <summary>The kinds of tile that a level leaves out.</summary>
    public static HashSet<Tile> OmittedFrom(Catalogue catalogue, int index, int packSize)
    {
        var cast = new Cast(catalogue, new HashSet<Tile>());
        var teachingLevels = (int)(TeachingShare * packSize + 0.5);
        if (packSize < 3 || index >= teachingLevels || !cast.Goals.Any())
        {
            return [];
        }

        // The same dice for every level, or the levels of one pack would follow different plans.
        var random = new Random(0);
        var lessons = cast.Kinds.ToDictionary(kind => kind, kind => Enumerable.Range(0, Draws)
            .Select(_ => cast.CompanionsOf(kind, random).Prepend(kind).ToHashSet()).MinBy(kinds => kinds.Count)!);
        HashSet<Tile> basics =
        [
            .. cast.Goals.Select(goal => lessons[goal]).MinBy(kinds => kinds.Count)!,
            .. cast.Wards,
            .. cast.Kinds.Where(kind => kind.IsFiller),
        ];

        // What another kind brings along is taught with that, and the simplest lessons come first.
        List<HashSet<Tile>> course = [];
        foreach (var kind in cast.Kinds.Except(basics).OrderByDescending(kind => lessons[kind].Count))
        {
            course.AddRange(course.Exists(lesson => lesson.Contains(kind)) ? [] : [lessons[kind]]);
        }

        course = [.. course.OrderBy(lesson => lesson.Except(basics).Count()).Prepend(basics)];
        return index < course.Count ? [.. cast.Kinds.Except(basics).Except(course[index])] : [];
    }
}
