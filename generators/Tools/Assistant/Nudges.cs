using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Assist;

/// <summary>Edits of a tile or two that may make a board easier or harder, made where its win passes.</summary>
/// <param name="board">The board, which is changed.</param>
/// <param name="trail">The avatar's cells during the win.</param>
/// <param name="random">The dice.</param>
internal sealed class Nudges(Board board, int[] trail, Random random)
{
    private const int SafeGap = 3;

    private readonly Palette palette = board.Palette;
    private readonly Grid grid = board.Grid;
    private readonly int[] fromTrail = board.Grid.Walk(_ => true, trail).Distances.ToArray();

    /// <summary>Makes one of the edits that the board has a place for.</summary>
    public void Ease() => FirstOf(
        () => Remove(tile => tile.IsDangerous && !tile.IsObstacle),
        () => Remove(tile => tile.IsDangerous),
        () => Remove(tile => tile.IsDangerous && tile.Moves),
        () => Remove(tile => tile.IsTarget && !tile.IsFiller && board.CellsOf(other => other.IsTarget).Length > 1),
        () => Remove(tile => tile.IsObstacle && !tile.IsTarget),
        Shortcut,
        () => Add(tile => (tile.IsCore || tile.Role is Role.Key or Role.Ward) && !tile.IsTarget && !tile.IsDangerous, NearTrail),
        () => Add(tile => tile is { IsDangerous: false, IsTarget: false, Underlay.IsDangerous: true }, NearTrail),
        () => Move(cell => 1.0 / (1 + grid.Gap(cell, random.Pick(trail[..(1 + trail.Length / 2)])))));

    public void Harden() => FirstOf(
        () => Add(tile => tile.IsDangerous, NearTrail),
        () => Add(tile => tile.IsDangerous, cell => fromTrail[cell] == 0 ? 1 : 0),
        () => Add(tile => tile.IsDangerous, null),
        () => Add(tile => tile.IsTarget && tile.Role != Role.Exit, cell => 1 + fromTrail[cell]),
        () => palette.Rail.IsNone
            && Add(tile => tile == palette.Wall, cell => fromTrail[cell] == 0 ? 1 + grid.Neighbours(cell, Step.Sides).Count(board.IsWall) : 0),
        () => Remove(tile => !tile.IsTarget && !tile.IsDangerous
            && (tile.Role is Role.Loot or Role.Ward or Role.Breakable or Role.Fixture || tile.Underlay is not null)),
        () => Move(cell => 1 + fromTrail[cell]));

    private double NearTrail(int cell) => 1.0 / (1 + fromTrail[cell]);

    private void FirstOf(params Func<bool>[] edits)
    {
        random.Shuffle(edits);
        _ = edits.Any(edit => edit());
    }

    /// <summary>A cell that is the likelier the more it weighs, if any weighs anything.</summary>
    private int? Draw(IEnumerable<int> cells, Func<int, double> weight) => cells.Select(cell => (Cell: cell, Luck: weight(cell) * (0.2 + random.NextDouble())))
        .Where(drawn => drawn.Luck > 0).OrderByDescending(drawn => drawn.Luck).Select(drawn => (int?)drawn.Cell).FirstOrDefault();

    private bool Remove(Func<Tile, bool> isWanted)
    {
        var cell = Draw(board.Loose(tile => tile.Role != Role.Avatar && isWanted(tile)), cell => Math.Sqrt(NearTrail(cell)));
        board.Clear(cell is { } found ? [found] : []);
        return cell is not null;
    }

    /// <param name="isWanted">Which kinds will do. Those on the board are preferred.</param>
    /// <param name="weight">Where it should go; null leaves that to the designer.</param>
    private bool Add(Func<Tile, bool> isWanted, Func<int, double>? weight)
    {
        var kinds = palette.Tiles.Where(tile => isWanted(tile) && !Board.IsFloor(tile) && !(tile.IsUnique && board.CountOf(tile) > 0));
        if (kinds.MaxBy(tile => (board.CountOf(tile) > 0 ? 2 : 1) * random.NextDouble()) is not { } kind)
        {
            return false;
        }

        if (weight is null)
        {
            Joiner.Add(board, kind, random, 0);
        }
        else if (Draw(PlacesFor(kind), weight) is { } cell)
        {
            board.Put(cell, kind);
        }

        new Remedies(board, random, 0).Supply();
        return true;
    }

    /// <summary>Moves the avatar or one of the things that it must go to.</summary>
    private bool Move(Func<int, double> weight)
    {
        var things = board.Loose(tile => tile.Role is Role.Avatar or Role.Exit or Role.Key or Role.Piece or Role.Socket || (tile.IsTarget && !tile.IsFiller));
        if (things.Length == 0 || random.Pick(things) is var from && board[from] is var thing && Draw(PlacesFor(thing), weight) is not { } to)
        {
            return false;
        }

        board.Clear(from);
        board.Put(to, thing);
        return true;
    }

    /// <summary>Removes the obstacle between two points of the win that lie furthest apart in time.</summary>
    private bool Shortcut()
    {
        var times = trail.Index().ToLookup(visit => visit.Item, visit => visit.Index);
        double Saving(int cell) =>
            grid.Box(grid.X(cell) - 2, grid.Y(cell) - 2, 5, 5).SelectMany(near => times[near]).ToList() is [_, ..] seen ? seen.Max() - seen.Min() : 0;
        bool IsThin(int cell) => Step.Sides.Any(step => grid.Neighbours(cell, [step, -step]).Count(side => !board[side].IsObstacle) == 2);
        var cell = Draw(board.Loose(tile => tile.IsObstacle && !tile.IsTarget).Where(IsThin), Saving);
        board.Clear(cell is { } found ? [found] : []);
        return cell is not null;
    }

    private IEnumerable<int> PlacesFor(Tile kind)
    {
        var (start, walk, hasRoad) = (board.Start, board.Walk(), kind.Underlay is not null && board.CountOf(kind.Underlay) > 0);
        bool Stands(int cell) => !palette.HasGravity || (grid.Next(cell, Step.Down) is not Grid.Outside and var below && board.IsWall(below));
        bool IsOffRail(int cell) => palette.Rail.IsNone || (grid.Along(cell, palette.Flow) == grid.Along(start, palette.Flow)) == (kind.Role == Role.Avatar);
        return board.Loose(tile => hasRoad ? tile == kind.Underlay : Board.IsFloor(tile))
            .Where(cell => (hasRoad || walk.Reaches(cell)) && Stands(cell) && IsOffRail(cell) && (!kind.IsDangerous || grid.Gap(cell, start) >= SafeGap));
    }
}
