using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gvglg.Engine;

/// <summary>
/// Finds the neighbours of a box among many sprites. Each is filed under the squares that it touches, which are as
/// large as the largest sprite, so that a box touches at most four. Squares beyond the level share buckets with others.
/// </summary>
internal sealed class CrowdIndex
{
    private const int FewestBuckets = 512;

    // Single precision finds the square of any pixel up to here.
    private const int FarthestPixel = 1 << 20;

    private readonly Bucket[] buckets;
    private readonly Vector128<int> strides, mask;
    private Vector128<float> squaresPerPixel;
    private int[] found = [];

    // Entry zero ends every chain.
    private Entry[] entries = [];
    private int count = 1;

    public CrowdIndex(in ZoneMap zones)
    {
        buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)Math.Max(FewestBuckets, zones.CellCount))];
        strides = Vector128.Create(zones.Stride | 1);
        mask = Vector128.Create(buckets.Length - 1);
    }

    /// <summary>The most sprites in one square, when it was built.</summary>
    public int Fullest { get; private set; }

    /// <param name="side">Of a square, in pixels: no less than that of any box to be entered or sought.</param>
    public void Build(State state, int[] types, int side)
    {
        Clear();
        squaresPerPixel = Vector128.Create(1f / side);
        foreach (var type in types)
        {
            AddAll(type, state.Members(type));
        }
    }

    /// <summary>Enters a sprite again because it has moved. Its old entries only make it a candidate in vain.</summary>
    public void Add(Handle sprite, Box box)
    {
        Growth.Ensure(ref entries, count + Corners.Count);
        count = Enter(sprite, CornersOf(box), count);
    }

    /// <summary>The most entries in any square that the box touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DepthAt(Box box)
    {
        var corners = CornersOf(box);
        var top = Math.Max(BucketAt(corners.TopLeft).Count, BucketAt(corners.TopRight).Count);
        return Math.Max(top, Math.Max(BucketAt(corners.BottomLeft).Count, BucketAt(corners.BottomRight).Count));
    }

    /// <summary>Whether a sprite overlaps an indexed one other than itself.</summary>
    public bool IsOnAnother(State state, Handle sprite, Box box)
    {
        var corners = CornersOf(box);
        return HasOverlap(state, corners.TopLeft, sprite, box) || HasOverlap(state, corners.BottomRight, sprite, box)
            || (corners.AreFour && HasOverlap(state, corners.TopRight, sprite, box))
            || (corners.AreFour && HasOverlap(state, corners.BottomLeft, sprite, box));
    }

    /// <summary>
    /// The places, in order, of a type's sprites that share a square with the box. Good until the next call.
    /// </summary>
    public Span<int> Neighbours(int type, Box box)
    {
        Growth.Ensure(ref found, count);
        var corners = CornersOf(box);
        var length = Gather(corners.TopLeft, type, 0);
        if (corners.BottomRight != corners.TopLeft)
        {
            length = Gather(corners.BottomRight, type, length);
        }

        if (corners.AreFour)
        {
            length = Gather(corners.BottomLeft, type, Gather(corners.TopRight, type, length));
        }

        return length < 2 ? found.AsSpan(0, length) : SortDistinct(found.AsSpan(0, length));
    }

    private static Span<int> SortDistinct(Span<int> places)
    {
        places.Sort();
        var kept = 1;
        foreach (var place in places)
        {
            if (place != places[kept - 1])
            {
                places[kept++] = place;
            }
        }

        return places[..kept];
    }

    private void Clear()
    {
        // Clearing a bucket by its entry costs about as much as clearing this many in a block.
        const int BucketsPerEntry = 16;
        if (count * BucketsPerEntry > buckets.Length)
        {
            Array.Clear(buckets);
        }
        else
        {
            for (var entry = 1; entry < count; entry++)
            {
                BucketAt(entries[entry].Bucket) = default;
            }
        }

        (count, Fullest) = (1, 0);
    }

    private void AddAll(int type, Span<Sprite> members)
    {
        Growth.Ensure(ref entries, count + Corners.Count * members.Length);
        var next = count;

        // Backwards, so that chains run from the oldest.
        for (var index = members.Length - 1; index >= 0; index--)
        {
            next = Enter(new Handle(type, index), CornersOf(members[index].Box), next);
        }

        count = next;
    }

    /// <returns>The next free entry.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Enter(Handle sprite, Corners corners, int entry)
    {
        Link(sprite, corners.TopLeft, entry++);
        if (corners.BottomRight != corners.TopLeft)
        {
            Link(sprite, corners.BottomRight, entry++);
            if (corners.AreFour)
            {
                Link(sprite, corners.TopRight, entry++);
                Link(sprite, corners.BottomLeft, entry++);
            }
        }

        return entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(Handle sprite, int place, int entry)
    {
        ref var bucket = ref BucketAt(place);
        entries[entry] = new Entry(sprite, place, bucket.First);
        bucket.First = entry;
        if (++bucket.Count > Fullest)
        {
            Fullest = bucket.Count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasOverlap(State state, int place, Handle self, Box box)
    {
        for (var next = BucketAt(place).First; next != 0; next = entries[next].Next)
        {
            var other = entries[next].Sprite;
            if (!other.Is(self) && state.Listed(other.Type, other.Index).Box.Overlaps(box))
            {
                return true;
            }
        }

        return false;
    }

    private int Gather(int place, int type, int length)
    {
        for (var next = BucketAt(place).First; next != 0; next = entries[next].Next)
        {
            if (entries[next].Sprite.Type == type)
            {
                found[length++] = entries[next].Sprite.Index;
            }
        }

        return length;
    }

    // The mask keeps every place in range.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Bucket BucketAt(int place) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(buckets), (uint)place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Corners CornersOf(Box box)
    {
        var limit = Vector128.Create(FarthestPixel);
        var pixels = Vector128.ConvertToSingle(Vector128.Min(Vector128.Max(box.CornerPixels, -limit), limit));
        var middles = pixels + Vector128.Create(0.5f);
        var squares = Vector128.ConvertToInt32Native(Vector128.Floor(middles * squaresPerPixel));
        var columns = Vector128.Shuffle(squares, Vector128.Create(0, 2, 0, 2));
        var rows = Vector128.Shuffle(squares, Vector128.Create(1, 1, 3, 3));
        var places = (rows * strides + columns) & mask;
        return new Corners(places.ToScalar(), places.GetElement(1), places.GetElement(2), places.GetElement(3));
    }

    private record struct Bucket(int First, int Count);

    private readonly record struct Entry(Handle Sprite, int Bucket, int Next);

    /// <summary>The buckets of a box's corners. Unless all four differ, two opposite corners name them all.</summary>
    private readonly record struct Corners(int TopLeft, int TopRight, int BottomLeft, int BottomRight)
    {
        public const int Count = 4;

        public bool AreFour => TopRight != TopLeft && BottomLeft != TopLeft;
    }
}
