namespace Gvglg.Engine;

/// <summary>Picks one sprite and follows a shortest path to it until it stands on it, even to the spot where it vanished.</summary>
internal sealed class Pursuing(SpriteType type, Rulebook rules) : AlternateChasing(type, rules)
{
    private readonly int memory = rules.Layout.Take((int)Memory.Size);
    private readonly bool picksAtRandom = type.Definition.Arguments.Flag("randomTarget");

    // The target's type and id are stored plus one, so that an empty block of extras means "none".
    private enum Memory { TargetType, TargetId, GoneX, GoneY, HasFallback, FallbackX, FallbackY, Size }

    /// <summary>Called as a sprite leaves the board, so that its pursuers keep its last place.</summary>
    public void NoteDeparture(State state, in Sprite leaver)
    {
        if (!state.MaySearch(state.GroupOf(Type.Id).Count, searches: 1, Overrun.Hunt, Type.Id))
        {
            return;
        }

        foreach (ref var pursuer in state.Members(Type.Id))
        {
            if (Recall(state, pursuer, Memory.TargetId) == leaver.Id + 1)
            {
                Note(state, ref pursuer, Memory.TargetId, 0);
                Note(state, ref pursuer, Memory.GoneX, leaver.Box.X);
                Note(state, ref pursuer, Memory.GoneY, leaver.Box.Y);
            }
        }
    }

    protected override int CostOfHunting(State state) => base.CostOfHunting(state) + state.World.Paths.CostOfAsking;

    protected override Heading Hunt(State state, ref Sprite sprite)
    {
        if (!TryLocateTarget(state, sprite, out var target) || sprite.Box.Contains(target))
        {
            var picked = Pick(state, sprite);
            if (!picked.Exists)
            {
                return state.Dice.NextHeading();
            }

            Note(state, ref sprite, Memory.TargetType, picked.Type + 1);
            Note(state, ref sprite, Memory.TargetId, state[picked].Id + 1);
            target = state[picked].Box;
        }

        var heading = state.World.Paths.FirstStep(sprite.Box, target);
        if (heading == Heading.None && Recall(state, sprite, Memory.HasFallback) != 0)
        {
            return state.World.Paths.FirstStep(sprite.Box, target.At(Recall(state, sprite, Memory.FallbackX), Recall(state, sprite, Memory.FallbackY)));
        }

        var notes = state.Extras.Open(ref sprite).Slice(memory, (int)Memory.Size);
        notes[(int)Memory.HasFallback] = 1;
        notes[(int)Memory.FallbackX] = target.X;
        notes[(int)Memory.FallbackY] = target.Y;
        return heading;
    }

    private bool TryLocateTarget(State state, in Sprite sprite, out Box box)
    {
        var (targetType, id) = (Recall(state, sprite, Memory.TargetType) - 1, Recall(state, sprite, Memory.TargetId) - 1);
        if (targetType < 0)
        {
            box = default;
            return false;
        }

        foreach (ref var candidate in state.Members(targetType))
        {
            if (candidate.Id == id)
            {
                box = candidate.Box;
                return true;
            }
        }

        var (x, y) = (Recall(state, sprite, Memory.GoneX), Recall(state, sprite, Memory.GoneY));
        box = state.Plan.Types[targetType].BoxAt(x, y, state.Block);
        return true;
    }

    private Handle Pick(State state, in Sprite sprite)
    {
        var prey = DrawPrey(state);
        var nearest = Quarry.Nearest(state, sprite, prey);
        if (!picksAtRandom || !nearest.Exists)
        {
            return nearest;
        }

        var total = 0;
        foreach (var preyType in prey)
        {
            total += state.GroupOf(preyType).Count;
        }

        var (place, index) = (0, state.Dice.Below(total));
        for (; index >= state.GroupOf(prey[place]).Count; place++)
        {
            index -= state.GroupOf(prey[place]).Count;
        }

        return new Handle(prey[place], index);
    }

    private int Recall(State state, in Sprite sprite, Memory item) => state.Extras.Get(sprite, memory + (int)item);

    private void Note(State state, ref Sprite sprite, Memory item, int value) =>
        state.Extras.Set(ref sprite, memory + (int)item, value);
}
