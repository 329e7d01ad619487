namespace Gvglg.Vgdl;

/// <summary>What a level's file says, apart from any game.</summary>
/// <param name="Source">Its lines, and where the rows are among them.</param>
/// <param name="Rows">As they are written, which may be ragged.</param>
/// <param name="Mapping">Its own, or null in the plain form.</param>
internal sealed record LevelText(LevelSource Source, string[] Rows, Dictionary<char, IReadOnlyList<string>>? Mapping)
{
    /// <summary>The rows as they are played: each padded with spaces or cut to the length of the first.</summary>
    public string[] EvenRows() => Array.ConvertAll(Rows, row => row.PadRight(Rows[0].Length)[..Rows[0].Length]);

    /// <summary>All that is wrong with it as a level of a game, errors included.</summary>
    public IReadOnlyList<Diagnostic> FaultsIn(GameDefinition game) =>
        new Level(game, EvenRows(), Mapping ?? game.Mapping, Source).Warnings;
}
