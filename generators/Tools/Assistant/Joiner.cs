using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Puts things on a board where the designer would.</summary>
internal static class Joiner
{
    /// <summary>The motifs that suit a tile on this board, without those that rebuild the level round it.</summary>
    public static Motif[] MotifsOf(Board board, Tile tile)
    {
        var innerWalls = board.Grid.Cells.Count(cell => board.IsWall(cell) && !board.IsFrame(cell));
        var layout = board.Palette.HasGravity ? Layout.Platforms : innerWalls == 0 ? Layout.Field : Layout.Rooms;
        return [.. board.Catalogue.Habits.MotifsOf(tile, layout).Except([Motif.Gate, Motif.Warp, Motif.Lane, Motif.Fill]).DefaultIfEmpty(Motif.Spots)];
    }

    /// <summary>Adds about <paramref name="count"/> of a tile in a motif, and returns how many cells that changed.</summary>
    public static int Furnish(Board board, Tile tile, Motif motif, int count, Random random, Symmetry symmetry = Symmetry.None)
    {
        var site = board.ToSite(symmetry);

        // A lorry goes on a road that is there already, and nothing else does.
        var hasRoad = tile.Underlay is not null && board.Loose(other => other == tile.Underlay).Length > 0;
        site.Reserved.UnionWith(board.CellsOf(other => hasRoad ? other != tile.Underlay : board.IsRoad(other)));

        Tile[] before = [.. board.Grid.Cells.Select(cell => site[cell])];
        new Furnisher(site, new Feature(tile, motif, count, random.Next()), keepsSymmetry: false).Place();
        int[] built = [.. board.Grid.Cells.Where(cell => site[cell] != before[cell] && !board.IsLocked(cell))];

        // The designer pairs sockets with all pieces, and lays roads, whatever number it is asked for.
        var isExact = (count == 1 && motif != Motif.Gate) || tile.Role == Role.Socket;
        built = isExact ? [.. built.Where(cell => site[cell] == tile).Take(count)] : built;
        Array.ForEach(built, cell => board.Put(cell, site[cell]));
        return built.Length;
    }

    /// <summary>Adds one of a tile: mostly where it suits, and now and then or for lack of room anywhere.</summary>
    public static void Add(Board board, Tile tile, Random random, double whim)
    {
        var suited = random.NextDouble() < whim ? [Motif.Near, Motif.Loose, Motif.Beside] : MotifsOf(board, tile);
        if (Furnish(board, tile, random.Pick(suited), 1, random) == 0 && Room(board) is [_, ..] cells)
        {
            board.Put(random.Pick(cells), tile);
        }
    }

    /// <summary>Adds an avatar: in the largest open space, away from danger and from the exit.</summary>
    public static void AddAvatar(Board board, Tile avatar, Random random, double whim)
    {
        var (grid, palette, site) = (board.Grid, board.Palette, board.ToSite(Symmetry.None));
        var dangers = site.Walk(board.CellsOf(tile => tile.IsDangerous && !tile.IsObstacle));
        var goals = site.Walk(board.CellsOf(tile => tile.Role == Role.Exit));
        var spaces = new int[grid.Count];
        foreach (var space in grid.Graph(cell => !site.IsShut(cell)).Regions(grid.Cells))
        {
            Array.ForEach(space, member => spaces[member] = space.Length);
        }

        double Appeal(int cell) => 4.0 * spaces[cell] / grid.Count + 0.3 * Math.Min(dangers.Distances[cell], 8)
            + 4.0 * Math.Min(goals.Distances[cell], grid.Width + grid.Height) / (grid.Width + grid.Height)
            + (board[cell] == palette.Ground ? 1.5 : 0) + site.Prominence(cell) / 2
            + (palette.Rail.IsNone ? 0 : 3 * grid.Along(cell, palette.Flow) - 0.3 * grid.Gap(cell, grid.Middle))
            + (palette.HasGravity && grid.Next(cell, Step.Down) is not Grid.Outside and var below && board.IsWall(below) ? 8 : 0);
        if (Room(board) is [_, ..] cells)
        {
            board.Put(cells.MaxBy(cell => Appeal(cell) + (0.5 + 12 * whim) * random.NextDouble()), avatar);
        }
    }

    private static int[] Room(Board board) =>
        board.Loose(Board.IsFloor) is [_, ..] free ? free : board.Loose(tile => tile.Role != Role.Avatar && !tile.IsCore);
}
