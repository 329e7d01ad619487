namespace Gvglg.Controllers;

/// <summary>A set of state hashes. It is many small tables, because rehashing one of a million entries would take several moves' time.</summary>
internal sealed class StateSet
{
    private const int TableBits = 8;
    private const int SmallestTable = 16;

    private readonly ulong[][] tables = new ulong[1 << TableBits][];
    private readonly int[] counts = new int[1 << TableBits];

    public StateSet() => Clear();

    public void Clear()
    {
        for (var i = 0; i < tables.Length; i++)
        {
            if (tables[i] is not { Length: <= 8 * SmallestTable })
            {
                tables[i] = new ulong[SmallestTable];
            }
            else if (counts[i] > 0)
            {
                Array.Clear(tables[i]);
            }

            counts[i] = 0;
        }
    }

    public bool Contains(ulong hash) => SlotOf(tables[hash >> (64 - TableBits)], hash | 1) != 0;

    /// <summary>False if the hash was there already.</summary>
    public bool Add(ulong hash)
    {
        var index = (int)(hash >> (64 - TableBits));
        var table = tables[index];
        ref var slot = ref SlotOf(table, hash | 1);
        if (slot != 0)
        {
            return false;
        }

        slot = hash | 1;
        if (++counts[index] * 3 > table.Length * 2)
        {
            var larger = tables[index] = new ulong[table.Length * 2];
            foreach (var entry in table)
            {
                if (entry != 0)
                {
                    SlotOf(larger, entry) = entry;
                }
            }
        }

        return true;
    }

    // Entries have their lowest bit set, which leaves 0 to mean empty.
    private static ref ulong SlotOf(ulong[] table, ulong entry)
    {
        var at = (int)(entry >> 1) & (table.Length - 1);
        while (table[at] != 0 && table[at] != entry)
        {
            at = (at + 1) & (table.Length - 1);
        }

        return ref table[at];
    }
}
