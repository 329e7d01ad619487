using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Heads for, or away from, the nearest sprite of a type, heedless of walls; wanders when there is none.</summary>
internal class Chasing : Wandering
{
    private readonly int[] exact = [];
    private readonly int[] family = [];

    public Chasing(SpriteType type, Rulebook rules, bool needsSight) : base(type)
    {
        var arguments = type.Definition.Arguments;
        Quarry = new Quarry(type.IsContinuous, arguments.Flag("fleeing"), arguments.Int("maxDistance"), needsSight);
        if (type.Prototype.Link >= 0)
        {
            exact = [type.Prototype.Link];
            family = rules.Types[type.Prototype.Link].Family;
        }
    }

    public override int[] Seeks => family;
    protected Quarry Quarry { get; }

    public override bool Run(State state)
    {
        if (!MayHunt(state, state.CountListed(Seeks)))
        {
            return false;
        }

        var members = state.Members(Type.Id);
        var targets = Targets(state);
        // The usual case is a lone target of another type, which stands still meanwhile.
        var lone = Quarry.SeesAll && targets is [var only] && only != Type.Id && state.Members(only) is [_] found ? found : [];
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            var heading = lone.IsEmpty ? Quarry.Choose(state, sprite, targets) : Quarry.Choose(state, sprite.Box, lone[0].Box);
            mover.Walk(ref sprite, heading == Heading.None ? Wander(state, ref sprite) : heading);
        }

        mover.Finish();
        return !members.IsEmpty;
    }

    /// <summary>The named type alone while it has sprites of its own, and otherwise its relatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<int> Targets(State state) => exact is [var type] && state.Groups[type].Count > 0 ? exact : family;
}

/// <summary>Follows a shortest path round the game's obstacles to the nearest sprite of a type.</summary>
internal sealed class PathChasing(SpriteType type, Rulebook rules) : Chasing(type, rules, needsSight: false)
{
    public override bool Run(State state)
    {
        if (!MayHunt(state, state.CountListed(Seeks) + state.World.Paths.CostOfAsking))
        {
            return false;
        }

        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            var target = Quarry.Nearest(state, sprite, Targets(state));
            if (target.Exists)
            {
                sprite.Tally = RunLength;
            }

            mover.Walk(ref sprite, target.Exists ? state.World.Paths.FirstStep(sprite.Box, state[target].Box) : Wander(state, ref sprite));
        }

        mover.Finish();
        return !members.IsEmpty;
    }
}
