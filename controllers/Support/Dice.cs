using System.Runtime.CompilerServices;
using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>SplitMix64. A seeded <see cref="Random"/> takes as long to make as a short game takes to play.</summary>
internal struct Dice(long seed)
{
    private ulong state = SplitMix.Mix((ulong)seed);

    public ulong NextBits() => SplitMix.Mix(state += SplitMix.Increment);

    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    public double NextDouble() => SplitMix.ToDouble(NextBits());

    public GameAction Pick(ReadOnlySpan<GameAction> actions) => actions.IsEmpty ? GameAction.Nil : actions[Next(actions.Length)];

    /// <summary>A hash of two values, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong hash, long value) => SplitMix.Mix(hash + (((ulong)value + 1) * SplitMix.Increment));
}
