namespace Gvglg.Controllers;

/// <summary>Approximate counts by hash, up to 255. Two keys may share a count, which only blurs a heuristic.</summary>
internal sealed class HashCounts
{
    private byte[] counts = [];
    private int mask;

    public int this[ulong key] => counts[(int)key & mask];

    public void Clear(int bits)
    {
        mask = (1 << bits) - 1;
        if (counts.Length <= mask)
        {
            counts = new byte[mask + 1];
        }

        counts.AsSpan(0, mask + 1).Clear();
    }

    /// <summary>Counts the key once more and returns its count before that.</summary>
    public int Add(ulong key)
    {
        ref var count = ref counts[(int)key & mask];
        return count == byte.MaxValue ? count : count++;
    }
}
