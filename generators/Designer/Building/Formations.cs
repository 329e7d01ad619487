namespace Gvglg.Generators.Designing;

/// <summary>
/// Rows that face the avatar across open ground: spawners along an edge, ranks of attackers, bunkers, and what stands
/// behind them.
/// </summary>
internal sealed class Formations(Site site, Tile tile, Random random)
{
    private readonly Grid grid = site.Grid;
    private readonly Step flow = site.Palette.Flow;

    public List<int> Cells(Motif motif, int count) => motif switch
    {
        Motif.Home => InRows(-flow, count, perRow: grid.Count),
        Motif.Ranks => InRows(flow, count, perRow: Math.Max(2, grid.Length(flow.Across) / 3), skip: 1),
        Motif.Bunkers => Bunkers(count),
        _ when !tile.Motion.Broadside.IsNone => Strafers(count),
        _ => InRows(tile.Motion.Line.IsNone ? flow : tile.Motion.Line, count, perRow: grid.Count),
    };

    /// <summary>Evenly spaced items of a row, placed alike from both ends.</summary>
    private static IEnumerable<int> Spread(int[] row, int count)
    {
        int Item(int index)
        {
            var fromEnd = (int)((Math.Min(index, count - 1 - index) + 0.5) * row.Length / count);
            return row[2 * index < count ? fromEnd : row.Length - 1 - fromEnd];
        }

        return count >= row.Length ? row : Enumerable.Range(0, count).Select(Item).Distinct();
    }

    private bool Holds(int cell) => !site.IsBare(cell) && site[cell] != site.Palette.Wall;

    /// <summary>The cells of a cell's row that hold things.</summary>
    private List<int> ThingsBeside(int member, Step inwards) =>
        [.. grid.Cells.Where(cell => grid.Along(cell, inwards) == grid.Along(member, inwards) && Holds(cell))];

    private IEnumerable<int[]> Rows(Step inwards) =>
        grid.Cells.Where(site.IsFree)
            .GroupBy(cell => grid.Along(cell, inwards))
            .OrderBy(row => row.Key)
            .Select(row => row.ToArray());

    private List<int> InRows(Step inwards, int count, int perRow, int skip = 0)
    {
        List<int> cells = [];
        bool IsTaken(int[] row) => skip > 0 && ThingsBeside(row[0], inwards).Count > 0;
        foreach (var row in Rows(inwards).Skip(skip).Where(row => !IsTaken(row)).TakeWhile(_ => cells.Count < count))
        {
            var margin = skip > 0 ? row.Length / 6 : 0;
            var wanted = Math.Min(perRow, count - cells.Count);
            var others = ThingsBeside(row[0], inwards);
            cells.AddRange(others.Count == 0 || wanted >= row.Length
                ? Spread(row[margin..^margin], wanted)
                : Between(row, others, wanted));
        }

        return cells;
    }

    /// <summary>The middles of the widest gaps in a row that already holds other things.</summary>
    private IEnumerable<int> Between(int[] row, List<int> others, int count)
    {
        double RoomToEnd(int cell) => 1.5 + 2 * Math.Min(grid.Gap(cell, row[0]), grid.Gap(cell, row[^1]));
        for (; count > 0; count--)
        {
            others.Add(row.MaxBy(cell => Math.Min(others.Min(other => grid.Gap(cell, other)), RoomToEnd(cell))));
            yield return others[^1];
        }
    }

    // What flies along one side and fires across the level starts in a corner; if it is there from the start, several
    // share a row.
    private List<int> Strafers(int count) => tile.Moves
        ? InRows(tile.Motion.Broadside, count, perRow: grid.Count)
        : [.. Rows(tile.Motion.Broadside).Where(row => !row.Any(cell => site.Clutter(cell, tile) > 2))
            .Select(row => row.MinBy(cell => grid.Along(cell, tile.Motion.Line)))
            .Where(cell => grid.Along(cell, tile.Motion.Line) < 2)
            .Take(count)];

    private List<int> Bunkers(int count)
    {
        int width = random.Next(2, 4), depth = count > 8 ? 2 : 1, front = grid.Along(site.Start, flow) - 2;
        int[] row = [.. grid.Cells.Where(site.IsFree).Where(cell => grid.Along(cell, flow) == Math.Max(front, depth))];
        var blocks = Math.Clamp(count / (width * depth), 1, Math.Max(1, row.Length / (width + 2)));
        return
        [
            .. from middle in Spread(row, blocks)
               let isInFirstHalf = 2 * grid.Along(middle, flow.Across) < grid.Length(flow.Across)
               let inwards = isInFirstHalf ? flow.Across : -flow.Across
               let onAxis = 2 * grid.Along(middle, flow.Across) == grid.Length(flow.Across) - 1
               from side in Enumerable.Range(-1, onAxis ? 3 : width)
               from back in Enumerable.Range(0, depth)
               let cell =
                   grid.Next(middle, new Step(inwards.X * side - flow.X * back, inwards.Y * side - flow.Y * back))
               where site.IsFree(cell)
               select cell,
        ];
    }
}
