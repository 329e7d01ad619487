using System.Runtime.CompilerServices;

namespace Gvglg;

/// <summary>
/// The SplitMix64 generator's arithmetic, behind every stream and derived seed that is not a game's own dice. It is compiled into each library that
/// needs it, because Gvglg.Search refers to no other.
/// </summary>
internal static class SplitMix
{
    /// <summary>What a stream adds to its state for each number.</summary>
    public const ulong Increment = 0x9E3779B97F4A7C15;

    /// <summary>Makes near numbers unlike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 to below 1.</summary>
    public static double ToDouble(ulong bits) => (bits >> 11) * (1.0 / (1UL << 53));

    /// <summary>A seed for one part of whatever <paramref name="seed"/> decides.</summary>
    /// <remarks>Near seeds must not give near streams, as they do in the game's own generator.</remarks>
    public static int Derive(int seed, int part) => ToSeed(Mix((((ulong)(uint)seed << 32) | (uint)part) + Increment));

    /// <summary>A seed that is not negative.</summary>
    public static int ToSeed(ulong bits) => (int)(bits >> 33);
}
