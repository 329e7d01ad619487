namespace Gvglg.Controllers;

/// <summary>A heap of node numbers, lowest priority first and oldest among equals, at eight bytes an entry.</summary>
internal sealed class NodeQueue
{
    public const int NodeBits = 26;

    private const int Arity = 4;

    private readonly ChunkedList<ulong> heap = new();

    public bool IsEmpty => heap.Count == 0;

    public void Clear() => heap.Clear();

    public void Add(int node, ulong priority)
    {
        var entry = (priority << NodeBits) | (uint)node;
        var at = heap.Add(entry);
        for (; at > 0 && heap[(at - 1) / Arity] > entry; at = (at - 1) / Arity)
        {
            heap[at] = heap[(at - 1) / Arity];
        }

        heap[at] = entry;
    }

    public int Take()
    {
        var (top, last, at) = (heap[0], heap.RemoveLast(), 0);
        for (var first = 1; first < heap.Count; first = (at * Arity) + 1)
        {
            var (least, leastEntry) = (first, heap[first]);
            for (var child = first + 1; child < Math.Min(first + Arity, heap.Count); child++)
            {
                (least, leastEntry) = heap[child] < leastEntry ? (child, heap[child]) : (least, leastEntry);
            }

            if (leastEntry >= last)
            {
                break;
            }

            (heap[at], at) = (leastEntry, least);
        }

        heap[at] = last;
        return (int)(top & ((1 << NodeBits) - 1));
    }
}
