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
}
