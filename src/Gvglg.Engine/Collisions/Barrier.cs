namespace Gvglg.Engine;

/// <summary>The commonest rule of all, a plain <c>stepBack</c> from tiles, which needs no list of contacts.</summary>
internal sealed class Barrier(PairRules pair, Side first, Side second, World world) : Collision(pair, first, second, world.Types)
{
    private readonly SpriteType[] movers = Array.ConvertAll(first.Lists, type => world.Types[type]);
    private readonly TileLayer[] walls = second.Tiles;
    private readonly ulong bit = pair.Bit;
    private readonly bool zoneDecides = world.ZonesAreExact && !Array.Exists(second.Tiles, layer => layer.IsMortal);

    public static bool Suits(PairRules pair, Side first, Side second, SpriteType[] types) =>
        pair.Rules is [({ Effect: StepBack { StopsAtContact: false }, Pays: false, IsBatch: false }, < 0)]
        && first.Tiles.Length == 0 && second.Lists.Length == 0 && !Array.Exists(first.Lists, type => types[type].SensesGround);

    public override bool Run(State state)
    {
        if (state.Journal is not null)
        {
            return base.Run(state);
        }

        foreach (var type in movers)
        {
            foreach (ref var sprite in state.Members(type.Id))
            {
                if ((state.Zones.ChecksAt(sprite.Zone) & bit) != 0 && !sprite.Is(SpriteFlags.Killed) && (zoneDecides || IsOnAny(state, walls, sprite.Box)))
                {
                    // Placing it sets this job's bit again if it is still in a wall.
                    state.Place(type, ref sprite, sprite.Last);
                }
            }
        }

        return false;
    }
}
