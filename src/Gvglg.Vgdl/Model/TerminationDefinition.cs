namespace Gvglg.Vgdl;

/// <summary>A way for the game to end.</summary>
internal sealed record TerminationDefinition(TerminationKind Kind, Arguments Arguments)
{
    public TerminationMeaning Meaning => TerminationTable.Table.MeaningOf((int)Kind, Arguments);
}
