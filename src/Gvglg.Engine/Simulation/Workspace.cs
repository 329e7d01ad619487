using System.Numerics;

namespace Gvglg.Engine;

/// <summary>What a state needs only while a tick runs. Nothing here outlives the tick, so it is never copied.</summary>
internal sealed class Workspace(World world)
{
    private readonly ulong[] killedTiles = new ulong[world.MortalTileWords];
    private readonly Sprite[] standIns = new Sprite[world.LayerCount];
    private CrowdIndex? crowd;

    public List<Handle> Contacts { get; } = [];
    public List<int> Cells { get; } = [];

    /// <summary>The shields raised in this tick, by <see cref="ShieldedRule.Shield"/>.</summary>
    public bool[] Shields { get; } = new bool[world.Rules.ShieldCount];
    public CrowdIndex Crowd => crowd ??= new CrowdIndex(world.Zones);

    /// <summary>A tile as a sprite, for effects to read. Two tiles of one type never meet, so one stand-in a type is enough.</summary>
    public ref Sprite StandIn(Handle tile)
    {
        var layer = world.Layers[tile.Type]!;
        ref var sprite = ref standIns[layer.Index];
        sprite = world.Types[tile.Type].Prototype;
        sprite.Box = sprite.Last = world.Zones.BoxOf(tile.Cell);
        sprite.Id = layer.IdOf(tile.Cell);
        return ref sprite;
    }

    public void MarkKilled(Handle tile) => killedTiles[world.Layers[tile.Type]!.Offset + (tile.Cell >> 6)] |= 1UL << tile.Cell;

    public bool IsKilled(Handle tile) =>
        world.Layers[tile.Type] is { IsMortal: true } layer && (killedTiles[layer.Offset + (tile.Cell >> 6)] & (1UL << tile.Cell)) != 0;

    /// <returns>How many tiles of the layer were killed in this tick.</returns>
    public int RemoveKilled(TileLayer layer, ulong[] tiles)
    {
        var count = 0;
        for (var word = layer.Offset; word < layer.Offset + layer.Words; word++)
        {
            count += BitOperations.PopCount(killedTiles[word]);
            tiles[word] &= ~killedTiles[word];
            killedTiles[word] = 0;
        }

        return count;
    }
}
