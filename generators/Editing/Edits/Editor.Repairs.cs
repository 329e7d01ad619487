using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Designing;

// Edits that may make a board winnable.
internal sealed partial class Editor
{
    // At full randomness, a choice may be this many keys, or times as far, worse than the best.
    private const double MostDetour = 4;

    // What digging through an obstacle costs. Walls are dug where they will do, so that doors and hazards keep their
    // purpose, and even the longest walk costs less than one wall.
    private const double WallToll = 1, ThingToll = 1.1, MostRandomToll = 0.6, LongestWalkToll = 0.5;

    /// <summary>Gives each player one avatar, and sees that no count of sprites ends the game at once.</summary>
    public void MendEssentials()
    {
        MendAvatars();
        var analyzer = board.Catalogue.Game.Analyzer;
        for (var tries = 0; tries < MostOfAKind && analyzer.FindEnding(board.CountOf) is { } ending; tries++)
        {
            bool IsCounted(Tile tile) => tile.Role != Role.Avatar && tile.Sprites.Any(ending.Counted.Contains);
            if (!ending.EndsAboveLimit && random.PickIfAny(palette.Tiles.Where(IsCounted)) is { } lacking)
            {
                Add(lacking);
            }
            else
            {
                board.Clear(random.Sample(board.Editable(IsCounted), 1));
            }
        }
    }

    /// <summary>Adds the keys, pieces, sockets, arrivals and exits that things on the board lack.</summary>
    public void AddCounterparts()
    {
        int Lacking(KeyNeed need) => need.Count - board.CountLike(need.Key);
        foreach (var kind in board.Kinds.ToList())
        {
            if (kind.IsLocked && kind.Keys.All(need => Lacking(need) > 0))
            {
                var need = kind.Keys.MinBy(need => Lacking(need) + MostDetour * randomness * random.NextDouble());
                Add(need.Key, Lacking(need));
            }

            if (kind is { Role: Role.Socket or Role.Teleport, Partners: [_, ..] })
            {
                var needed = kind is { Role: Role.Socket, IsTarget: true } ? board.CountLike(kind) : 1;
                Add(random.Pick(kind.Partners), needed - kind.Partners.Sum(board.CountLike));
            }
        }

        bool IsNeeded(Tile goal) => goal.Role == Role.Exit
            ? board.Kinds.All(kind => kind.Role != Role.Exit)
            : board.CountLike(goal) == 0 && goal.Partners.Any(piece => board.CountLike(piece) > 0);
        foreach (var goal in palette.With(Role.Socket, Role.Exit).Where(goal => goal.IsCore && IsNeeded(goal)))
        {
            Add(goal);
        }
    }

    /// <summary>Adds one or two of each useful thing that is absent, and of half of the others.</summary>
    public void AddUsefulThings()
    {
        bool IsWanted(Tile tile) => random.OneIn(board.CountLike(tile) == 0 ? 1 : 2);
        foreach (var tile in palette.Tiles.Where(IsUseful).Where(IsWanted))
        {
            Add(tile, random.Between(1, MostWeighty));
        }
    }

    /// <summary>Opens the ways to keys, and then to all else that a win needs, through the fewest obstacles.</summary>
    public void DigWays()
    {
        var (shunsPieces, shunsBreakables) = (random.Chance(randomness), random.Chance(randomness));
        bool Bars(Tile tile) => tile.Role switch
        {
            Role.Door => false,
            Role.Piece => shunsPieces && !tile.IsCore,
            Role.Breakable => shunsBreakables || tile == palette.Wall,
            _ => (tile.IsObstacle || tile == palette.Wall) && !tile.IsTarget,
        };

        bool IsTheOnlyDoor(Tile tile) => tile.Role is Role.Door or Role.Exit && board.CountLike(tile) == 1;
        static bool IsGoal(Tile tile) =>
            tile.IsTarget || (tile.IsCore && tile.Role is Role.Exit or Role.Piece or Role.Socket);
        if (palette.Rail.IsNone)
        {
            DigTo(board.CellsOf(tile => tile.Role == Role.Key), tile => Bars(tile) || IsTheOnlyDoor(tile));
            DigTo(board.CellsOf(IsGoal), Bars);
        }
    }

    /// <summary>Removes the dangers within so many tiles of the start.</summary>
    public void ClearDangers(int range)
    {
        var (start, dangers) = (board.Start, board.Editable(tile => tile.IsDangerous && !tile.IsFiller));
        ClearButOneTarget([.. dangers.Where(cell => grid.Gap(cell, start) <= range)]);
    }

    /// <summary>Removes the obstacles within so many tiles of the start or of anything that a win may need.</summary>
    public void ClearObstacles(int range)
    {
        var needed = board.CellsOf(tile => tile.IsCore && !tile.IsFiller);
        int[] sights = [board.Start, .. random.Sample(needed, MostOfAKind)];
        var lowestRow = palette.HasGravity ? grid.Y(board.Start) : grid.Height;
        bool IsObstacle(Tile tile) =>
            !tile.IsCore && (tile.IsObstacle || tile == palette.Wall || tile.Role == Role.Piece);
        bool IsInTheWay(int cell) => grid.Y(cell) <= lowestRow && sights.Any(sight => grid.Gap(cell, sight) <= range);
        board.Clear(board.Editable(IsObstacle).Where(IsInTheWay));
    }

    /// <summary>Where the avatar falls, lays a floor from side to side under its start.</summary>
    public void LayFloor()
    {
        if (palette is { HasGravity: true, Wall: { } wall })
        {
            var row = grid.Box(0, grid.Y(board.Start) + 1, grid.Width, 1);
            board.Fill(row.Where(cell => !board.IsWall(cell) && !board[cell].IsCore), wall);
        }
    }

    /// <summary>Leaves one of the things that must all be gone for a win.</summary>
    public void LeaveOneTarget() => ClearButOneTarget([.. board.Editable(tile => tile.IsTarget)]);

    /// <summary>Adds something useful or, more often, removes something: likeliest near the start or a clue.</summary>
    public void GuessOneTile(IReadOnlyList<int> clues)
    {
        if (random.OneIn(3) && random.PickIfAny(palette.Tiles.Where(IsUseful)) is { } useful)
        {
            Add(useful);
        }
        else if (board.Editable(tile => !Board.IsFloor(tile) && tile.Role != Role.Avatar) is [_, ..] things)
        {
            var clue = random.Pick([board.Start, .. clues]);
            board.Clear(things.MinBy(cell => (1 + grid.Gap(cell, clue)) * random.NextDouble()));
        }
    }

    private static bool IsUseful(Tile tile) => !tile.IsTarget && !tile.IsFiller
        && (tile.IsCore || tile.Role is Role.Key or Role.Arrival or Role.Piece or Role.Loot);

    /// <summary>Of too many avatars, the locked ones stay, and then those that the board began with.</summary>
    private void MendAvatars()
    {
        var ranked = board.Avatars.OrderBy(cell => !board.IsLocked(cell))
            .ThenBy(cell => board[cell] != board.Was(cell))
            .ThenBy(_ => random.Next())
            .ToArray();
        var kept = ranked.Where(cell => board[cell].Sprites.Count(palette.IsAvatar) == 1)
            .DistinctBy(cell => board[cell].Main)
            .Take(palette.Avatars.Count)
            .ToArray();
        board.Clear(ranked.Except(kept));
        var absent = palette.Avatars.Where(avatar => kept.All(cell => board[cell].Main != avatar.Main));
        foreach (var avatar in absent.Take(palette.Avatars.Count - kept.Length))
        {
            AddAvatar(avatar, randomness);
        }
    }

    /// <summary>Spares a near target if all would go, since the game would be over at once.</summary>
    private void ClearButOneTarget(List<int> cells)
    {
        if (board.CellsOf(tile => tile.IsTarget) is [_, ..] targets && targets.All(cells.Contains))
        {
            var walk = board.Walk([.. board.Entrances]);
            cells.Remove(targets.MinBy(cell =>
                Math.Min(walk.Distances[cell], grid.Count) * (1 + MostDetour * randomness * random.NextDouble())));
        }

        board.Clear(cells);
    }

    private void DigTo(int[] goals, Func<Tile, bool> bars)
    {
        for (var tunnels = 0; tunnels < MostOfAKind; tunnels++)
        {
            var (cameFrom, costs) = WaysThrough(bars);
            int[] barred = [.. goals.Where(goal => costs[goal] is >= WallToll and < double.PositiveInfinity)];
            if (barred.Length == 0)
            {
                return;
            }

            for (var cell = barred.MinBy(goal => costs[goal]); cell != CheapestWays.None; cell = cameFrom[cell])
            {
                board.Clear(bars(board[cell]) ? [cell] : []);
            }
        }
    }

    /// <summary>The cheapest ways from the start, through obstacles and teleports.</summary>
    private (int[] CameFrom, double[] Costs) WaysThrough(Func<Tile, bool> bars)
    {
        int[] Arrivals(Tile tile) => tile.Role == Role.Teleport
            ? board.CellsOf(other => tile.Partners.Any(partner => partner.Main == other.Main))
            : [];
        double TollOf(int cell) => !bars(board[cell]) ? LongestWalkToll / grid.Count
            : board.IsLocked(cell) || board.IsFrame(cell) ? double.PositiveInfinity
            : (board.IsWall(cell) ? WallToll : ThingToll) + MostRandomToll * randomness * random.NextDouble();

        var graph = grid.Graph(_ => true)
            .WithMoves(cell => grid.Neighbours(cell, Step.Sides).Concat(Arrivals(board[cell])));
        double[] costs = [.. Enumerable.Repeat(double.PositiveInfinity, grid.Count)];
        costs[board.Start] = 0;
        return (CheapestWays.Spread(graph, costs, TollOf), costs);
    }
}
