namespace Gvglg.Vgdl;

/// <summary>What a termination compares with its <c>limit</c>, and how.</summary>
internal enum Comparison
{
    Time,
    AtMost,
    Exactly,
    AtLeast,
    Above,
}

/// <param name="Comparison">When its condition is met.</param>
/// <param name="HoldsOff">Whether it holds back the other counting terminations, and ends nothing itself.</param>
/// <param name="Kinds">How many of the counted types must have sprites, if that matters.</param>
internal sealed record TerminationMeaning(Comparison Comparison, bool HoldsOff = false, int? Kinds = null);
