using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>
/// Bars the way from the start to the latest landmark: across a passage if there is a narrow one, and else with a vault
/// round the landmark.
/// </summary>
internal sealed class GatePlacer(Site site, Random random, bool keepsSymmetry)
{
    // A gate leaves most of the level before it, for its key and for other gates.
    private static readonly Ramp ShareToShutOff = new(From: 0.12, Rise: 0.3);
    private const double MostShutOff = 0.55;

    // Against missing that share: what each cell of a gate's width costs, and the most that chance does.
    private const double WidthCost = 0.04, MostLuck = 0.05;

    // The first cells of the way stay open, so that the avatar does not start in a cell.
    private const int OpenAtStart = 3;

    private readonly Grid grid = site.Grid;

    /// <summary>Returns the cells that are now shut off; none if no place was found.</summary>
    /// <param name="gate">What bars the way.</param>
    /// <param name="widest">The widest passage that it may span.</param>
    /// <param name="leastBehind">The fewest cells to shut off.</param>
    public int[] Bar(Tile gate, int widest, int leastBehind = 1)
    {
        var before = site.WalkBeforeGates();
        var region = before.Reached.ToArray();
        var prize = site.Landmarks.LastOrDefault(before.Reaches, region.Length > 0 ? region[^1] : site.Start);
        var way = before.PathTo(prize);
        var wanted = ShareToShutOff.At(random.NextDouble());
        var cuts =
            from cell in way.Skip(OpenAtStart).SkipLast(1)
            from span in new[] { Span(cell, Step.Right), Span(cell, Step.Down) }
            where span.Length <= widest && span.All(site.IsFree)
            let cells = WithTwin(span, prize, before)
            let luck = random.NextDouble()
            let behind = ShutOff(cells, prize, before)
            where behind >= leastBehind && behind <= MostShutOff * region.Length
            orderby Math.Abs((double)behind / region.Length - wanted) + WidthCost * cells.Length + MostLuck * luck
            select cells;
        var cut = cuts.FirstOrDefault() ?? Vault(prize, way, gate, radius: leastBehind > 1 ? 2 : 1);
        site.Fill(cut, gate);
        if (gate != site.Palette.Wall)
        {
            site.Gates.UnionWith(cut);
            site.Reserved.UnionWith(cut.SelectMany(cell => grid.Neighbours(cell, Step.Sides)));
        }

        var after = site.WalkBeforeGates();
        return [.. region.Where(cell => !after.Reaches(cell) && site.IsBare(cell))];
    }

    /// <summary>The open cells in line with one, from wall to wall.</summary>
    private int[] Span(int cell, Step step)
    {
        IEnumerable<int> Towards(Step side) => grid.Ray(cell, side).Take(site.Room(cell, side));
        return [cell, .. Towards(step), .. Towards(-step)];
    }

    // A symmetric level often has two ways to a place, each the image of the other.
    private int[] WithTwin(int[] span, int prize, BreadthFirstSearch before) =>
        ShutOff(span, prize, before) == 0
        && span.SelectMany(grid.Images).Distinct().ToArray() is var both && both.All(site.IsFree)
            ? both
            : span;

    private int ShutOff(int[] cut, int prize, BreadthFirstSearch before)
    {
        var after = grid.Walk(cell => before.Reaches(cell) && !cut.Contains(cell), site.Start);
        return after.Reaches(prize) ? 0 : before.Reached.Length - after.Reached.Length - cut.Length;
    }

    /// <summary>
    /// Walls the prize in, and returns the gap that the way leads through. What can be waded through makes a moat, with
    /// no wall.
    /// </summary>
    private int[] Vault(int prize, int[] way, Tile gate, int radius)
    {
        int Reach(int cell) => Math.Max(Math.Abs(grid.X(cell) - grid.X(prize)), Math.Abs(grid.Y(cell) - grid.Y(prize)));
        int[] ring = [.. grid.Cells.Where(cell => Reach(cell) == radius && !site.IsShut(cell))];
        if (Reach(site.Start) <= radius + 1 || !ring.All(site.IsFree))
        {
            return [];
        }

        var isDoor = gate is { Role: Role.Door, Touch: not Touch.Hurt };
        if (site.Palette.Wall is not { } wall || keepsSymmetry || gate == wall || !isDoor)
        {
            return ring;
        }

        int[] doors = [.. ring.Where(cell => grid.Gap(cell, prize) == radius).OrderByDescending(way.Contains)];
        int[] gap = [.. doors.Where(door => site.StaysConnectedWithout([.. ring.Except([door])])).Take(1)];
        site.Fill(gap.Length > 0 ? ring.Except(gap) : [], wall);
        return gap;
    }
}
