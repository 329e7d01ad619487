using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>Measures of where the avatar can go on a board.</summary>
internal static class Ways
{
    /// <summary>The bare cells with only one way out.</summary>
    public static int[] DeadEnds(this Board board) =>
        [.. board.CellsOf(Board.IsFloor).Where(cell => board.WaysOut(cell) == 1)];

    /// <summary>How many groups of walls do not touch the rim. There are two ways round each.</summary>
    public static int Loops(this Board board)
    {
        var grid = board.Grid;
        var walls = grid.Graph(board.IsWall).WithMoves(cell => grid.Neighbours(cell, Step.Around).Where(board.IsWall));
        var frame = walls.Search([.. grid.Cells.Where(board.IsFrame)]);
        return walls.Regions(board.InnerWalls().Where(cell => !frame.Reaches(cell))).Count();
    }

    /// <summary>How many open cells the walls cut off from every entrance.</summary>
    public static int ShutOff(this Board board)
    {
        var walk = board.Grid.Walk(cell => !board.IsWall(cell), [.. board.Entrances]);
        return board.Grid.Cells.Count(cell => !board.IsWall(cell) && !walk.Reaches(cell));
    }

    /// <summary>Whether something to take or use lies where no key, push or shot opens a way to it.</summary>
    public static bool StrandsSomething(this Board board)
    {
        bool IsPassable(int cell) => board[cell].Role is not (Role.Wall or Role.Hazard) || board.IsGate(cell);
        var walk = board.Grid.Walk(IsPassable, [.. board.Entrances]);
        return !board.CellsOf(tile => tile.Role is Role.Exit or Role.Key or Role.Loot or Role.Piece or Role.Teleport)
            .All(walk.Reaches);
    }

    /// <summary>Whether obstacles on these cells would leave all else within reach, with gates open and shut.</summary>
    public static bool StaysConnectedWithout(this Board board, IReadOnlyCollection<int> cells)
    {
        bool Holds(BreadthFirstSearch before, int[] starts)
        {
            var after = board.Grid.Walk(cell => before.Reaches(cell) && !cells.Contains(cell), starts);
            return after.Reached.Length == before.Reached.Length - cells.Count(before.Reaches);
        }

        int[] entrances = [.. board.Entrances];
        return Holds(board.Walk(entrances), entrances)
            && (!board.Grid.Cells.Any(board.IsGate) || Holds(board.WalkBeforeGates(), [board.Start]));
    }

    /// <summary>How far one can go from a cell in a direction.</summary>
    public static int Room(this Board board, int cell, Step step)
    {
        var room = 0;
        while (!step.IsNone && !board.IsShut(cell = board.Grid.Next(cell, step)))
        {
            room++;
        }

        return room;
    }

    /// <summary>How fit a cell is to set something off: from -1 for a passage to 1 for a nook.</summary>
    public static double Prominence(this Board board, int cell)
    {
        const double Nook = 1, Passage = -1, Corner = 0.6, OnAnAxis = 0.4;
        const int SidesOfASmallRoom = 5;
        int ShutAround(int distance) => Step.Around.Count(step => board.IsShut(board.Grid.Next(cell, step * distance)));

        var (up, down) = (board.Room(cell, Step.Up), board.Room(cell, Step.Down));
        var (left, right) = (board.Room(cell, Step.Left), board.Room(cell, Step.Right));
        return board.WaysOut(cell) switch
        {
            <= 1 => Nook,
            _ when up + down == 0 || left + right == 0 => Passage,
            2 => Corner,
            _ when ShutAround(1) == 0 && ShutAround(2) >= SidesOfASmallRoom => Nook,
            _ => (up == down ? OnAnAxis : 0) + (left == right ? OnAnAxis : 0),
        };
    }

    private static int WaysOut(this Board board, int cell) =>
        Step.Sides.Count(step => !board.IsShut(board.Grid.Next(cell, step)));
}
