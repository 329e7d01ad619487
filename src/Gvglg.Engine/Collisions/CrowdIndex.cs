using System.Numerics;

namespace Gvglg.Engine;

/// <summary>
/// Finds the neighbours of a box among many sprites. Every column and every row has a bit for each sprite that touches it,
/// so the candidates for a box are (its columns) AND (its rows), and they come out oldest first, the order that rules need.
/// </summary>
internal sealed class CrowdIndex(World world)
{
    private readonly int firstRow = world.Zones.Stride;
    private readonly int lineCount = world.Zones.Stride + world.Zones.PaddedRows;

    // A type's sprites take whole words: [First, End).
    private readonly (int First, int End)[] wordsOf = new (int, int)[world.Types.Length];
    private ulong[] bits = [];
    private int words;

    public void Build(State state, int[] types)
    {
        words = 0;
        foreach (var type in types)
        {
            wordsOf[type] = (words, words += (state.Groups[type].Count + 63) >> 6);
        }

        Growth.Ensure(ref bits, lineCount * words);
        bits.AsSpan(0, lineCount * words).Clear();
        foreach (var type in types)
        {
            var members = state.Members(type);
            for (var index = 0; index < members.Length; index++)
            {
                Add(new Handle(type, index), state.Zones.Covered(members[index].Box));
            }
        }
    }

    /// <summary>Enters a sprite, again if it has moved. Its old bits stay, and only make it a candidate in vain.</summary>
    public void Add(Handle sprite, CellRange cells)
    {
        var (word, bit) = (wordsOf[sprite.Type].First + (sprite.Index >> 6), 1UL << sprite.Index);
        Mark(cells.Left, cells.Right, word, bit);
        Mark(firstRow + cells.Top, firstRow + cells.Bottom, word, bit);
    }

    /// <summary>Appends the sprites of an indexed type that overlap the box, but for the one with id <paramref name="self"/>.</summary>
    public void Collect(State state, int type, Box box, int self, int newestId, List<Handle> contacts)
    {
        var (first, end) = wordsOf[type];
        var cells = state.Zones.Covered(box);
        var members = state.Members(type);
        for (var word = first; word < end; word++)
        {
            var candidates = Union(cells.Left, cells.Right, word) & Union(firstRow + cells.Top, firstRow + cells.Bottom, word);
            for (; candidates != 0; candidates &= candidates - 1)
            {
                var index = (word - first) * 64 + BitOperations.TrailingZeroCount(candidates);
                ref var candidate = ref members[index];
                if (candidate.Id != self && candidate.Id <= newestId && candidate.Box.Overlaps(box))
                {
                    contacts.Add(new Handle(type, index));
                }
            }
        }
    }

    // Most boxes span one line or two, so both ends are done without a loop that would be mispredicted.
    private void Mark(int from, int to, int word, ulong bit)
    {
        bits[from * words + word] |= bit;
        bits[to * words + word] |= bit;
        for (var line = from + 1; line < to; line++)
        {
            bits[line * words + word] |= bit;
        }
    }

    private ulong Union(int from, int to, int word)
    {
        var union = bits[from * words + word] | bits[to * words + word];
        for (var line = from + 1; line < to; line++)
        {
            union |= bits[line * words + word];
        }

        return union;
    }
}
