using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gvglg.Engine;

/// <summary>
/// The corners of many targets that stand still, laid out to find the nearest on a grid eight at a time.
/// </summary>
internal sealed class Lookout
{
    /// <summary>With fewer targets it does not pay.</summary>
    public const int FewestTargets = 8;

    // Corners within this many pixels have distances that fit an int, and that are less than any to the filler.
    private const int Range = 1 << 26;
    private const int Filler = 8 * Range;

    private Vector256<int>[] xs = [], ys = [], distances = [];
    private int vectors;

    /// <returns>False if a target is too far off for it.</returns>
    public bool TryWatch(Span<Sprite> targets)
    {
        vectors = (targets.Length + Vector256<int>.Count - 1) / Vector256<int>.Count;
        Growth.Ensure(ref xs, vectors);
        Growth.Ensure(ref ys, vectors);
        Growth.Ensure(ref distances, vectors);
        xs[vectors - 1] = ys[vectors - 1] = Vector256.Create(Filler);
        var columns = MemoryMarshal.Cast<Vector256<int>, int>(xs.AsSpan());
        var rows = MemoryMarshal.Cast<Vector256<int>, int>(ys.AsSpan());
        var areInRange = true;
        for (var index = 0; index < targets.Length; index++)
        {
            var box = targets[index].Box;
            (columns[index], rows[index]) = (box.X, box.Y);
            areInRange &= IsInRange(box);
        }

        return areInRange;
    }

    /// <returns>The place of the one nearest target, or -1 if there is a tie or the chaser is too far off.</returns>
    public int SoleNearest(Box chaser)
    {
        var (x, y, least) = (Vector256.Create(chaser.X), Vector256.Create(chaser.Y), Vector256.Create(int.MaxValue));
        for (var vector = 0; vector < vectors; vector++)
        {
            distances[vector] = Vector256.Abs(xs[vector] - x) + Vector256.Abs(ys[vector] - y);
            least = Vector256.Min(least, distances[vector]);
        }

        least = Vector256.Create(Least(least));
        var (count, nearest) = (0, 0);
        for (var vector = 0; vector < vectors; vector++)
        {
            var lanes = Vector256.Equals(distances[vector], least).ExtractMostSignificantBits();
            var here = BitOperations.PopCount(lanes);
            count += here;
            nearest += here * (vector * Vector256<int>.Count + BitOperations.TrailingZeroCount(lanes));
        }

        return count == 1 && IsInRange(chaser) ? nearest : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInRange(Box box) => Vector128.LessThanAll(
        (box.Edges + Vector128.Create(Range)).AsUInt32(), Vector128.Create(2u * Range));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(Vector256<int> values)
    {
        var four = Vector128.Min(values.GetLower(), values.GetUpper());
        var two = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Math.Min(two.ToScalar(), two.GetElement(1));
    }
}
