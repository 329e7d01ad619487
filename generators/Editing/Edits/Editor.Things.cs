namespace Gvglg.Generators.Designing;

// Edits of whole groups of things, under the board's symmetry.
internal sealed partial class Editor
{
    // So many like tiles together are the landscape, and no group.
    private const int LargestGroup = 12;

    private const int FurthestShift = 4;

    // What moves or decides the game weighs more than a plain thing, so it comes in ones and twos.
    private const int MostWeighty = 2, LeastPlain = 2, MostOfANewKind = 6, MostMore = 5;

    /// <summary>Lays the things of one kind out anew, or one group of them if there are many.</summary>
    public void Rearrange(Func<Tile, bool> isWanted)
    {
        if (PickKind(tile => isWanted(tile) && tile.Role is not (Role.Door or Role.Traffic)) is { } kind)
        {
            var (symmetry, cells) = (board.NearestSymmetry(), board.Editable(tile => tile == kind));
            cells = cells.Length >= LargestGroup ? GroupAt(random.Pick(cells)) : cells;
            board.Clear(cells);
            AddGroup(kind, cells.Length, symmetry);
        }
    }

    /// <summary>Brings in a kind of thing that the board lacks, with its keys or partners.</summary>
    public void AddNewKind()
    {
        bool IsAbsent(Tile tile) => IsThing(tile) && tile.Role != Role.Arrival && board.CountLike(tile) == 0;
        if (random.PickIfAny(palette.Tiles.Where(IsAbsent)) is { } kind)
        {
            var count = kind.IsUnique || kind.Role is Role.Exit or Role.Teleport or Role.Nest ? 1
                : kind.Moves || kind.IsCore ? random.Between(1, MostWeighty)
                : random.Between(LeastPlain, MostOfANewKind);
            _ = kind.Role == Role.Door
                ? AddFeature(kind, Motif.Gate, 1)
                : AddGroup(kind, count, board.NearestSymmetry());
            AddCounterparts();
        }
    }

    public void AddMore(Func<Tile, bool> isWanted)
    {
        static bool ComesInNumbers(Tile tile) =>
            !tile.IsUnique && tile.Role is not (Role.Exit or Role.Door or Role.Key or Role.Teleport or Role.Arrival);
        if (PickKind(tile => isWanted(tile) && ComesInNumbers(tile)) is { } kind)
        {
            var isWeighty = kind.Moves || kind.Role is Role.Piece or Role.Socket or Role.Nest or Role.Cannon;
            var count = isWeighty ? random.Between(1, MostWeighty) : random.Between(LeastPlain, MostMore);
            AddGroup(kind, count, board.NearestSymmetry());
            AddCounterparts();
        }
    }

    /// <summary>Removes a group and its images, but never the last of a kind.</summary>
    public void RemoveGroup(Func<Tile, bool> isWanted)
    {
        if (PickKind(isWanted) is { } kind)
        {
            var group = GroupAt(random.Pick(board.Editable(tile => tile == kind)));
            board.Clear(WithImages(Mirrored, group).Where(cell => board[cell] == kind).Take(board.CountLike(kind) - 1));
        }
    }

    /// <summary>Moves a group of like tiles a few cells.</summary>
    public void ShiftGroup() => _ = board.Editable(tile => IsThing(tile) || tile == palette.Wall) is [_, ..] cells
        && Try(() => Shift(random.Pick(cells)));

    private bool Shift(int member)
    {
        var (group, tile) = (GroupAt(member), board[member]);
        var keepsItsRow = palette.HasGravity || tile.Motion.Heading.X != 0;
        var step = random.Pick(keepsItsRow ? [Step.Left, Step.Right] : Step.Sides) * random.Between(1, FurthestShift);
        int[] places = [.. group.Select(cell => grid.Next(cell, step))];
        bool IsItsGround(int cell) => tile.Underlay is null
            ? board.IsFree(cell)
            : cell != Grid.Outside && board[cell] == tile.Underlay && !board.IsLocked(cell);
        if (group.Length == 0 || !places.Except(group).All(IsItsGround))
        {
            return false;
        }

        board.Clear(group);
        board.Fill(places, tile);
        return true;
    }

    private bool IsThing(Tile tile) => !Board.IsFloor(tile) && !tile.IsFiller && !board.IsRoad(tile)
        && tile.Role != Role.Avatar && tile.Main != palette.Wall?.Main;

    private Tile? PickKind(Func<Tile, bool> isWanted) => random.PickIfAny(
        board.Editable(tile => IsThing(tile) && isWanted(tile)).Select(cell => board[cell]).Distinct());

    private bool AddGroup(Tile tile, int count, Symmetry symmetry) =>
        AddFeature(tile, random.Pick(MotifsOf(tile)), count, symmetry);

    /// <summary>The like tiles that are joined to a cell; none if they are the landscape.</summary>
    private int[] GroupAt(int member)
    {
        bool IsAlike(int cell) => board[cell] == board[member] && !board.IsLocked(cell) && !board.IsFrame(cell);
        var walk = grid.Walk(IsAlike, member);
        return walk.Reached.Length < LargestGroup ? [.. walk.Reached] : [];
    }
}
