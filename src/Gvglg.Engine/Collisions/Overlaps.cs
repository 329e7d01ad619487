using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>
/// Whether any of some sprites overlap. All but <see cref="Any"/> say yes when there are too many to tell.
/// </summary>
internal static class Overlaps
{
    public const int MostPacked = 128;

    // From so many on both sides it pays to pack one side's boxes and compare several at once.
    private const int FewestPacked = 3;
    private const int MostAmong = 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Span<Sprite> sprites, Box box)
    {
        var probe = box.Probe;
        foreach (ref var sprite in sprites)
        {
            if (sprite.Box.Overlaps(probe))
            {
                return true;
            }
        }

        return false;
    }

    public static bool MayBeBetween(State state, Span<Sprite> ones, Span<Sprite> others)
    {
        var areOnesFewer = ones.Length <= others.Length;
        var few = areOnesFewer ? ones : others;
        var many = areOnesFewer ? others : ones;
        if (few.Length >= FewestPacked)
        {
            return few.Length > MostPacked || MayBeAmongPacked(state.Workspace.PackedBoxes, few, many);
        }

        foreach (ref var sprite in few)
        {
            if (Any(many, sprite.Box))
            {
                return true;
            }
        }

        return false;
    }

    public static bool MayBeAmong(Span<Sprite> sprites)
    {
        for (var index = 1; index < sprites.Length; index++)
        {
            if (sprites.Length > MostAmong || Any(sprites[..index], sprites[index].Box))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool MayBeAmongPacked(long[] room, Span<Sprite> few, Span<Sprite> many)
    {
        var vectors = MemoryMarshal.Cast<long, Vector<short>>(room.AsSpan());
        vectors = vectors[..((few.Length + Vector<long>.Count - 1) / Vector<long>.Count)];

        // No box is greater than this one, so it overlaps nothing near.
        vectors[^1] = new Vector<short>(short.MaxValue);
        for (var index = 0; index < few.Length; index++)
        {
            room[index] = few[index].Box.Packed;
        }

        var overlaps = Vector<long>.Zero;
        foreach (ref var sprite in many)
        {
            var limits = Vector.AsVectorInt16(new Vector<long>(sprite.Box.Probe.Packed));
            foreach (var boxes in vectors)
            {
                overlaps |= Vector.Equals(Vector.AsVectorInt64(Vector.GreaterThan(boxes, limits)), Vector<long>.Zero);
            }
        }

        return overlaps != Vector<long>.Zero;
    }
}
