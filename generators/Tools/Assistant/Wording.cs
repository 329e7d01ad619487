using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Edits and figures in words.</summary>
internal static class Wording
{
    public const string MovesToWin = "moves to win";

    public static string Percent(double share) => $"{100 * share:0}%";

    /// <summary>Such as "Added key; removed wall ×2."</summary>
    public static string Edit(Board board)
    {
        var changes = board.Changes;
        var things = changes.SelectMany(cell => Notable([board[cell], board.Was(cell)])).DistinctBy(tile => tile.Main);
        int Times(Tile thing, Func<int, Tile> tileAt) => changes.Count(cell => tileAt(cell).Main == thing.Main);
        var clauses = things
            .SelectMany(thing => Parts(thing, Times(thing, cell => board[cell]), Times(thing, board.Was)))
            .GroupBy(part => part.Verb, part => part.What)
            .OrderBy(verb => verb.Key)
            .Select(verb => $"{verb.Key} {string.Join(", ", verb)}")
            .DefaultIfEmpty($"changed the floor of {changes.Length} {(changes.Length == 1 ? "tile" : "tiles")}");
        var text = string.Join("; ", clauses);
        return $"{char.ToUpperInvariant(text[0])}{text[1..]}.";
    }

    // A floor is named only where it must be swept, and nothing else has changed on the cell.
    private static IEnumerable<Tile> Notable(Tile[] pair) =>
        pair.Where(tile => pair.All(Board.IsFloor) ? tile.IsTarget : !Board.IsFloor(tile));

    private static IEnumerable<(string Verb, string What)> Parts(Tile thing, int added, int removed) =>
        from part in new (string Verb, int Count)[]
        {
            ("added", added - removed), ("moved", Math.Min(added, removed)), ("removed", removed - added),
        }
        where part.Count > 0
        select (part.Verb, part.Count == 1 ? $"{thing}" : $"{thing} ×{part.Count}");
}
