namespace Gvglg.Engine;

/// <summary>Dies of age.</summary>
internal class Flickering(SpriteType type) : Behaviour(type)
{
    private readonly int lifetime = type.Definition.Arguments.Int("limit");

    public override bool Run(State state)
    {
        var members = state.Members(Type.Id);
        var mover = new Mover(state, Type);
        foreach (ref var sprite in members)
        {
            sprite.BeginTurn();
            mover.Drift(ref sprite);
            Age(state, ref sprite);
            if (sprite.Tally++ > lifetime)
            {
                state.Remove(Type, ref sprite);
            }
        }

        mover.Finish();
        return !members.IsEmpty;
    }
}

/// <summary>A flicker that may seed each neighbouring cell on its second turn.</summary>
internal sealed class Spreading(SpriteType type) : Flickering(type)
{
    private const int SeedingAge = 2;
    private readonly double probability = type.Definition.Arguments.Number("spreadprob");
    private readonly int offspring = type.Link < 0 ? type.Id : type.Link;

    public override int[] Makes => [offspring];
    public override bool IsRandom => probability is > 0 and < 1;

    public override bool Run(State state)
    {
        var count = state.GroupOf(Type.Id).Count;
        base.Run(state);
        for (var index = 0; index < count; index++)
        {
            ref var sprite = ref state.Members(Type.Id)[index];
            if (sprite.Tally == SeedingAge)
            {
                SeedAround(state, sprite.Last);
            }
        }

        return count > 0;
    }

    private void SeedAround(State state, Box origin)
    {
        for (var heading = Heading.Up; heading < Heading.None; heading++)
        {
            if (state.Dice.Chance(probability))
            {
                state.Spawn(offspring, origin.Shifted(heading, heading is Heading.Up or Heading.Down ? origin.Height : origin.Width));
            }
        }
    }
}
