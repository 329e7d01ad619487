using System.Runtime.CompilerServices;
using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>SplitMix64. A seeded <see cref="Random"/> takes as long to make as a short game takes to play.</summary>
internal struct Dice(long seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = Mix((ulong)seed);

    public ulong NextBits() => Mix(state += Increment);

    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public GameAction Pick(ReadOnlySpan<GameAction> actions) => actions.IsEmpty ? GameAction.Nil : actions[Next(actions.Length)];

    /// <summary>A hash of two values, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong hash, long value) => Mix(hash + (((ulong)value + 1) * Increment));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
