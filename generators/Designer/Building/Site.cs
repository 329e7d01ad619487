namespace Gvglg.Generators.Designing;

/// <summary>
/// A board under construction, with the notes that later features are placed by. Its gates and entrances are those
/// that the builder has chosen, where a plain board, such as a copy of it, reads them from its tiles.
/// </summary>
internal sealed class Site(Catalogue catalogue, Grid grid) : Board(catalogue, grid)
{
    // Each costs a search when a feature is placed, and a few are enough to show the avatar's way.
    private const int MostLandmarks = 12;

    public override int Start => Entrances[0];

    public override List<int> Entrances { get; } = [];

    /// <summary>What the avatar has to go to, the last step of its quest first.</summary>
    public List<int> Landmarks { get; } = [];

    public HashSet<int> Gates { get; } = [];

    /// <summary>The cells that are to stay bare, such as those before a gate.</summary>
    public HashSet<int> Reserved { get; } = [];

    /// <summary>Opens a finished board for more features. All its floor is bare ground here.</summary>
    public static Site Of(Board board, Symmetry symmetry)
    {
        var site = new Site(board.Catalogue, board.Grid with { Symmetry = symmetry });
        foreach (var cell in board.CellsOf(tile => !IsFloor(tile)))
        {
            site[cell] = board[cell];
        }

        site.Entrances.AddRange(board.Entrances);
        site.Landmarks.AddRange(board.CellsOf(tile => tile.Role is Role.Exit or Role.Key).Take(MostLandmarks));
        site.Gates.UnionWith(board.Grid.Cells.Where(board.IsGate));
        site.Reserved.UnionWith(board.Grid.Cells.Where(board.IsLocked));
        return site;
    }

    public bool IsBare(int cell) =>
        cell != Grid.Outside && (this[cell] == Palette.Ground || this[cell].Role == Role.Floor);

    public override bool IsFree(int cell) => IsBare(cell) && !Reserved.Contains(cell);

    public override bool IsGate(int cell) => Gates.Contains(cell);

    /// <summary>How many cells round one hold some other thing than <paramref name="tile"/>.</summary>
    public int Clutter(int cell, Tile tile) => Grid.Neighbours(cell, Step.Around).Count(other =>
        !IsBare(other) && this[other] != tile && this[other] != Palette.Wall && this[other] != tile.Underlay);
}
