using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>What can be said of a board without playing it.</summary>
internal static class Looks
{
    private const double NearlyAll = 0.8;

    public static IReadOnlyList<Symmetry> Mirrors { get; } = [Symmetry.Horizontal, Symmetry.Vertical, Symmetry.Rotational];

    /// <summary>The symmetry that the inner walls nearly have, which an edit should keep. Without inner walls, that of all things.</summary>
    public static Symmetry SymmetryOf(Board board)
    {
        var cells = InnerWalls(board) is [_, ..] walls ? walls : Things(board);
        return Mirrors.Prepend(Symmetry.Both).FirstOrDefault(symmetry => MirroredShare(board, cells, symmetry) >= NearlyAll);
    }

    /// <summary>The share of inner walls and things whose image is alike, under the mirror that suits best.</summary>
    public static double Balance(Board board) => Mirrors.Max(symmetry => MirroredShare(board, Things(board), symmetry));

    public static int[] InnerWalls(Board board) => [.. board.Grid.Cells.Where(cell => board.IsWall(cell) && !board.IsFrame(cell))];

    /// <summary>How many of the game's kinds of thing the board has.</summary>
    public static int Variety(Board board) => board.Kinds.Where(tile => !Board.IsFloor(tile) && tile.Role != Role.Avatar).DistinctBy(tile => tile.Main).Count();

    /// <summary>The bare cells with only one way out.</summary>
    public static int[] DeadEnds(Board board)
    {
        var site = board.ToSite(Symmetry.None);
        return [.. board.CellsOf(Board.IsFloor).Where(cell => Step.Sides.Count(step => site.IsShut(board.Grid.Next(cell, step))) == 3)];
    }

    /// <summary>The groups of walls that do not touch the rim. There are two ways round each.</summary>
    public static int Islands(Board board)
    {
        var grid = board.Grid;
        var walls = TileGraph.Grid(grid.Width, grid.Height, (x, y) => board.IsWall(grid.At(x, y)))
            .WithMoves(cell => grid.Neighbours(cell, Step.Around).Where(board.IsWall));
        var frame = walls.Search([.. grid.Cells.Where(board.IsFrame)]);
        return walls.Regions(InnerWalls(board).Where(cell => !frame.Reaches(cell))).Count();
    }

    /// <summary>The open cells that walls cut off from the start.</summary>
    public static int ShutOff(Board board)
    {
        var walk = board.Grid.Walk(cell => !board.IsWall(cell), board.CellsOf(tile => tile.Role is Role.Avatar or Role.Arrival));
        return board.Grid.Cells.Count(cell => !board.IsWall(cell) && !walk.Reaches(cell));
    }

    /// <summary>What makes a board read as noise: lone obstacles without an image, walls that meet only at a corner, stubs of corridor and of road.</summary>
    public static int Roughness(Board board)
    {
        var grid = board.Grid;
        bool IsLone(int cell) => grid.Neighbours(cell, Step.Sides).All(other => board[other].Main != board[cell].Main)
            && Mirrors.All(symmetry => MirroredShare(board, [cell], symmetry) < 1);
        bool IsCheckered(int cell) => grid.Box(grid.X(cell), grid.Y(cell), 2, 2).Select(board.IsWall).ToArray() is [var a, var b, var c, var d]
            && a == d && b == c && a != b;
        Tile GroundOf(int cell) => board[cell].Underlay ?? board[cell];
        bool EndsARoad(int cell) => board.IsRoad(GroundOf(cell))
            && grid.Neighbours(cell, [Step.Left, Step.Right]).Any(next => !board.IsFrame(next) && GroundOf(next) != GroundOf(cell));
        return board.CellsOf(tile => tile.Role is Role.Wall or Role.Hazard or Role.Breakable).Count(IsLone)
            + grid.Cells.Count(IsCheckered) + DeadEnds(board).Length + 2 * grid.Cells.Count(EndsARoad);
    }

    private static int[] Things(Board board) =>
        [.. board.CellsOf(tile => !Board.IsFloor(tile) && tile.Role is not (Role.Avatar or Role.Exit)).Where(cell => !board.IsFrame(cell))];

    private static double MirroredShare(Board board, int[] cells, Symmetry symmetry)
    {
        var grid = board.Grid with { Symmetry = symmetry };
        return (double)cells.Count(cell => grid.Images(cell).All(image => board[image].Main == board[cell].Main)) / Math.Max(1, cells.Length);
    }
}
