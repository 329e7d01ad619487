using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>What a state needs only while a tick runs. Nothing here outlives the tick, so it is never copied.</summary>
internal sealed class Workspace(World world)
{
    private readonly ulong[] killedTiles = new ulong[world.Plan.MortalLayers * world.Zones.BoardWords];
    private readonly Sprite[] standIns = MakeStandIns(world.Plan);
    private CrowdIndex? crowd;
    private long[]? packedBoxes;
    private Lookout? lookout;

    public List<Handle> Contacts { get; } = [];
    public TileContacts TileContacts { get; } = new();
    public List<Heading> Headings { get; } = [];

    /// <summary>The shields raised in this tick, by <see cref="ShieldedRule.Shield"/>.</summary>
    public bool[] Shields { get; } = new bool[world.Plan.Rules.ShieldCount];
    public long[] PackedBoxes => packedBoxes ??= new long[Overlaps.MostPacked];
    public Lookout Lookout => lookout ??= new Lookout();

    public CrowdIndex Crowd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => crowd ??= new CrowdIndex(world.Zones);
    }

    /// <summary>
    /// A tile as a sprite, for effects to read. Two tiles of one type never meet, so one stand-in a type is enough.
    /// </summary>
    public ref Sprite StandIn(State state, Handle tile)
    {
        var layer = state.LayerOf(tile);
        ref var sprite = ref standIns[layer.Index];
        sprite.Flags = state.TypeOf(tile).Prototype.Flags;
        sprite.Box = sprite.Last = state.Zones.BoxOf(tile.Cell);
        sprite.Id = layer.IdOf(state, tile.Cell);
        return ref sprite;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkKilled(State state, Handle tile) => KilledWord(state, tile) |= 1UL << tile.Cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsKilled(State state, Handle tile) => (KilledWord(state, tile) & (1UL << tile.Cell)) != 0;

    /// <returns>How many tiles of the layer were killed in this tick.</returns>
    public int RemoveKilled(State state, TileLayer layer)
    {
        var killed = killedTiles.AsSpan(layer.Offset(state), state.Zones.BoardWords);
        var board = state.Tiles.AsSpan(layer.Offset(state), killed.Length);
        var count = 0;
        for (var word = 0; word < killed.Length; word++)
        {
            count += BitOperations.PopCount(killed[word]);
            board[word] &= ~killed[word];
            killed[word] = 0;
        }

        return count;
    }

    private static Sprite[] MakeStandIns(Plan plan)
    {
        var standIns = new Sprite[plan.Layers];
        foreach (var role in plan.Roles)
        {
            if (role.Layer is { } layer)
            {
                standIns[layer.Index] = role.Type.Prototype;
            }
        }

        return standIns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong KilledWord(State state, Handle tile) =>
        ref killedTiles[state.LayerOf(tile).Offset(state) + (tile.Cell >> 6)];
}
