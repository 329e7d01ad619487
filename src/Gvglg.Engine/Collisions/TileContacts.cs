using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// The contacts of one layer's tiles with listed sprites, gathered sprite by sprite and wanted tile by tile.
/// </summary>
internal sealed class TileContacts
{
    private TileContact[] contacts = [];
    private int count;

    public bool IsEmpty => count == 0;

    public void Clear() => count = 0;

    /// <summary>Adds the tiles under a sprite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddUnder(State state, TileLayer layer, SpriteType type, int place, int index)
    {
        ref var sprite = ref state.Listed(type.Id, index);
        if (type.IsBlockSized)
        {
            foreach (var cell in layer.Under(state, sprite.Zone))
            {
                Add(new TileContact(cell, place, index));
            }
        }
        else
        {
            foreach (var cell in layer.Under(state, sprite.Box))
            {
                Add(new TileContact(cell, place, index));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<TileContact> InOrder()
    {
        var all = contacts.AsSpan(0, count);
        if (count > 1)
        {
            all.Sort();
        }

        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(TileContact contact)
    {
        Growth.Ensure(ref contacts, count + 1);
        contacts[count++] = contact;
    }
}

/// <param name="Place">Of the sprite's type, among those of its side.</param>
/// <param name="Index">Of the sprite, among those of its type.</param>
internal readonly record struct TileContact(int Cell, int Place, int Index) : IComparable<TileContact>
{
    public int CompareTo(TileContact other) =>
        Cell != other.Cell ? Cell - other.Cell : Place != other.Place ? Place - other.Place : Index - other.Index;
}
