namespace Gvglg.Search.Running;

/// <summary>SplitMix64. Unlike <see cref="Random"/> it restarts in nanoseconds, so each child can have a stream that does not depend on its thread.</summary>
internal sealed class StreamRandom : Random
{
    private ulong state;

    /// <summary>The key of the <paramref name="index"/>th stream below <paramref name="key"/>.</summary>
    public static ulong Derive(ulong key, long index) => SplitMix.Mix(SplitMix.Mix(key + SplitMix.Increment) + (ulong)index * SplitMix.Increment);

    public StreamRandom Restart(ulong key)
    {
        state = key;
        return this;
    }

    public override int Next() => Next(int.MaxValue);

    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    public override long NextInt64() => NextInt64(long.MaxValue);

    public override long NextInt64(long maxValue) => NextInt64(0, maxValue);

    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        return minValue + (long)Math.BigMul(NextBits(), (ulong)(maxValue - minValue), out _);
    }

    public override double NextDouble() => SplitMix.ToDouble(NextBits());

    public override float NextSingle() => (NextBits() >> 40) * (1f / (1 << 24));

    public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref var value in buffer)
        {
            value = (byte)NextBits();
        }
    }

    protected override double Sample() => NextDouble();

    private ulong NextBits() => SplitMix.Mix(state += SplitMix.Increment);
}
