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
        Quarry = new Quarry(type.IsContinuous, arguments.Flag("fleeing"), (float)arguments.Number("maxDistance"), needsSight);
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
        var members = state.Members(Type.Id);
        var targets = Targets(state);
        var quarry = Quarry;
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            Motion.Drift(state, Type, ref sprite);
            var heading = quarry.Choose(state, sprite, targets);
            Motion.Walk(state, Type, ref sprite, heading == Heading.None ? Wander(state, ref sprite) : heading);
        }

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
        var members = state.Members(Type.Id);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            Motion.Drift(state, Type, ref sprite);
            var target = Quarry.Nearest(state, sprite, Targets(state));
            if (target.Exists)
            {
                sprite.Tally = RunLength;
            }

            Motion.Walk(state, Type, ref sprite, target.Exists ? state.World.Paths.FirstStep(sprite.Box, state[target].Box) : Wander(state, ref sprite));
        }

        return !members.IsEmpty;
    }
}
