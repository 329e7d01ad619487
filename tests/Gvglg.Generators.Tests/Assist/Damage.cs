using Gvglg.Generators.Designing;

namespace Gvglg.Generators.Tests.Assist;

/// <summary>The mistakes that a person makes in a level. The benchmarks use them too.</summary>
internal enum Damage
{
    NoAvatar,
    ExtraAvatar,

    /// <summary>All things of one kind that the end of the game depends on are gone.</summary>
    MissingKind,

    /// <summary>One such thing is gone.</summary>
    MissingOne,

    /// <summary>Walls stand round the avatar or one such thing.</summary>
    WalledIn,

    /// <summary>Dangers stand round the avatar.</summary>
    LethalStart,

    /// <summary>A twelfth of the tiles are painted at random.</summary>
    Scribble,
}

internal static class Damaging
{
    /// <summary>A damaged copy, which is unchanged if the level has nothing to damage in this way. It may still be winnable.</summary>
    public static Board Apply(this Damage damage, Board sound, Random random)
    {
        var (board, grid, palette) = (sound.Copy(), sound.Grid, sound.Palette);
        var core = board.Editable(tile => tile.IsCore && tile.Role != Role.Avatar);
        bool MayGo(int cell) => !board.IsWall(cell) && board[cell].Role != Role.Avatar;
        void Surround(int centre, Tile tile) => board.Fill(grid.Neighbours(centre, Step.Around).Where(MayGo), tile);

        switch (damage)
        {
            case Damage.NoAvatar:
                board.Clear(board.Start);
                break;
            case Damage.ExtraAvatar when board.Editable(Board.IsFloor) is [_, ..] free:
                board[random.Pick(free)] = board[board.Start];
                break;
            case Damage.MissingKind when core.Length > 0:
                var kind = random.Pick([.. core.Select(cell => board[cell]).Distinct()]);
                board.Clear(board.CellsOf(tile => tile.Main == kind.Main));
                break;
            case Damage.MissingOne when core.Length > 0:
                board.Clear(random.Pick(core));
                break;
            case Damage.WalledIn when palette.Wall is { } wall:
                Surround(random.Pick([board.Start, .. core]), wall);
                break;
            case Damage.LethalStart when palette.Tiles.Where(tile => tile.IsDangerous).ToList() is [_, ..] dangers:
                Surround(board.Start, random.Pick(dangers));
                break;
            case Damage.Scribble:
                var cells = board.Editable(tile => tile.Role != Role.Avatar);
                Tile[] paints = [.. palette.Tiles, palette.Ground];
                Array.ForEach(random.GetItems(cells, cells.Length / 12), cell => board[cell] = random.Pick(paints));
                break;
        }

        return board;
    }
}
