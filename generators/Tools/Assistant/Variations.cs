using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Edits of the kind that a designer makes: whole runs, groups and rooms, under the board's symmetry. One that finds no room does nothing.</summary>
/// <param name="board">The board, which is changed.</param>
/// <param name="random">The dice.</param>
internal sealed class Variations(Board board, Random random)
{
    private const int Tries = 30, LongestRun = 6, LargestGroup = 12;

    private static readonly Layout[] Indoors = [Layout.Arena, Layout.Rooms, Layout.Halls, Layout.Cave, Layout.Keep];

    private readonly Palette palette = board.Palette;
    private readonly Grid grid = board.Grid with { Symmetry = Looks.SymmetryOf(board) };

    private Tile? Barrier => palette.Rail.IsNone ? palette.Wall : null;

    /// <summary>Any one edit.</summary>
    public void Any() =>
        OneOf(Rearrange, Rearrange, Introduce, () => More(_ => true), () => Fewer(_ => true), Shift, Shift, MoveStart, Build, Build, Breach, Mirror, Rebuild);

    /// <summary>Makes one of some edits, and goes on to another if that changes nothing.</summary>
    public void OneOf(params Action[] edits)
    {
        var before = board.Copy();
        random.Shuffle(edits);
        foreach (var edit in edits.TakeWhile(_ => board.DifferenceFrom(before) == 0))
        {
            edit();
        }
    }

    /// <summary>Lays all things of one kind out anew.</summary>
    public void Rearrange() => Rearrange(_ => true);

    public void Rearrange(Func<Tile, bool> isWanted)
    {
        if (PickKind(tile => isWanted(tile) && tile.Role is not (Role.Door or Role.Traffic)) is { } kind)
        {
            var cells = board.Loose(tile => tile == kind);
            cells = cells.Length >= LargestGroup ? GroupAt(random.Pick(cells)) : cells;
            board.Clear(cells);
            Furnish(kind, cells.Length);
        }
    }

    /// <summary>Brings in a kind of thing that the board lacks, with its keys or partners.</summary>
    public void Introduce()
    {
        if (palette.Tiles.Where(tile => IsThing(tile) && tile.Role != Role.Arrival && board.CountOf(tile) == 0).ToList() is [_, ..] absent)
        {
            var tile = random.Pick(absent);
            var count = tile.IsUnique || tile.Role is Role.Exit or Role.Teleport or Role.Nest ? 1
                : tile.Moves || tile.IsCore ? random.Next(1, 3) : random.Next(2, 7);
            _ = tile.Role == Role.Door ? Joiner.Furnish(board, tile, Motif.Gate, 1, random) : Furnish(tile, count);
            new Remedies(board, random, 0).Supply();
        }
    }

    public void More(Func<Tile, bool> isWanted)
    {
        if (PickKind(tile => isWanted(tile) && !tile.IsUnique
            && tile.Role is not (Role.Exit or Role.Door or Role.Key or Role.Teleport or Role.Arrival)) is { } kind)
        {
            Furnish(kind, kind.Moves || kind.Role is Role.Piece or Role.Socket or Role.Nest or Role.Cannon ? random.Next(1, 3) : random.Next(2, 6));
            new Remedies(board, random, 0).Supply();
        }
    }

    /// <summary>Removes a group and its images, but never the last of a kind.</summary>
    public void Fewer(Func<Tile, bool> isWanted)
    {
        if (PickKind(isWanted) is { } kind
            && WithImages(GroupAt(random.Pick(board.Loose(tile => tile == kind)))).Where(cell => board[cell] == kind) is var cells)
        {
            board.Clear(cells.Take(board.CountOf(kind) - 1));
        }
    }

    /// <summary>Moves a group of like tiles a few cells.</summary>
    public void Shift() => Try(() =>
    {
        if (board.Loose(tile => IsThing(tile) || tile == palette.Wall) is not [_, ..] cells)
        {
            return true;
        }

        var member = random.Pick(cells);
        var (group, tile, isAlongRow) = (GroupAt(member), board[member], palette.HasGravity || board[member].Motion.Heading.X != 0);
        var step = random.Pick(isAlongRow ? [Step.Left, Step.Right] : Step.Sides) * random.Next(1, 5);
        int[] places = [.. group.Select(cell => grid.Next(cell, step))];
        bool Fits(int cell) => group.Contains(cell) || (tile.Underlay is null ? board.IsFree(cell) : cell != Grid.Outside && board[cell] == tile.Underlay);
        if (group.Length == 0 || !places.All(cell => Fits(cell) && !board.IsLocked(cell)))
        {
            return false;
        }

        board.Clear(group);
        Array.ForEach(places, cell => board.Put(cell, tile));
        return true;
    });

    public void MoveStart() => new Remedies(board, random, 0.3).Restart();

    /// <summary>Raises a straight wall that grows out of another or stands well clear, and shuts nothing off.</summary>
    public void Build() => Try(() =>
    {
        if (Barrier is not { } wall || board.Loose(Board.IsFloor) is not [_, ..] free)
        {
            return true;
        }

        if (palette.HasGravity)
        {
            return Joiner.Furnish(board, wall, Motif.Runs, 3, random) > 0;
        }

        var (first, step) = (random.Pick(free), random.Pick(Step.Sides));
        int[] run = [.. grid.Ray(first, step).Prepend(first).TakeWhile(board.IsFree).Take(random.Next(2, LongestRun + 1))], cells = WithImages(run);
        bool IsWall(int cell) => cell != Grid.Outside && board.IsWall(cell);
        var hugsWall = run.Any(cell => IsWall(grid.Next(cell, step.Across)) || IsWall(grid.Next(cell, -step.Across)));
        var isRooted = IsWall(grid.Next(first, -step)) || !run.SelectMany(cell => grid.Neighbours(cell, Step.Around)).Any(IsWall);
        if (run.Length < 2 || hugsWall || !isRooted || !cells.All(board.IsFree) || !board.ToSite(Symmetry.None).StaysConnectedWithout(cells))
        {
            return false;
        }

        Array.ForEach(cells, cell => board.Put(cell, wall));
        return true;
    });

    /// <summary>Cuts a doorway straight through a wall.</summary>
    public void Breach() => Breach(board.CellsOf(Board.IsFloor));

    /// <summary>Opens a dead end into a loop, or else fills it in.</summary>
    public void Loop()
    {
        if (Looks.DeadEnds(board) is [_, ..] ends && random.Pick(ends) is var end && !Breach([end]) && Barrier is { } wall)
        {
            Array.ForEach(WithImages([end]).Where(board.IsFree).ToArray(), cell => board.Put(cell, wall));
        }
    }

    /// <summary>Makes one half of the walls, or of one kind of thing, the image of the other.</summary>
    public void Mirror()
    {
        var hasDirection = palette.HasGravity || !palette.Rail.IsNone || board.Kinds.Any(board.IsRoad);
        var mirror = grid with
        {
            Symmetry = hasDirection ? (palette.Rail.Y == 0 ? Symmetry.Horizontal : Symmetry.Vertical)
                : grid.Symmetry is Symmetry.None or Symmetry.Both || random.Next(3) == 0 ? random.Pick(Looks.Mirrors)
                : grid.Symmetry,
        };
        var kind = random.Next(2) == 0 ? palette.Wall : PickKind(tile => tile.Role is not (Role.Exit or Role.Key or Role.Traffic) && !tile.IsUnique);
        var keepsFirst = random.Next(2) == 0;
        foreach (var cell in kind is null ? [] : grid.Cells)
        {
            if (mirror.Images(cell)[1] is var image && cell < image == keepsFirst && !board.IsFrame(cell))
            {
                Match(image, kind!, board[cell].Main == kind!.Main);
            }
        }
    }

    /// <summary>Replaces the walls of one side with walls that the designer draws.</summary>
    public void Rebuild()
    {
        if (Barrier is { } wall && !palette.HasGravity
            && Math.Min(grid.Width, grid.Height) > Brief.LeastSide + 1 && Math.Max(grid.Width, grid.Height) < Brief.MostSide)
        {
            var (walls, side) = (Terrain.Draw(random.Pick(Indoors), grid, random.NextDouble(), random), random.Pick(Step.Sides));
            var depth = grid.Length(side) * random.Next(3, 6) / 10;
            foreach (var cell in WithImages(grid.Cells.Where(cell => grid.Along(cell, side) <= depth)))
            {
                Match(cell, wall, walls[cell]);
            }

            new Remedies(board, random, 0).Dig();
        }
    }

    private bool IsThing(Tile tile) =>
        !Board.IsFloor(tile) && !tile.IsFiller && !board.IsRoad(tile) && tile.Role != Role.Avatar && tile.Main != palette.Wall?.Main;

    private Tile? PickKind(Func<Tile, bool> isWanted) =>
        board.Loose(tile => IsThing(tile) && isWanted(tile)).Select(cell => board[cell]).Distinct().ToList() is [_, ..] kinds ? random.Pick(kinds) : null;

    private int Furnish(Tile tile, int count) => Joiner.Furnish(board, tile, random.Pick(Joiner.MotifsOf(board, tile)), count, random, grid.Symmetry);

    private int[] WithImages(IEnumerable<int> cells) => [.. cells.SelectMany(grid.Images).Distinct()];

    /// <summary>The like tiles that are joined to a cell; none if they are so many that they are the landscape.</summary>
    private int[] GroupAt(int cell) =>
        grid.Walk(other => board[other] == board[cell] && !board.IsLocked(other) && !board.IsFrame(other), cell).Reached is { Length: < LargestGroup } group
            ? [.. group]
            : [];

    private void Match(int cell, Tile kind, bool isWanted)
    {
        if (isWanted && board.IsFree(cell))
        {
            board.Put(cell, kind);
        }
        else if (!isWanted && board[cell].Main == kind.Main && !board.IsFrame(cell))
        {
            board.Clear(cell);
        }
    }

    private bool Breach(int[] sills) => sills.Length > 0 && !palette.HasGravity && Try(() =>
    {
        var (sill, step) = (random.Pick(sills), random.Pick(Step.Sides));
        int[] cut = [.. grid.Ray(sill, step).TakeWhile(board.IsWall)];
        var isDoorway = cut.Length is > 0 and <= 3 && grid.Next(cut[^1], step) is not Grid.Outside and var beyond && !board[beyond].IsObstacle
            && cut.All(cell => grid.Neighbours(cell, [step.Across, -step.Across]).All(board.IsWall));
        if (isDoorway && WithImages(cut).Where(board.IsWall).ToList() is var cells && !cells.Exists(cell => board.IsLocked(cell) || board.IsFrame(cell)))
        {
            board.Clear(cells);
            return true;
        }

        return false;
    });

    private static bool Try(Func<bool> edit) => Enumerable.Range(0, Tries).Any(_ => edit());
}
