using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Changes that may make a board winnable. They go by the roles of its tiles and may be wrong or too many: the solver decides.</summary>
/// <param name="board">The board, which is changed.</param>
/// <param name="random">The dice.</param>
/// <param name="whim">From 0 to 1, how far to stray from the likeliest choice.</param>
internal sealed class Remedies(Board board, Random random, double whim)
{
    private const int MostOfAKind = 40;

    private readonly Palette palette = board.Palette;
    private readonly Grid grid = board.Grid;

    /// <summary>Gives each player one avatar, and sees that no count of sprites ends the game at once.</summary>
    public void Essentials()
    {
        var players = palette.Avatars;
        int[] ranked = [.. board.Avatars.OrderBy(cell => !board.IsLocked(cell)).ThenBy(cell => board[cell] != board.Was(cell)).ThenBy(_ => random.Next())];
        int[] kept = [.. ranked.Where(cell => board[cell].Sprites.Count(palette.Rules.IsAvatar) == 1).DistinctBy(cell => board[cell].Main).Take(players.Count)];
        board.Clear(ranked.Except(kept));
        foreach (var avatar in players.Where(avatar => kept.All(cell => board[cell].Main != avatar.Main)).Take(players.Count - kept.Length))
        {
            Joiner.AddAvatar(board, avatar, random, whim);
        }

        for (var tries = 0; tries < MostOfAKind && board.Catalogue.Game.Analyzer.FindEnding(board.CountOf) is { } ending; tries++)
        {
            bool IsCounted(Tile tile) => tile.Role != Role.Avatar && tile.Sprites.Any(ending.Counted.Contains);
            if (!ending.EndsAboveLimit && palette.Tiles.Where(IsCounted).ToList() is [_, ..] lacking)
            {
                Joiner.Add(board, random.Pick(lacking), random, whim);
            }
            else
            {
                board.Clear(Some(board.Loose(IsCounted), 1));
            }
        }
    }

    /// <summary>Adds the keys, pieces, sockets and arrivals that things on the board lack.</summary>
    public void Supply()
    {
        foreach (var kind in board.Kinds.ToList())
        {
            if (kind.IsLocked && !kind.Keys.Any(need => board.CountOf(need.Key) >= need.Count))
            {
                var need = kind.Keys.MinBy(need => need.Count - board.CountOf(need.Key) + 4 * whim * random.NextDouble());
                Add(need.Key, need.Count - board.CountOf(need.Key));
            }

            if (kind is { Role: Role.Socket or Role.Teleport, Partners: [_, ..] })
            {
                Add(random.Pick(kind.Partners), (kind is { Role: Role.Socket, IsTarget: true } ? board.CountOf(kind) : 1) - kind.Partners.Sum(board.CountOf));
            }
        }

        foreach (var socket in palette.With(Role.Socket, Role.Exit).Where(tile => tile.IsCore && board.CountOf(tile) == 0))
        {
            var isNeeded = socket.Role == Role.Exit ? board.Kinds.All(kind => kind.Role != Role.Exit) : socket.Partners.Any(piece => board.CountOf(piece) > 0);
            Add(socket, isNeeded ? 1 : 0);
        }
    }

    /// <summary>Adds one or two of some of the things that the end of the game depends on, above all of those that are absent.</summary>
    public void Stock()
    {
        foreach (var tile in palette.Tiles.Where(tile => IsUseful(tile) && random.Next(board.CountOf(tile) == 0 ? 1 : 2) == 0))
        {
            Add(tile, random.Next(1, 3));
        }
    }

    /// <summary>Opens the ways to keys, and then to all else that a win may need, through as few obstacles as can be.</summary>
    public void Dig()
    {
        var (shunsPieces, shunsBreakables) = (random.NextDouble() < whim, random.NextDouble() < whim);
        bool Bars(Tile tile) => tile.Role switch
        {
            Role.Door => false,
            Role.Piece => shunsPieces && !tile.IsCore,
            Role.Breakable => shunsBreakables || tile == palette.Wall,
            _ => (tile.IsObstacle || tile == palette.Wall) && !tile.IsTarget,
        };

        if (palette.Rail.IsNone)
        {
            Tunnel(board.CellsOf(tile => tile.Role == Role.Key), tile => Bars(tile) || (tile.Role is Role.Door or Role.Exit && board.CountOf(tile) == 1));
            Tunnel(board.CellsOf(tile => tile.IsTarget || (tile.IsCore && tile.Role is Role.Exit or Role.Piece or Role.Socket)), Bars);
        }
    }

    /// <summary>Removes the dangers within so many tiles of the start.</summary>
    public void Calm(int range) =>
        ClearButOneTarget(board.Loose(tile => tile.IsDangerous && !tile.IsFiller).Where(cell => grid.Gap(cell, board.Start) <= range));

    /// <summary>Removes the obstacles within so many tiles of the start or of anything that a win may need.</summary>
    public void Level(int range)
    {
        int[] sights = [board.Start, .. Some(board.CellsOf(tile => tile.IsCore && !tile.IsFiller), MostOfAKind)];
        bool IsInTheWay(int cell) => sights.Any(sight => grid.Gap(cell, sight) <= range) && (!palette.HasGravity || grid.Y(cell) <= grid.Y(board.Start));
        board.Clear(board.Loose(tile => (tile.IsObstacle || tile == palette.Wall || tile.Role == Role.Piece) && !tile.IsCore).Where(IsInTheWay));
    }

    /// <summary>Where the avatar falls, lays a floor from side to side under its start.</summary>
    public void Pave()
    {
        if (palette is { HasGravity: true, Wall: { } wall } && grid.Next(board.Start, Step.Down) is not Grid.Outside and var below)
        {
            foreach (var cell in grid.Box(0, grid.Y(below), grid.Width, 1).Where(cell => !board.IsWall(cell) && !board[cell].IsCore))
            {
                board.Put(cell, wall);
            }
        }
    }

    /// <summary>Leaves one of the things that must all be gone for a win.</summary>
    public void Thin() => ClearButOneTarget(board.Loose(tile => tile.IsTarget));

    /// <summary>Starts the avatar elsewhere.</summary>
    public void Restart()
    {
        if (board[board.Start] is { Role: Role.Avatar } avatar && !board.IsLocked(board.Start))
        {
            board.Clear(board.Start);
            Joiner.AddAvatar(board, avatar, random, whim);
        }
    }

    /// <summary>Changes one tile: adds something useful, or removes something that is likeliest to be near these cells.</summary>
    public void Guess(IReadOnlyList<int> clues)
    {
        var things = board.Loose(tile => !Board.IsFloor(tile) && tile.Role != Role.Avatar);
        if (random.Next(3) == 0 && palette.Tiles.Where(IsUseful).ToList() is [_, ..] useful)
        {
            Joiner.Add(board, random.Pick(useful), random, whim);
        }
        else if (things.Length > 0)
        {
            var clue = random.Pick([board.Start, .. clues]);
            board.Clear(things.MinBy(cell => (1 + grid.Gap(cell, clue)) * random.NextDouble()));
        }
    }

    private static bool IsUseful(Tile tile) =>
        (tile.IsCore || tile.Role is Role.Key or Role.Arrival or Role.Piece or Role.Loot) && !tile.IsTarget && !tile.IsFiller;

    private IEnumerable<int> Some(int[] cells, int count) => cells.OrderBy(_ => random.Next()).Take(count);

    private void Add(Tile tile, int count)
    {
        for (count = Math.Min(count, MostOfAKind); count > 0; count--)
        {
            Joiner.Add(board, tile, random, whim);
        }
    }

    private void ClearButOneTarget(IEnumerable<int> cells)
    {
        List<int> doomed = [.. cells];
        if (board.CellsOf(tile => tile.IsTarget) is [_, ..] targets && targets.All(doomed.Contains))
        {
            var walk = board.Walk();
            doomed.Remove(targets.MinBy(cell => Math.Min(walk.Distances[cell], grid.Count) * (1 + 4 * whim * random.NextDouble())));
        }

        board.Clear(doomed);
    }

    private void Tunnel(int[] goals, Func<Tile, bool> bars)
    {
        for (var tunnels = 0; tunnels < MostOfAKind; tunnels++)
        {
            var (cameFrom, costs) = WaysThrough(bars);
            if (goals.Where(goal => costs[goal] is >= 1 and < double.PositiveInfinity).OrderBy(goal => costs[goal]).ToList() is not [var nearest, ..])
            {
                return;
            }

            for (var cell = nearest; cell != CheapestWays.None; cell = cameFrom[cell])
            {
                board.Clear(bars(board[cell]) ? [cell] : []);
            }
        }
    }

    /// <summary>The cheapest ways from the start, on which an obstacle costs at least 1 and the longest walk less than that.</summary>
    private (int[] CameFrom, double[] Costs) WaysThrough(Func<Tile, bool> bars)
    {
        IEnumerable<int> Exits(Tile tile) =>
            tile.Role == Role.Teleport ? board.CellsOf(other => tile.Partners.Any(partner => partner.Main == other.Main)) : [];

        // Only walls are dug where they will do, so that doors and hazards keep their purpose.
        double TollOf(int cell) => !bars(board[cell]) ? 0.5 / grid.Count
            : board.IsLocked(cell) || board.IsFrame(cell) ? double.PositiveInfinity
            : (board.IsWall(cell) ? 1 : 1.1) + 0.6 * whim * random.NextDouble();

        var graph = grid.Graph(_ => true).WithMoves(cell => grid.Neighbours(cell, Step.Sides).Concat(Exits(board[cell])));
        double[] costs = [.. Enumerable.Repeat(double.PositiveInfinity, grid.Count)];
        costs[board.Start] = 0;
        return (CheapestWays.Spread(graph, costs, TollOf), costs);
    }
}
