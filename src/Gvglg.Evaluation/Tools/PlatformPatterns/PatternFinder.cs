using System.Numerics;
using System.Runtime.InteropServices;

namespace Gvglg.Evaluation.Patterns;

/// <summary>Recognises patterns, and the beginnings and endings of patterns, in a row of slices. It reuses its memory: keep one for each thread.</summary>
public sealed class PatternFinder
{
    private const int HordeSpacing = 2;
    private const int GapSurroundings = 2;
    private const int LongestLanding = 5;
    private const int LowestWall = 2;
    private const int WidestTread = 2;
    private const int FewestSteps = 3;
    private const int NarrowestValley = 2;
    private const int WidestValley = 12;
    private const int WidestStairValley = 6;

    private readonly List<PatternMatch> matches = [];
    private readonly double[] parts = new double[PatternTable.Count];
    private readonly List<FloorRun> runs = [];
    private int groundLevel;

    /// <summary>The patterns of the last row, in no order.</summary>
    public ReadOnlySpan<PatternMatch> Matches => CollectionsMarshal.AsSpan(matches);

    /// <summary>For each pattern, its beginnings and endings in the last row: the sum of the shares of it that they are.</summary>
    public ReadOnlySpan<double> Parts => parts;

    /// <summary>The last row's floor, from left to right.</summary>
    public ReadOnlySpan<FloorRun> Runs => CollectionsMarshal.AsSpan(runs);

    /// <summary>Looks at a row whose usual floor is at <paramref name="groundLevel"/>.</summary>
    public void Find(ReadOnlySpan<Slice> slices, int groundLevel)
    {
        this.groundLevel = groundLevel;
        matches.Clear();
        Array.Clear(parts);
        FindRuns(slices);
        FindHordes(slices);
        FindPaths(slices);
        FindGaps(slices);
        FindStairs();
        for (var wall = 0; wall < runs.Count - 2; wall++)
        {
            FindValleyAfter(wall, slices);
        }
    }

    private static bool HasEnemy(ReadOnlySpan<Slice> slices)
    {
        foreach (ref readonly var slice in slices)
        {
            if (slice.Enemies != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasRoof(ReadOnlySpan<Slice> slices)
    {
        for (var x = 1; x < slices.Length; x++)
        {
            if ((slices[x - 1].Platforms & slices[x].Platforms) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsUnderRoof(ReadOnlySpan<Slice> slices, int x) => slices[x].HasRoofedEnemy
        && ((x > 0 && slices[x - 1].Ceiling == slices[x].Ceiling) || (x + 1 < slices.Length && slices[x + 1].Ceiling == slices[x].Ceiling));

    private void Add(Pattern pattern, int start, int end) => matches.Add(new PatternMatch(pattern, start, end));

    private void FindRuns(ReadOnlySpan<Slice> slices)
    {
        runs.Clear();
        for (int start = 0, x = 1; x <= slices.Length; x++)
        {
            if (x == slices.Length || slices[x].Floor != slices[start].Floor || slices[x].IsPipe != slices[start].IsPipe)
            {
                runs.Add(new FloorRun(start, x, slices[start].Floor, slices[start].IsPipe));
                start = x;
            }
        }
    }

    private void FindHordes(ReadOnlySpan<Slice> slices)
    {
        for (var start = 0; start < slices.Length; start++)
        {
            if (slices[start].Enemies == 0)
            {
                continue;
            }

            var (last, count, isRoofed) = (start, 0, false);
            for (var x = start; x < slices.Length && x <= last + HordeSpacing; x++)
            {
                ulong here = slices[x].Enemies, near = slices[last].Enemies;
                if ((here & (near | (near << 1) | (near >> 1))) != 0)
                {
                    (last, count, isRoofed) = (x, count + BitOperations.PopCount(here), isRoofed || IsUnderRoof(slices, x));
                }
                else if (here != 0)
                {
                    break;
                }
            }

            Add((Pattern)Math.Min((int)Pattern.Enemy + count - 1, (int)Pattern.FourHorde), start, last + 1);
            if (isRoofed)
            {
                Add(Pattern.Roof, start, last + 1);
            }

            start = last;
        }
    }

    private void FindPaths(ReadOnlySpan<Slice> slices)
    {
        for (var x = 0; x < slices.Length; x++)
        {
            if (slices[x].Platforms == 0)
            {
                continue;
            }

            var start = x;
            (ulong before, ulong twoWide, ulong everTwoWide, ulong threeWide) = (0, 0, 0, 0);
            var (isStacked, hasReward, hasRisk) = (false, false, false);
            for (; x < slices.Length && slices[x].Platforms is var here and not 0; x++)
            {
                (threeWide, twoWide, before) = (threeWide | (twoWide & here), before & here, here);
                everTwoWide |= twoWide;
                isStacked |= BitOperations.PopCount(here) > 1;
                hasReward |= slices[x].HasReward;
                hasRisk |= slices[x].Floor == 0 || slices[x].Enemies != 0;
            }

            var path = isStacked ? Pattern.ThreePath : Pattern.TwoPath;
            if (threeWide == 0)
            {
                parts[(int)path] += everTwoWide != 0 ? 0.5 : 0;
                continue;
            }

            Add(path, start, x);
            if (hasReward && hasRisk)
            {
                Add(Pattern.RiskAndReward, start, x);
            }
        }
    }

    private void FindGaps(ReadOnlySpan<Slice> slices)
    {
        (FloorRun first, FloorRun previous, var chained, var firstLanding, var varies) = (default, default, 0, 0, false);
        foreach (var gap in Runs)
        {
            if (gap.Floor != 0 || gap.Start == 0 || gap.End == slices.Length)
            {
                continue;
            }

            Add(Pattern.Gap, gap.Start, gap.End);
            int from = Math.Max(0, gap.Start - GapSurroundings), to = Math.Min(slices.Length, gap.End + GapSurroundings), landing = gap.Start - previous.End;
            if (HasEnemy(slices[from..to]))
            {
                Add(Pattern.GapEnemy, from, to);
            }

            if (chained > 0 && landing <= LongestLanding)
            {
                firstLanding = chained == 1 ? landing : firstLanding;
                varies |= gap.Width != first.Width || landing != firstLanding;
                FindPillar(slices, previous, gap);
            }
            else
            {
                EndChain();
                (first, chained, varies) = (gap, 0, false);
            }

            (previous, chained) = (gap, chained + 1);
        }

        EndChain();

        void EndChain()
        {
            if (chained > 1)
            {
                Add(Pattern.MultipleGaps, first.Start, previous.End);
            }

            if (varies)
            {
                Add(Pattern.VariableGaps, first.Start, previous.End);
            }
        }
    }

    private void FindPillar(ReadOnlySpan<Slice> slices, FloorRun before, FloorRun after)
    {
        foreach (ref readonly var slice in slices[before.End..after.Start])
        {
            if (slice.Floor >= groundLevel + LowestWall && !slice.IsIsland)
            {
                Add(Pattern.PillarGap, before.Start, after.End);
                return;
            }
        }
    }

    private void FindStairs()
    {
        for (var top = 0; top < runs.Count; top++)
        {
            FindStairTo(top, Pattern.StairUp, -1);
            FindStairTo(top, Pattern.StairDown, 1);
        }
    }

    private void FindStairTo(int top, Pattern stair, int direction)
    {
        int steps = StepsDown(top, direction), beyond = top - direction;
        if (steps == 0 || (beyond >= 0 && beyond < runs.Count && runs[top].Width <= WidestTread && IsStep(beyond, top)))
        {
            return;
        }

        if (steps < FewestSteps)
        {
            parts[(int)stair] += (double)(steps * steps) / (FewestSteps * FewestSteps);
        }
        else if (direction < 0)
        {
            Add(stair, runs[top - steps + 1].Start, Math.Min(runs[top].End, runs[top].Start + WidestTread));
        }
        else
        {
            Add(stair, Math.Max(runs[top].Start, runs[top].End - WidestTread), runs[top + steps - 1].End);
        }
    }

    private int StepsDown(int top, int direction)
    {
        var steps = 0;
        for (var run = top; run + direction >= 0 && run + direction < runs.Count && IsStep(run, run + direction); run += direction)
        {
            steps++;
            if (runs[run + direction].Width > WidestTread)
            {
                break;
            }
        }

        return steps;
    }

    private bool IsStep(int upper, int lower) =>
        runs[upper].Floor == runs[lower].Floor + 1 && runs[lower].Floor > 0 && !runs[upper].IsPipe && !runs[lower].IsPipe;

    private void FindValleyAfter(int left, ReadOnlySpan<Slice> slices)
    {
        var all = Runs;
        if (all[left].Floor < all[left + 1].Floor + LowestWall)
        {
            return;
        }

        var (right, floor, hasGap) = (left + 1, 0, false);
        for (; right < all.Length && all[right].End - all[left].End <= WidestValley; right++)
        {
            int level = all[right].Floor;
            var isWall = floor == 0 ? hasGap && level >= groundLevel + LowestWall : level != 0 && level != floor;
            if (isWall)
            {
                break;
            }

            (floor, hasGap) = (Math.Max(floor, level), hasGap || level == 0);
        }

        var rim = (floor == 0 ? groundLevel : floor) + LowestWall;
        if (all[left].Floor >= rim && right > left + 1 && right < all.Length && all[right].Floor >= rim)
        {
            AddValley(left, right, hasGap, slices[all[left].End..all[right].Start]);
        }
        else if (all[left].Floor >= rim)
        {
            parts[(int)(all[left].IsPipe ? Pattern.PipeValley : Pattern.Valley)] += 0.25;
        }
    }

    private void AddValley(int left, int right, bool hasGap, ReadOnlySpan<Slice> inside)
    {
        var (up, down, hasEnemy) = (StepsDown(left, -1), StepsDown(right, 1), HasEnemy(inside));
        var stairValley = hasGap ? Pattern.GapStairValley : hasEnemy ? Pattern.EnemyStairValley : Pattern.EmptyStairValley;
        if (inside.Length <= WidestStairValley)
        {
            if (up >= FewestSteps && down >= FewestSteps)
            {
                Add(stairValley, runs[left - up + 1].Start, runs[right + down - 1].End);
                return;
            }

            parts[(int)stairValley] += Math.Pow((Math.Min(up, FewestSteps) + Math.Min(down, FewestSteps)) / (2.0 * FewestSteps), 2);
        }

        if (hasGap || inside.Length < NarrowestValley)
        {
            return;
        }

        var (before, after) = (runs[left], runs[right]);
        int start = Math.Max(before.Start, before.End - WidestTread), end = Math.Min(after.End, after.Start + WidestTread);
        Add(before.IsPipe && after.IsPipe ? Pattern.PipeValley : Pattern.Valley, start, end);
        Add(hasEnemy ? Pattern.EnemyValley : Pattern.EmptyValley, start, end);
        if (hasEnemy && HasRoof(inside))
        {
            Add(Pattern.RoofValley, start, end);
        }
    }
}
