using Gvglg.Vgdl;

namespace Gvglg.Engine;

internal sealed class CloneSprite : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        state.Spawn(first.Type, state.BoxOf(first));
        return Outcome.Done;
    }
}

/// <summary>Spawns <c>stype</c> with probability <c>prob</c>.</summary>
internal abstract class ChanceSpawn(Arguments arguments) : Effect(RandomAt(arguments.Number("prob")))
{
    private readonly double probability = arguments.Number("prob");

    protected int Product { get; } = arguments.Sprite("stype");

    protected bool IsLucky(State state) => state.Dice.Chance(probability);
}

internal sealed class SpawnOnFirst(Arguments arguments) : ChanceSpawn(arguments)
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (IsLucky(state))
        {
            state.Spawn(Product, state.BoxOf(first));
        }

        return Outcome.Done;
    }
}

/// <summary>Spawns a block to one side of the second sprite, or of the place that it has wholly left.</summary>
internal sealed class SpawnBySecond(Arguments arguments, Heading side) : ChanceSpawn(arguments)
{
    private readonly bool usesLastPlace = side == Heading.None || arguments.Flag("stepBack");

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        ref var sprite = ref state[second];
        if (IsLucky(state) && !(usesLastPlace && sprite.Last.Overlaps(sprite.Box)))
        {
            var origin = usesLastPlace ? sprite.Last : sprite.Box;
            state.Spawn(Product, side == Heading.None ? origin : origin.Shifted(side, state.Block));
        }

        return Outcome.Done;
    }
}

internal sealed class SpawnByStock(Arguments arguments, StockTest test, int price) : ChanceSpawn(arguments)
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        if (!IsLucky(state) || !test.Holds(state, first))
        {
            return Outcome.NoScore;
        }

        state.Spawn(Product, state.BoxOf(first));
        if (price != 0)
        {
            Stock.Add(state, first, test.Slot, -price);
        }

        return Outcome.Score;
    }
}

internal sealed class SpawnIfCounterSubTypes(Arguments arguments, Rulebook rules) : Effect
{
    private readonly int product = arguments.Sprite("stype"), consolation = arguments.Sprite("estype");
    private readonly int[] counted = rules.FamilyOf(arguments.Sprite("stypeCount"));
    private readonly int sprites = arguments.Int("limit"), kinds = arguments.Int("subTypesNum");

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        // Java counts kinds in pairs.
        var holds = state.CountAlive(counted) == sprites && state.CountKinds(counted) / 2 == kinds;
        state.Spawn(holds ? product : consolation, state.BoxOf(first));
        return holds ? Outcome.Score | Outcome.Count : Outcome.NoScore | Outcome.NoCount;
    }
}

internal sealed class UpdateSpawnType(Arguments arguments, Rulebook rules) : Effect
{
    private readonly int product = arguments.Sprite("stype");
    private readonly int[] spawners = rules.FamilyOf(arguments.Sprite("spawnPoint"));

    // A spawner can double as a portal, and then leads to the new product.
    public override int[] Seeks => [product, .. spawners];

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        foreach (var type in spawners)
        {
            foreach (ref var spawner in state.Members(type))
            {
                (state.Plan.Types[type].Behaviour as Spawning)?.Retool(state, ref spawner, second.Type, product);
            }
        }

        return Outcome.Done;
    }
}
