namespace Gvglg.Vgdl;

/// <summary>A rule.</summary>
/// <param name="First">The sprite that the effect acts on, or <see cref="Time"/> for a timer without one.</param>
/// <param name="Seconds">What it meets: sprite ids, <see cref="Edge"/> or <see cref="Time"/>.</param>
/// <param name="Effect">What happens.</param>
/// <param name="Arguments">The effect's fields; of a <c>TIME</c> rule also <see cref="EffectTable.TimeFields"/>.</param>
/// <param name="Delayed">The effect that <c>addTimer</c> applies later.</param>
/// <param name="Position">The start of its line.</param>
internal sealed record InteractionDefinition(
    int First, int[] Seconds, EffectKind Effect, Arguments Arguments, InteractionDefinition? Delayed, SourcePosition Position)
{
    public const int Edge = -1;
    public const int Time = -2;

    public EffectMeaning Meaning => EffectTable.Table.MeaningOf((int)Effect, Arguments);

    /// <summary>The types that it can bring into play. Of a family that it draws from, all but the one named.</summary>
    public int[] ProductsIn(GameDefinition game)
    {
        var meaning = Meaning;
        List<int> products = [];
        foreach (var name in meaning.Products)
        {
            if (game.SpriteId(name) is >= 0 and var id)
            {
                var family = game.Sprites[id].Family;
                products.AddRange(meaning.DrawsMember ? Array.FindAll(family, member => member != id) : [id]);
            }
        }

        return [.. products];
    }
}
