using System.Numerics;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>
/// Finds the neighbours of a box among many sprites. Each is filed under the square that holds its corner. No sprite is
/// larger than a square, so all that overlap a box are in the squares round it. Far-off squares share buckets.
/// </summary>
internal sealed class CrowdIndex
{
    private const int FewestBuckets = 512;
    private const int MostSquaresRound = 9;

    private readonly Bucket[] buckets;
    private readonly int stride;

    // Entry zero ends every chain.
    private Entry[] entries = new Entry[Limits.Free];
    private int count = 1;
    private int largest, shift, fullest;

    public CrowdIndex(in ZoneMap zones)
    {
        stride = zones.Stride | 1;
        buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)Math.Max(FewestBuckets, 2 * zones.CellCount))];
    }

    /// <summary>False if no box can have more than <see cref="Limits.Free"/> neighbours.</summary>
    public bool MayHoldPile => fullest * MostSquaresRound > Limits.Free;

    /// <param name="largestSide">Of these sprites and of those whose neighbours will be sought, in pixels.</param>
    public void Build(State state, int[] types, int largestSide)
    {
        largest = largestSide;
        shift = BitOperations.Log2((uint)Math.Max(largestSide, Footing.Depth) - 1) + 1;
        Rebuild(state, types);
    }

    public void Rebuild(State state, int[] types)
    {
        foreach (ref var entry in entries.AsSpan(1, count - 1))
        {
            buckets[entry.Bucket] = default;
        }

        (count, fullest) = (1, 0);
        foreach (var type in types)
        {
            // Backwards, so that chains run from the oldest.
            var members = state.Members(type);
            for (var index = members.Length - 1; index >= 0; index--)
            {
                Add(new Handle(type, index), members[index].Box);
            }
        }
    }

    /// <summary>Enters a sprite, again if it has moved. Its old entry only makes it a candidate in vain.</summary>
    public void Add(Handle sprite, Box box)
    {
        Growth.Ensure(ref entries, count + 1);
        var place = BucketAt(box.X >> shift, box.Y >> shift);
        ref var bucket = ref buckets[place];
        entries[count] = new Entry(sprite, place, bucket.First);
        bucket.First = count++;
        fullest = Math.Max(fullest, ++bucket.Count);
    }

    /// <summary>How many entries a search round this box goes through.</summary>
    public int CountNeighbours(Box box)
    {
        var (squares, neighbours) = (SquaresRound(box), 0);
        for (var row = squares.Top; row <= squares.Bottom; row++)
        {
            for (var column = squares.Left; column <= squares.Right; column++)
            {
                neighbours += buckets[BucketAt(column, row)].Count;
            }
        }

        return neighbours;
    }

    /// <summary>Appends the sprites of an indexed type that overlap the box, oldest first.</summary>
    /// <param name="self">The id of one to leave out.</param>
    public void Collect(State state, int type, Box box, int self, int newestId, List<Handle> contacts)
    {
        var (squares, start) = (SquaresRound(box), contacts.Count);
        var members = state.Members(type);
        for (var row = squares.Top; row <= squares.Bottom; row++)
        {
            for (var column = squares.Left; column <= squares.Right; column++)
            {
                for (var next = buckets[BucketAt(column, row)].First; next != 0; next = entries[next].Next)
                {
                    var handle = entries[next].Sprite;
                    if (handle.Type == type && IsContact(members[handle.Index]))
                    {
                        contacts.Add(handle);
                    }
                }
            }
        }

        if (contacts.Count > start + 1)
        {
            var distinct = SortDistinct(CollectionsMarshal.AsSpan(contacts)[start..]);
            CollectionsMarshal.SetCount(contacts, start + distinct);
        }

        bool IsContact(in Sprite other) => other.Box.Overlaps(box) && other.Id != self && other.Id <= newestId;
    }

    /// <returns>How many are left, at the front.</returns>
    private static int SortDistinct(Span<Handle> handles)
    {
        var isInOrder = true;
        for (var place = 1; place < handles.Length; place++)
        {
            isInOrder &= handles[place - 1].Index < handles[place].Index;
        }

        if (isInOrder)
        {
            return handles.Length;
        }

        handles.Sort(static (one, other) => one.Index - other.Index);
        var kept = 1;
        foreach (var handle in handles)
        {
            if (handle != handles[kept - 1])
            {
                handles[kept++] = handle;
            }
        }

        return kept;
    }

    private int BucketAt(int column, int row) => (row * stride + column) & (buckets.Length - 1);

    private CellRange SquaresRound(Box box) => new(
        (int)((box.X - (largest - 1L)) >> shift),
        (int)((box.Y - (largest - 1L)) >> shift),
        (int)((box.X + (box.Width - 1L)) >> shift),
        (int)((box.Y + (box.Height - 1L)) >> shift));

    private record struct Bucket(int First, int Count);

    private readonly record struct Entry(Handle Sprite, int Bucket, int Next);
}
