using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Heads for, or away from, the nearest sprite of a type, heedless of walls; wanders when there is none.</summary>
internal class Chasing : Wandering
{
    private readonly int[] exact = [];
    private readonly int[] family = [];
    private readonly bool hasRelatives;

    public Chasing(SpriteType type, Rulebook rules, bool needsSight) : base(type)
    {
        var arguments = type.Definition.Arguments;
        Quarry = new Quarry(type.IsContinuous, arguments.Flag("fleeing"), arguments.Int("maxDistance"), needsSight);
        if (type.Link >= 0)
        {
            exact = [type.Link];
            family = rules.Types[type.Link].Family;
            hasRelatives = !family.SequenceEqual(exact);
        }
    }

    // Among which sprites the nearest is found, and how.
    private enum Search { Family, Exact, Lone, ByLookout }

    public override int[] Seeks => family;
    protected Quarry Quarry { get; }

    public override bool Run(State state)
    {
        if (!MayHunt(state, state.CountListed(Seeks)))
        {
            return false;
        }

        if (exact.Length == 0 || (hasRelatives && state.GroupOf(Type.Link).Count == 0))
        {
            return Chase(state, Search.Family);
        }

        // Targets of another type stand still meanwhile.
        var targets = state.Members(Type.Link);
        if (Quarry.SeesAll && Type.Link != Type.Id)
        {
            if (targets.Length == 1)
            {
                return Chase(state, Search.Lone);
            }

            if (!Type.IsContinuous && targets.Length >= Lookout.FewestTargets
                && state.Workspace.Lookout.TryWatch(targets))
            {
                return Chase(state, Search.ByLookout);
            }
        }

        return Chase(state, Search.Exact);
    }

    /// <summary>The named type alone while it has sprites of its own, and otherwise its relatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int[] Targets(State state) => !hasRelatives || state.GroupOf(exact[0]).Count > 0 ? exact : family;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Chase(State state, Search search)
    {
        var members = state.Members(Type.Id);
        var lone = search == Search.Lone ? state.Listed(Type.Link, 0).Box : default;
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            var heading = search == Search.Lone
                ? Quarry.Choose(state, sprite.Box, lone)
                : Choose(state, sprite, search);
            if (heading == Heading.None)
            {
                heading = Wander(state, ref sprite);
            }

            mover.Walk(ref sprite, heading);
        }

        mover.Finish();
        return !members.IsEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Heading Choose(State state, in Sprite sprite, Search search) =>
        search == Search.ByLookout && state.Workspace.Lookout.SoleNearest(sprite.Box) is >= 0 and var nearest
            ? Quarry.Choose(state, sprite.Box, state.Listed(Type.Link, nearest).Box)
            : Quarry.Choose(state, sprite, search == Search.Family ? family : exact);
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

            var heading = target.Exists
                ? state.World.Paths.FirstStep(sprite.Box, state[target].Box)
                : Wander(state, ref sprite);
            mover.Walk(ref sprite, heading);
        }

        mover.Finish();
        return !members.IsEmpty;
    }
}
