namespace Gvglg.Engine;

/// <summary>
/// Hunts one of the types in <c>stype1</c>, drawn each turn, and moves at random with probability <c>epsilon</c>.
/// It never flees from <c>stype2</c>, because Java's does not.
/// </summary>
internal class AlternateChasing : Behaviour
{
    private readonly int[][] preyChoices;
    private readonly int[] allPrey;
    private readonly bool mayStray;
    private readonly double epsilon;

    public AlternateChasing(SpriteType type, Rulebook rules) : base(type)
    {
        var arguments = type.Definition.Arguments;
        // Java lists the named type before its family, which holds it again; the repeat shifts the draws.
        preyChoices = Array.ConvertAll(arguments.Sprites("stype1"), prey => prey < 0 ? [] : (int[])[prey, .. rules.Types[prey].Family]);
        allPrey = [.. preyChoices.SelectMany(types => types).Distinct()];
        mayStray = arguments.Has("epsilon");
        epsilon = mayStray ? arguments.Number("epsilon") : 0;
        Quarry = new Quarry(type.IsContinuous, Flees: false);
    }

    public override int[] Seeks => allPrey;
    public override bool IsRandom => true;
    protected Quarry Quarry { get; }

    public override bool Run(State state)
    {
        if (!MayHunt(state, CostOfHunting(state)))
        {
            return false;
        }

        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            var strays = mayStray && state.Dice.Chance(epsilon);
            mover.Drift(ref sprite);
            var heading = strays ? state.Dice.NextHeading() : Hunt(state, ref sprite);
            mover.Walk(ref sprite, heading);
        }

        mover.Finish();
        return !members.IsEmpty;
    }

    protected virtual int CostOfHunting(State state) => state.CountListed(allPrey);

    protected virtual Heading Hunt(State state, ref Sprite sprite)
    {
        var heading = Quarry.Choose(state, sprite, DrawPrey(state));
        return heading == Heading.None ? state.Dice.NextHeading() : heading;
    }

    protected int[] DrawPrey(State state) =>
        state.CountPresent(allPrey) == 0 ? [] : preyChoices[preyChoices.Length == 1 ? 0 : state.Now.SideDice.Below(preyChoices.Length)];
}
