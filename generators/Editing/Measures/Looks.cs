namespace Gvglg.Generators.Designing;

/// <summary>Measures of how a board looks.</summary>
internal static class Looks
{
    // A person's level keeps its symmetry for the eye when a few tiles break it.
    private const double NearlyAll = 0.8;

    // A road that stops short is seen across the whole level, so it counts as two blemishes.
    private const int RoadEndWeight = 2;

    public static IReadOnlyList<Symmetry> Mirrors { get; } =
        [Symmetry.Horizontal, Symmetry.Vertical, Symmetry.Rotational];

    /// <summary>The symmetry that the inner walls nearly have, or without inner walls that of all things.</summary>
    public static Symmetry NearestSymmetry(this Board board)
    {
        var cells = board.InnerWalls() is [_, ..] walls ? walls : board.Things();
        return Mirrors.Prepend(Symmetry.Both).FirstOrDefault(mirror => board.MirroredShare(cells, mirror) >= NearlyAll);
    }

    /// <summary>The share of inner walls and things whose image is alike, under the mirror that suits best.</summary>
    public static double MirroredShare(this Board board) =>
        Mirrors.Max(mirror => board.MirroredShare(board.Things(), mirror));

    /// <summary>Whether the walls have exactly the symmetry of the board's grid.</summary>
    public static bool HasSymmetricWalls(this Board board) => board.CellsOf(tile => tile == board.Palette.Wall)
        .SelectMany(board.Grid.Images)
        .All(image => board[image] == board.Palette.Wall);

    public static int[] InnerWalls(this Board board) =>
        [.. board.Grid.Cells.Where(cell => board.IsWall(cell) && !board.IsFrame(cell))];

    /// <summary>How many of the game's kinds of thing the board has.</summary>
    public static int Variety(this Board board) =>
        board.Kinds.Where(tile => !Board.IsFloor(tile) && tile.Role != Role.Avatar)
            .DistinctBy(tile => tile.Main)
            .Count();

    /// <summary>How many blemishes make a board read as noise.</summary>
    public static int Roughness(this Board board) =>
        board.CellsOf(tile => tile.Role is Role.Wall or Role.Hazard or Role.Breakable).Count(board.StandsAlone)
        + board.Grid.Cells.Count(board.StartsCheckerboard)
        + board.DeadEnds().Length
        + RoadEndWeight * board.Grid.Cells.Count(board.EndsARoad);

    /// <summary>How many creatures start right beside another, where they read as a heap.</summary>
    public static int Huddles(this Board board) => board.CellsOf(tile => tile.Role is Role.Creature or Role.Patrol)
        .Count(cell => board.Grid.Neighbours(cell, Step.Around).Any(other => board[other].Moves));

    /// <summary>Whether a cell has no neighbour of its kind, and no mirror image either.</summary>
    private static bool StandsAlone(this Board board, int cell) =>
        board.Grid.Neighbours(cell, Step.Sides).All(other => board[other].Main != board[cell].Main)
        && Mirrors.All(mirror => board.MirroredShare([cell], mirror) < 1);

    /// <summary>Whether two walls meet only at this cell's lower right corner.</summary>
    private static bool StartsCheckerboard(this Board board, int cell) =>
        board.Grid.Box(board.Grid.X(cell), board.Grid.Y(cell), 2, 2).Select(board.IsWall).ToArray()
            is [true, false, false, true] or [false, true, true, false];

    private static bool EndsARoad(this Board board, int cell)
    {
        Tile GroundOf(int other) => board[other].Underlay ?? board[other];
        return board.IsRoad(GroundOf(cell)) && board.Grid.Neighbours(cell, [Step.Left, Step.Right])
            .Any(next => !board.IsFrame(next) && GroundOf(next) != GroundOf(cell));
    }

    private static int[] Things(this Board board) =>
    [
        .. board.CellsOf(tile => !Board.IsFloor(tile) && tile.Role is not (Role.Avatar or Role.Exit))
            .Where(cell => !board.IsFrame(cell)),
    ];

    private static double MirroredShare(this Board board, int[] cells, Symmetry symmetry)
    {
        var grid = board.Grid with { Symmetry = symmetry };
        var mirrored = cells.Count(cell => grid.Images(cell).All(image => board[image].Main == board[cell].Main));
        return (double)mirrored / Math.Max(1, cells.Length);
    }
}
