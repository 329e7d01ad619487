using Gvglg.Vgdl;

namespace Gvglg.Engine;

internal sealed class KillSprite : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        state.Kill(first);
        return Outcome.Done;
    }
}

internal sealed class KillBoth : Effect
{
    public override Outcome Apply(State state, Handle first, Handle second)
    {
        state.Kill(first);
        state.Kill(second);
        return Outcome.Done;
    }
}

internal sealed class KillAll(Arguments arguments) : Effect
{
    private readonly int victims = arguments.Sprite("stype");

    public override int[] Seeks => [victims];

    public override Outcome Apply(State state, Handle first, Handle second)
    {
        for (var index = 0; index < state.GroupOf(victims).Count; index++)
        {
            state.Kill(new Handle(victims, index));
        }

        return Outcome.Done;
    }
}

/// <summary>Kills the first sprite when a condition holds.</summary>
/// <param name="scoresOnlyOnKill">Some of Java's conditional kills pay either way.</param>
internal abstract class KillIf(bool scoresOnlyOnKill, Traits traits = Traits.None) : Effect(traits)
{
    public sealed override Outcome Apply(State state, Handle first, Handle second)
    {
        var holds = Holds(state, first, second);
        if (holds)
        {
            state.Kill(first);
        }

        return !scoresOnlyOnKill ? Outcome.Done : holds ? Outcome.Score : Outcome.NoScore;
    }

    protected abstract bool Holds(State state, Handle first, Handle second);
}

internal sealed class KillIfAlive() : KillIf(scoresOnlyOnKill: false)
{
    protected override bool Holds(State state, Handle first, Handle second) => !state.IsKilled(second);
}

internal sealed class KillIfFromAbove() : KillIf(scoresOnlyOnKill: true)
{
    protected override bool Holds(State state, Handle first, Handle second)
    {
        ref var faller = ref state[second];
        return state[first].Last.Y > faller.Last.Y + faller.Box.Height / 2 && faller.Box.Y > faller.Last.Y;
    }
}

/// <summary>A first sprite that stood still dies either way.</summary>
internal sealed class KillByApproach(bool headOn) : KillIf(scoresOnlyOnKill: true)
{
    protected override bool Holds(State state, Handle first, Handle second)
    {
        var course = state[first].Displacement.Unit();
        return course.IsZero || (course + state[second].Displacement.Unit()).IsZero == headOn;
    }
}

internal sealed class KillBySpeed(Arguments arguments, bool whenFast)
    : KillIf(scoresOnlyOnKill: false, Traits.ReadsFacings)
{
    private readonly double threshold = arguments.Number("limspeed");

    protected override bool Holds(State state, Handle first, Handle second)
    {
        // Between two movers Java compares facings, not velocities.
        var speed = state.TypeOf(first).IsStatic ? state[second].Speed
            : state.TypeOf(second).IsStatic ? state[first].Speed
            : (state[first].Facing - state[second].Facing).Length;
        return whenFast ? speed > threshold : speed < threshold;
    }
}

internal sealed class KillIfNotUpright() : KillIf(scoresOnlyOnKill: false)
{
    protected override bool Holds(State state, Handle first, Handle second)
    {
        ref var owner = ref state.Now.Players[state[first].Owner];
        var rotation = owner.Avatar == first ? owner.Rotation : state.TypeOf(first).Rotation;
        return (rotation + Math.Tau) % Math.Tau is not (> 4.4 and < 5.0);
    }
}

internal sealed class KillIfScoreNegative() : KillIf(scoresOnlyOnKill: true)
{
    protected override bool Holds(State state, Handle first, Handle second) => state.Now.Players[state[first].Owner].Score < 0;
}

internal sealed class KillByStock(StockTest test) : KillIf(scoresOnlyOnKill: true)
{
    protected override bool Holds(State state, Handle first, Handle second) => test.Holds(state, first);
}

internal sealed class KillIfOtherHasMore(Arguments arguments, Rulebook rules) : KillIf(scoresOnlyOnKill: true)
{
    private readonly StockTest test = new(arguments, rules, atLeast: true);

    protected override bool Holds(State state, Handle first, Handle second)
    {
        var holds = test.Holds(state, second);
        if (holds && Has(Traits.ChangesSecond))
        {
            Stock.Add(state, second, test.Slot, -test.Limit);
        }

        return holds;
    }
}
