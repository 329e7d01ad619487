using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// Blocks of integers for what few sprites have (resources, a pursuer's memory), so that the rest do not carry the weight.
/// The block at offset zero is always zeros and stands for every sprite that has stored nothing.
/// </summary>
internal struct Lockers
{
    private readonly int size;
    private int[] values;
    private int used;
    private int firstFree;

    public Lockers(int lockerSize)
    {
        size = used = Math.Max(1, lockerSize);
        values = new int[size * 4];
    }

    public readonly int Bytes => used * sizeof(int);

    public readonly int Get(in Sprite sprite, int slot) => values[sprite.Locker + slot];

    public readonly ReadOnlySpan<int> Contents(in Sprite sprite) => values.AsSpan(sprite.Locker, size);

    public void Set(ref Sprite sprite, int slot, int value)
    {
        if (sprite.Locker == 0)
        {
            if (value == 0)
            {
                return;
            }

            sprite.Locker = Take();
        }

        values[sprite.Locker + slot] = value;
    }

    /// <summary>A sprite's own locker, to write in. Good until another is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Open(ref Sprite sprite)
    {
        if (sprite.Locker == 0)
        {
            sprite.Locker = Take();
        }

        return values.AsSpan(sprite.Locker, size);
    }

    public void Release(in Sprite sprite)
    {
        if (sprite.Locker != 0)
        {
            values[sprite.Locker] = firstFree;
            firstFree = sprite.Locker;
        }
    }

    /// <summary>Both must be of one game.</summary>
    public void CopyFrom(in Lockers source)
    {
        (used, firstFree) = (source.used, source.firstFree);
        if (used > size)
        {
            Growth.Ensure(ref values, used);
            source.values.AsSpan(0, used).CopyTo(values);
        }
    }

    private int Take()
    {
        var offset = firstFree;
        if (offset != 0)
        {
            firstFree = values[offset];
        }
        else
        {
            offset = used;
            used += size;
            Growth.Ensure(ref values, used);
        }

        values.AsSpan(offset, size).Clear();
        return offset;
    }
}
