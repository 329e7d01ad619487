using Gvglg.Evaluation;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Studio.Levels;

/// <summary>All that is said of a level without playing it.</summary>
/// <param name="Reach">For each tile, the moves from the avatar; or -1 if there is no way, -2 if it is solid.</param>
/// <param name="Owners">For each tile, the number of the reference tile for which it is safe, or -1. Null if there are too many to measure.</param>
/// <param name="References">The reference tiles, of which <paramref name="Avatars"/> are the players'.</param>
/// <param name="Walk">The shortest way to the furthest goal, among dangers that stand still. It stands in until a win is known.</param>
internal sealed record Measures(
    IReadOnlyList<Check> Constraints,
    List<string> Warnings,
    MapReport Map,
    List<Measures.Figure> Figures,
    int[] Reach,
    int[]? Owners,
    IReadOnlyList<int> References,
    IReadOnlyList<int> Avatars,
    HeatPath? Walk)
{
    private const int NoWay = -1, Solid = -2, Nobody = -1;

    public static Measures Of(GameDescription game, Level level)
    {
        var map = new LevelMap(game, level);
        var (report, analysis) = map.Analyse(mostVisits: StudioLimits.MapVisits);
        var avatars = map.TilesOf(game.Analyzer.AvatarSprites);
        var search = map.Graph.Search([.. avatars.Take(game.PlayerCount)]);
        var tiles = Enumerable.Range(0, map.Graph.TileCount);
        var walk = search.Reached.IsEmpty || avatars.Count < game.PlayerCount ? [] : WalkOf(game, map, search);
        return new Measures(
            LayoutConstraints.Measure(game, level),
            [.. level.Warnings.Select(warning => warning.Message)],
            report,
            report.Measures is { } six ? [.. Enum.GetValues<MapMeasure>().Select(each => new Figure(each.Name(), each.Meaning(), six[each]))] : [],
            [.. tiles.Select(tile => search.Reaches(tile) ? search.Distances[tile] : map.Graph.IsPassable(tile) ? NoWay : Solid)],
            analysis is null ? null : [.. tiles.Select(tile => analysis.OwnerOf(tile) ?? Nobody)],
            analysis?.References ?? [],
            avatars,
            walk.Length < 2 ? null : HeatPath.Of(LevelDifficulty.AlongWalk(game, level, walk)));
    }

    private static int[] WalkOf(GameDescription game, LevelMap map, BreadthFirstSearch search)
    {
        var goals = map.TilesOf(LevelMap.Goals(game.Analyzer)).Where(search.Reaches).ToList();
        goals = goals is [] ? [.. map.TilesOf(game.Analyzer.CollectibleSprites).Where(search.Reaches)] : goals;
        return goals is [] ? [] : search.PathTo(goals.MaxBy(goal => search.Distances[goal]));
    }

    internal sealed record Figure(string Name, string Meaning, double Value);
}

/// <summary>A way through a level, and the danger of each move.</summary>
/// <param name="Points">In tiles, x and y in turn; one point more than there are moves.</param>
internal sealed record HeatPath(double Difficulty, List<double> Points, List<double> Rates)
{
    private const int Digits = 3;

    public static HeatPath Of(LevelDifficulty danger) => new(
        danger.Difficulty,
        [
            .. danger.Path.Take(1).Select(piece => piece.From).Concat(danger.Path.Select(piece => piece.To))
                .SelectMany(point => new[] { Math.Round(point.X, Digits), Math.Round(point.Y, Digits) }),
        ],
        [.. danger.Path.Select(piece => Math.Round(piece.Rate, Digits))]);
}
