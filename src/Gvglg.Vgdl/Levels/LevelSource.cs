namespace Gvglg.Vgdl;

/// <summary>The file that a level came from, for diagnostics.</summary>
/// <param name="Path">Its name.</param>
/// <param name="Lines">All its lines.</param>
/// <param name="FirstRow">The index of the line that is the top row.</param>
/// <param name="IsTrimmed">Spaces at the ends of rows were dropped.</param>
internal sealed record LevelSource(string Path, string[] Lines, int FirstRow, bool IsTrimmed)
{
    public static LevelSource InCode(string[] rows) => new("level", rows, 0, IsTrimmed: false);

    public Report NewReport() => new(Path, Lines);

    public SourcePosition PositionOf(int x, int y, int length = 1) => new(FirstRow + y + 1, x + 1, length);
}
