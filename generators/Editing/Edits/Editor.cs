using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

/// <summary>
/// The edits that can be made to a board. They go by the roles of its tiles and may be wrong, so what comes of them
/// must be played. One that finds no room does nothing. This part has what the others are built of.
/// </summary>
/// <param name="board">The board, which is changed.</param>
/// <param name="random">The dice.</param>
/// <param name="randomness">From 0 to 1, how far to stray from the likeliest choice.</param>
internal sealed partial class Editor(Board board, Random random, double randomness = 0)
{
    // How many random places an edit tries before it gives up.
    private const int Tries = 30;

    // Bounds the work on a level that asks for hundreds of keys or tunnels.
    private const int MostOfAKind = 40;

    // Enough that the avatar seldom returns to the cell that it came from.
    private const double StartRandomness = 0.3;

    private readonly Palette palette = board.Palette;
    private readonly Grid grid = board.Grid with { Symmetry = Symmetry.None };

    /// <summary>The grid under the symmetry that the board nearly has, which edits of groups and walls keep.</summary>
    private Grid Mirrored => grid with { Symmetry = board.NearestSymmetry() };

    /// <summary>Any one edit of things or walls. Those that are listed twice are twice as likely.</summary>
    public void Vary() => OneOf(
        () => Rearrange(AnyKind), () => Rearrange(AnyKind), AddNewKind, () => AddMore(AnyKind),
        () => RemoveGroup(AnyKind), ShiftGroup, ShiftGroup, MoveStart,
        AddWall, AddWall, CutDoorway, Mirror, RedrawWalls);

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

    /// <summary>Adds so many of a tile: mostly where it suits, and now and then or for lack of room anywhere.</summary>
    public void Add(Tile tile, int count = 1)
    {
        for (count = Math.Min(count, MostOfAKind); count > 0; count--)
        {
            var motifs = random.Chance(randomness) ? [Motif.Near, Motif.Loose, Motif.Beside] : MotifsOf(tile);
            if (!AddFeature(tile, random.Pick(motifs), 1) && SpareCells() is [_, ..] cells)
            {
                board[random.Pick(cells)] = tile;
            }
        }
    }

    public void MoveStart() => MoveStart(StartRandomness);

    /// <summary>Starts the avatar elsewhere, with a randomness of its own.</summary>
    public void MoveStart(double randomness)
    {
        if (board[board.Start] is { Role: Role.Avatar } avatar && !board.IsLocked(board.Start))
        {
            board.Clear(board.Start);
            AddAvatar(avatar, randomness);
        }
    }

    private static bool AnyKind(Tile tile) => true;

    private static bool Try(Func<bool> edit) => Enumerable.Range(0, Tries).Any(_ => edit());

    private static int[] WithImages(Grid mirrored, IEnumerable<int> cells) =>
        [.. cells.SelectMany(mirrored.Images).Distinct()];

    /// <summary>Adds an avatar: in the largest open space, away from danger and from the exit.</summary>
    private void AddAvatar(Tile avatar, double randomness)
    {
        // In points, of which chance adds a half at least, and at full randomness enough to outweigh all the rest.
        const double LeastLuck = 0.5, MostLuck = 12;
        const double LargestSpace = 4, FurthestFromExit = 4, OnPlainGround = 1.5, StepFromDanger = 0.3;
        const int SafeDistance = 8;

        // An avatar that falls must start on a wall, and one on a rail at the middle of its own side.
        const double OnAWall = 8, StepTowardsHome = 3, StepFromMiddle = 0.3;

        var dangers = board.Walk(board.CellsOf(tile => tile.IsDangerous && !tile.IsObstacle));
        var exits = board.Walk(board.CellsOf(tile => tile.Role == Role.Exit));
        var spaces = new int[grid.Count];
        foreach (var space in grid.Graph(cell => !board.IsShut(cell)).Regions(grid.Cells))
        {
            Array.ForEach(space, member => spaces[member] = space.Length);
        }

        var across = grid.Width + grid.Height;
        double OnTheRail(int cell) =>
            StepTowardsHome * grid.Along(cell, palette.Flow) - StepFromMiddle * grid.Gap(cell, grid.Middle);
        double Appeal(int cell) => LargestSpace * spaces[cell] / grid.Count
            + StepFromDanger * Math.Min(dangers.Distances[cell], SafeDistance)
            + FurthestFromExit * Math.Min(exits.Distances[cell], across) / across
            + (board[cell] == palette.Ground ? OnPlainGround : 0)
            + board.Prominence(cell) / 2
            + (palette.Rail.IsNone ? 0 : OnTheRail(cell))
            + (palette.HasGravity && board.IsWall(grid.Next(cell, Step.Down)) ? OnAWall : 0)
            + (LeastLuck + MostLuck * randomness) * random.NextDouble();
        if (SpareCells() is [_, ..] cells)
        {
            board[cells.MaxBy(Appeal)] = avatar;
        }
    }

    /// <summary>The motifs that suit a tile on this board, without those that rebuild the level round it.</summary>
    private Motif[] MotifsOf(Tile tile)
    {
        var layout = palette.HasGravity ? Layout.Platforms : board.InnerWalls() is [] ? Layout.Field : Layout.Rooms;
        var suited = board.Catalogue.Habits.MotifsOf(tile, layout);
        return [.. suited.Except([Motif.Gate, Motif.Warp, Motif.Lane, Motif.Fill]).DefaultIfEmpty(Motif.Spots)];
    }

    /// <summary>Adds about so many of a tile as the designer would, and says whether there was room for any.</summary>
    private bool AddFeature(Tile tile, Motif motif, int count, Symmetry symmetry = Symmetry.None)
    {
        var site = Site.Of(board, symmetry);

        // A lorry goes on a road that is there already, and nothing else does.
        var hasRoad = tile.Underlay is not null && board.Editable(other => other == tile.Underlay).Length > 0;
        site.Reserved.UnionWith(board.CellsOf(other => hasRoad ? other != tile.Underlay : board.IsRoad(other)));

        var before = site.Copy();
        new FeaturePlacer(site, new Feature(tile, motif, count, random.Next()), keepsSymmetry: false).Place();
        int[] built = [.. grid.Cells.Where(cell => site[cell] != before[cell] && !board.IsLocked(cell))];

        // The designer pairs sockets with all pieces, and lays roads, whatever number it is asked for.
        var isExact = (count == 1 && motif != Motif.Gate) || tile.Role == Role.Socket;
        built = isExact ? [.. built.Where(cell => site[cell] == tile).Take(count)] : built;
        Array.ForEach(built, cell => board[cell] = site[cell]);
        return built.Length > 0;
    }

    /// <summary>The floor, or if there is none, the cells of what the game can do without.</summary>
    private int[] SpareCells() => board.Editable(Board.IsFloor) is [_, ..] floor
        ? floor
        : board.Editable(tile => tile.Role != Role.Avatar && !tile.IsCore);
}
