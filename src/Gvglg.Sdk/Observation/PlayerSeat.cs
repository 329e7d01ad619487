namespace Gvglg.Sdk;

/// <summary>Shared by all the states that one player has been given or has copied: it counts their steps and deals their dice.</summary>
internal sealed class PlayerSeat(long seed)
{
    private ulong stream = (ulong)seed;

    public long Steps { get; set; }

    /// <summary>Well mixed, because the game's generator starts alike from like seeds. One multiplication, as every copy of a state pays for it.</summary>
    public long NextSeed()
    {
        stream += 0x9E3779B97F4A7C15;
        var high = Math.BigMul(stream, stream ^ 0xE7037ED1A0B428DB, out var low);
        return (long)(high ^ low);
    }
}
