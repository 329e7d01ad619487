namespace Gvglg.Engine;

/// <summary>One application of a rule. <paramref name="Second"/> has type -1 for rules of the edge or of time.</summary>
internal readonly record struct Firing(int Rule, Participant First, Participant Second);

internal readonly record struct Participant(int Type, int Id, int X, int Y, bool IsOfPlayer)
{
    public static Participant Nobody => new(-1, -1, 0, 0, false);
}
