using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// First steps of shortest paths round the obstacles that the level began with. A cell's row of the table is worked out when a sprite
/// first asks from there, and is shared by every state and thread.
/// </summary>
internal sealed class PathTable(int columns, int rows, int block, bool[] blocked, bool isHorizontalOnly)
{
    // The whole table of a level of 128 by 128 cells. In a larger level, rows take each other's places.
    private const int MostEntries = 1 << 28;

    private readonly Row?[] known = new Row?[Math.Clamp(MostEntries / (columns * rows), 1, columns * rows)];
    private readonly Heading[] moves = isHorizontalOnly ? [Heading.Left, Heading.Right] : [Heading.Up, Heading.Down, Heading.Left, Heading.Right];
    private readonly double cellsPerPixel = 1.0 / block;

    /// <summary>The cells that one question counts as searching: none if no row is ever worked out twice.</summary>
    public int CostOfAsking => known.Length == blocked.Length ? 0 : blocked.Length;

    /// <returns><see cref="Heading.None"/> if the two are in one cell or no path joins them.</returns>
    public Heading FirstStep(Box from, Box to)
    {
        var (start, goal) = (CellOf(from), CellOf(to));
        if (start < 0 || goal < 0 || blocked[start])
        {
            return Heading.None;
        }

        // Two threads may both fill a row; they get equal arrays.
        var place = start < known.Length ? start : start % known.Length;
        var row = known[place];
        if (row?.Start != start)
        {
            known[place] = row = new Row(start, Explore(start));
        }

        return row.FirstSteps[goal];
    }

    // Multiplying by the reciprocal, as Java does, can fall just short of a whole cell where dividing would not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(Box box) => CellAt(
        double.ConvertToIntegerNative<int>(box.X * cellsPerPixel),
        double.ConvertToIntegerNative<int>(box.Y * cellsPerPixel));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellAt(int column, int row) =>
        (uint)column < (uint)columns && (uint)row < (uint)rows ? row * columns + column : -1;

    private Heading[] Explore(int start)
    {
        var steps = new Heading[blocked.Length];
        Array.Fill(steps, Heading.None);
        var frontier = new Frontier();
        frontier.Push((start, 0));
        while (frontier.TryPop(out var current))
        {
            foreach (var move in moves)
            {
                var next = CellAt(current.Cell % columns + (int)Vec.Of(move).X, current.Cell / columns + (int)Vec.Of(move).Y);
                if (next >= 0 && next != start && !blocked[next] && steps[next] == Heading.None)
                {
                    steps[next] = current.Cell == start ? move : steps[current.Cell];
                    frontier.Push((next, current.Distance + 1));
                }
            }
        }

        return steps;
    }

    private sealed record Row(int Start, Heading[] FirstSteps);

    /// <summary>
    /// A binary heap. Which of several shortest paths a chaser takes depends on how such a heap orders ties,
    /// so neither a plain queue nor .NET's four-way heap would give Java's moves.
    /// </summary>
    private sealed class Frontier
    {
        private readonly List<(int Cell, int Distance)> heap = [];

        // Distances arrive in order, so a new entry never rises.
        public void Push((int Cell, int Distance) entry) => heap.Add(entry);

        public bool TryPop(out (int Cell, int Distance) nearest)
        {
            nearest = heap.Count > 0 ? heap[0] : default;
            if (heap.Count == 0)
            {
                return false;
            }

            var (sinking, last, hole) = (heap[^1], heap.Count - 1, 0);
            for (var child = 1; child < last; child = 2 * hole + 1)
            {
                child += child + 1 < last && heap[child + 1].Distance < heap[child].Distance ? 1 : 0;
                if (sinking.Distance <= heap[child].Distance)
                {
                    break;
                }

                heap[hole] = heap[child];
                hole = child;
            }

            heap[hole] = sinking;
            heap.RemoveAt(last);
            return true;
        }
    }
}
