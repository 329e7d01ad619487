using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>The linear congruential sequence that the Java platform specifies for <c>java.util.Random</c>, as a copyable value.</summary>
internal struct Dice(long seed)
{
    private const ulong Multiplier = 0x5DEECE66D;

    // The generator has 48 bits. Keeping them at the top of the word lets overflow do the masking.
    private const int Unused = 16;

    public ulong Position { get; private set; } = ((ulong)seed ^ Multiplier) << Unused;

    /// <summary>The number of outcomes of <see cref="CoarseChance"/> that count as success at this probability.</summary>
    public static int CoarseOdds(double probability) => (int)Math.Ceiling(Math.Clamp(probability, 0, 1) * (1 << 24));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Heading NextHeading() => (Heading)Bits(2);

    /// <summary>One single-precision draw against <see cref="CoarseOdds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CoarseChance(int odds) => Bits(24) < odds;

    /// <summary>One double-precision draw, made even when the outcome is certain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => (((long)Bits(26) << 27) + Bits(27)) * (1.0 / (1L << 53)) < probability;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        var draw = Bits(31);
        // Draws in the last, incomplete multiple of an uneven bound would favour small values.
        while (draw > int.MaxValue - bound && draw - draw % bound > int.MaxValue - (bound - 1))
        {
            draw = Bits(31);
        }

        return (bound & (bound - 1)) == 0 ? (int)(((long)draw * bound) >> 31) : bound == 3 ? (int)((uint)draw % 3) : draw % bound;
    }

    /// <summary><see cref="Below"/> for a bound from one to four, without a branch to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BelowFew(int bound)
    {
        var draw = Bits(31);
        while (draw >= int.MaxValue - 1 && bound == 3)
        {
            draw = Bits(31);
        }

        var (scaled, isThree) = ((int)(((long)draw * bound) >> 31), (bound >> 1) & bound & 1);
        return scaled + isThree * ((int)((uint)draw % 3) - scaled);
    }

    /// <summary>Without a division, but Java's sequence only when the bound is a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Scaled(int bound) => (int)(((long)Bits(31) * bound) >> 31);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bits(int count)
    {
        var position = Position = Position * Multiplier + (11 << Unused);
        return (int)(position >> (64 - count));
    }
}
