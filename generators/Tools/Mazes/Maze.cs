using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;

namespace Gvglg.Generators.Mazes;

/// <summary>The lab's phenotype: a square sketch with the start at its top left, the exit at its bottom right, monsters and treasures.</summary>
internal static class Maze
{
    public const char Start = 'S';
    public const char Exit = 'X';
    public const char Monster = 'M';
    public const char Treasure = 'T';

    public static int StartTile => 0;

    public static int ExitTile(Sketch maze) => maze.Tiles.Length - 1;

    public static Sketch Finish(TileSheet sheet)
    {
        sheet[0, 0] = Start;
        sheet[sheet.Width - 1, sheet.Height - 1] = Exit;
        return sheet.ToSketch();
    }

    public static double WallShare(Sketch maze) => (double)maze.Tiles.AsSpan().Count(Sketch.Impassable) / maze.Tiles.Length;

    /// <summary>The share of tiles in which two mazes differ.</summary>
    public static double Difference(Sketch a, Sketch b) => (double)a.TilesUnlike(b) / a.Tiles.Length;
}
