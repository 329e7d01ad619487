namespace Gvglg.Generators.Designing;

// Edits of whole runs of wall, under the board's symmetry.
internal sealed partial class Editor
{
    private const int ShortestWall = 2, LongestWall = 6, LedgeLength = 3, LongestDoorway = 3;

    // How far into the level one side reaches.
    private const int LeastSideTenths = 3, MostSideTenths = 5;

    private static readonly Layout[] Indoors = [Layout.Arena, Layout.Rooms, Layout.Halls, Layout.Cave, Layout.Keep];

    /// <summary>What inner walls are made of. A game whose avatar is bound to a line has none.</summary>
    private Tile? Barrier => palette.Rail.IsNone ? palette.Wall : null;

    /// <summary>Raises a straight wall or, where the avatar falls, a ledge.</summary>
    public void AddWall()
    {
        if (Barrier is { } wall && board.Editable(Board.IsFloor) is [_, ..] floor)
        {
            var mirrored = Mirrored;
            Try(() => palette.HasGravity
                ? AddFeature(wall, Motif.Runs, LedgeLength)
                : Raise(wall, random.Pick(floor), random.Pick(Step.Sides), mirrored));
        }
    }

    /// <summary>Cuts a doorway straight through a wall.</summary>
    public void CutDoorway() => CutDoorwayFrom(board.CellsOf(Board.IsFloor));

    /// <summary>Opens a dead end into a loop, or else fills it in.</summary>
    public void RemoveDeadEnd()
    {
        if (board.DeadEnds() is [_, ..] ends && random.Pick(ends) is var end
            && !CutDoorwayFrom([end]) && Barrier is { } wall)
        {
            board.Fill(WithImages(Mirrored, [end]).Where(board.IsFree), wall);
        }
    }

    /// <summary>Makes one half of the walls, or of one kind of thing, the image of the other.</summary>
    public void Mirror()
    {
        var mirrored = grid with { Symmetry = PickMirror() };
        var kind = random.OneIn(2)
            ? palette.Wall
            : PickKind(tile => tile.Role is not (Role.Exit or Role.Key or Role.Traffic) && !tile.IsUnique);
        var keepsFirstHalf = random.OneIn(2);
        foreach (var cell in kind is null ? [] : grid.Cells)
        {
            if (mirrored.Images(cell)[1] is var image && cell < image == keepsFirstHalf && !board.IsFrame(cell))
            {
                PutOrRemove(image, kind!, board[cell].Main == kind!.Main);
            }
        }
    }

    /// <summary>Replaces the walls of one side with walls that the designer draws.</summary>
    public void RedrawWalls()
    {
        var isOfADesignersSize = Math.Min(grid.Width, grid.Height) > Brief.LeastSide + 1
            && Math.Max(grid.Width, grid.Height) < Brief.MostSide;
        if (Barrier is { } wall && !palette.HasGravity && isOfADesignersSize)
        {
            var mirrored = Mirrored;
            var walls = Terrain.Draw(random.Pick(Indoors), mirrored, openness: random.NextDouble(), random);
            var side = random.Pick(Step.Sides);
            var depth = grid.Length(side) * random.Between(LeastSideTenths, MostSideTenths) / 10;
            foreach (var cell in WithImages(mirrored, grid.Cells.Where(cell => grid.Along(cell, side) <= depth)))
            {
                PutOrRemove(cell, wall, walls[cell]);
            }

            DigWays();
        }
    }

    /// <summary>Copies about a half of another level onto the board, as far as it fits within the frame.</summary>
    public void CopySideOf(Board other)
    {
        const int LeastPercent = 35, MostPercent = 54;
        var side = random.Pick(palette.HasGravity ? [Step.Left, Step.Right] : Step.Sides);
        var length = Math.Min(grid.Length(side), other.Grid.Length(side));
        var depth = length * random.Between(LeastPercent, MostPercent) / 100;

        // The two are laid together at that side, and where the avatar falls at their ground too.
        static int Offset(int inwards, int spare) => inwards > 0 ? 0 : inwards < 0 ? spare : spare / 2;
        var dx = Offset(side.X, other.Grid.Width - grid.Width);
        var dy = Offset(palette.HasGravity ? Step.Up.Y : side.Y, other.Grid.Height - grid.Height);
        foreach (var cell in grid.Cells.Where(cell => grid.Along(cell, side) <= depth))
        {
            var source = other.Grid.At(grid.X(cell) + dx, grid.Y(cell) + dy);
            if (source != Grid.Outside && (palette.HasGravity || !(board.IsFrame(cell) || other.IsFrame(source))))
            {
                board[cell] = other[source];
            }
        }

        MendEssentials();
        AddCounterparts();
        DigWays();
    }

    /// <summary>Succeeds if the wall grows out of another or stands well clear, and shuts nothing off.</summary>
    private bool Raise(Tile wall, int first, Step step, Grid mirrored)
    {
        var length = random.Between(ShortestWall, LongestWall);
        int[] run = [.. grid.Ray(first, step).Prepend(first).TakeWhile(board.IsFree).Take(length)];
        bool Touches(Step[] steps) => run.SelectMany(cell => grid.Neighbours(cell, steps)).Any(board.IsWall);
        var looksRight = run.Length >= ShortestWall && !Touches([step.Across, -step.Across])
            && (board.IsWall(grid.Next(first, -step)) || !Touches(Step.Around));
        var cells = WithImages(mirrored, run);
        var fits = looksRight && cells.All(board.IsFree) && board.StaysConnectedWithout(cells);
        board.Fill(fits ? cells : [], wall);
        return fits;
    }

    private bool CutDoorwayFrom(int[] sills) =>
        sills.Length > 0 && !palette.HasGravity && Try(() => Cut(random.Pick(sills), random.Pick(Step.Sides)));

    /// <summary>Succeeds if the cut has wall on both sides, and leads somewhere.</summary>
    private bool Cut(int sill, Step step)
    {
        int[] cut = [.. grid.Ray(sill, step).TakeWhile(board.IsWall)];
        var isDoorway = cut.Length is > 0 and <= LongestDoorway
            && grid.Next(cut[^1], step) is not Grid.Outside and var beyond && !board[beyond].IsObstacle
            && cut.All(cell => grid.Neighbours(cell, [step.Across, -step.Across]).All(board.IsWall));
        int[] cells = isDoorway ? [.. WithImages(Mirrored, cut).Where(board.IsWall)] : [];
        var fits = isDoorway && !cells.Any(cell => board.IsLocked(cell) || board.IsFrame(cell));
        board.Clear(fits ? cells : []);
        return fits;
    }

    /// <summary>The one mirror that a game with a direction allows; otherwise mostly the board's own.</summary>
    private Symmetry PickMirror()
    {
        if (palette.HasGravity || !palette.Rail.IsNone || board.Kinds.Any(board.IsRoad))
        {
            return palette.Rail.Y == 0 ? Symmetry.Horizontal : Symmetry.Vertical;
        }

        var own = board.NearestSymmetry();
        return own is Symmetry.None or Symmetry.Both || random.OneIn(3) ? random.Pick(Looks.Mirrors) : own;
    }

    private void PutOrRemove(int cell, Tile kind, bool isWanted)
    {
        if (isWanted && board.IsFree(cell))
        {
            board[cell] = kind;
        }
        else if (!isWanted && board[cell].Main == kind.Main && !board.IsFrame(cell))
        {
            board.Clear(cell);
        }
    }
}
