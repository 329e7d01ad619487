using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>Bars the way from the start to the latest landmark: across a passage if there is a narrow one, and else with a vault round the landmark.</summary>
internal sealed class GatePlacer(Site site, Random random, bool keepsSymmetry)
{
    private const double MostShutOff = 0.55;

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
        var wanted = 0.12 + 0.3 * random.NextDouble();
        var cut = way.Skip(3).SkipLast(1).SelectMany(cell => new[] { Span(cell, Step.Right), Span(cell, Step.Down) })
            .Where(span => span.Length <= widest && span.All(site.IsFree))
            .Select(span => (Cells: WithTwin(span, prize, before), Noise: random.NextDouble()))
            .Select(option => (option.Cells, option.Noise, Behind: ShutOff(option.Cells, prize, before)))
            .Where(option => option.Behind >= leastBehind && option.Behind <= MostShutOff * region.Length)
            .OrderBy(option => Math.Abs((double)option.Behind / region.Length - wanted) + 0.04 * option.Cells.Length + 0.05 * option.Noise)
            .Select(option => option.Cells).FirstOrDefault();
        cut ??= Vault(prize, way, gate, leastBehind > 1 ? 2 : 1);
        site.Fill(cut, gate);
        if (gate != site.Palette.Wall)
        {
            site.Gates.UnionWith(cut);
            site.Reserved.UnionWith(cut.SelectMany(cell => grid.Neighbours(cell, Step.Sides)));
        }

        var after = site.WalkBeforeGates();
        return [.. region.Where(cell => !after.Reaches(cell) && site.IsBare(cell))];
    }

    private int[] Span(int cell, Step step) =>
        [cell, .. grid.Ray(cell, step).TakeWhile(other => !site.IsShut(other)), .. grid.Ray(cell, -step).TakeWhile(other => !site.IsShut(other))];

    // A symmetric level often has two ways to a place, each the image of the other.
    private int[] WithTwin(int[] span, int prize, BreadthFirstSearch before) =>
        ShutOff(span, prize, before) == 0 && span.SelectMany(grid.Images).Distinct().ToArray() is var both && both.All(site.IsFree) ? both : span;

    private int ShutOff(int[] cut, int prize, BreadthFirstSearch before)
    {
        var after = grid.Walk(cell => before.Reaches(cell) && !cut.Contains(cell), site.Start);
        return after.Reaches(prize) ? 0 : before.Reached.Length - after.Reached.Length - cut.Length;
    }

    /// <summary>Walls the prize in, and returns the gap that the way leads through. What can be waded through makes a moat, with no wall.</summary>
    private int[] Vault(int prize, int[] way, Tile gate, int radius)
    {
        int Reach(int cell) => Math.Max(Math.Abs(grid.X(cell) - grid.X(prize)), Math.Abs(grid.Y(cell) - grid.Y(prize)));
        int[] ring = [.. grid.Cells.Where(cell => Reach(cell) == radius && !site.IsShut(cell))];
        if (Reach(site.Start) <= radius + 1 || !ring.All(site.IsFree))
        {
            return [];
        }

        if (site.Palette.Wall is not { } wall || keepsSymmetry || gate == wall || gate.Touch == Touch.Hurt || gate.Role != Role.Door)
        {
            return ring;
        }

        int[] doors = [.. ring.Where(cell => grid.Gap(cell, prize) == radius).OrderByDescending(way.Contains)];
        int[] gap = [.. doors.Where(door => site.StaysConnectedWithout([.. ring.Except([door])])).Take(1)];
        site.Fill(gap.Length > 0 ? ring.Except(gap) : [], wall);
        return gap;
    }
}
