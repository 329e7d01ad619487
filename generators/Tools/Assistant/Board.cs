using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>A person's level with some tiles changed. It knows what each tile was, and refuses to change a locked one.</summary>
internal sealed class Board
{
    private readonly Level level;
    private readonly IReadOnlySet<int> locked;
    private readonly Tile[] original, tiles;

    public Board(Catalogue catalogue, Level level, IReadOnlySet<int> locked)
    {
        (Catalogue, this.level, this.locked, Grid) = (catalogue, level, locked, new Grid(level.Width, level.Height, Symmetry.None));
        original = [.. Grid.Cells.Select(cell => catalogue.TileOf(level.SpritesAt(Grid.X(cell), Grid.Y(cell))))];
        tiles = [.. original];
    }

    private Board(Board source) => (Catalogue, level, locked, Grid, original, tiles) =
        (source.Catalogue, source.level, source.locked, source.Grid, source.original, [.. source.tiles]);

    public Catalogue Catalogue { get; }

    public Palette Palette => Catalogue.Palette;

    public Grid Grid { get; }

    /// <summary>The cells that differ from the person's level, in order.</summary>
    public int[] Changes => [.. Grid.Cells.Where(cell => tiles[cell] != original[cell])];

    /// <summary>Equal for two boards of one level that have the same tiles.</summary>
    public string Key => string.Join(';', Changes.Select(cell => $"{cell} {string.Join(' ', tiles[cell].Sprites)}"));

    public int[] Avatars => CellsOf(tile => tile.Role == Role.Avatar);

    /// <summary>The first avatar's cell, or the middle if there is none.</summary>
    public int Start => Avatars.OrderBy(cell => tiles[cell].Main != Palette.Avatar).FirstOrDefault(Grid.Middle);

    /// <summary>The kinds of tile on the board, in the order in which they first appear.</summary>
    public IEnumerable<Tile> Kinds => tiles.Distinct();

    public Tile this[int cell] => tiles[cell];

    /// <summary>Whether a tile is what the avatar walks on, and no thing in itself.</summary>
    public static bool IsFloor(Tile tile) =>
        tile.Role == Role.Floor || (tile.IsFiller && !tile.IsObstacle && tile.Role is Role.Soil or Role.Loot or Role.Fixture);

    public Board Copy() => new(this);

    public Tile Was(int cell) => original[cell];

    public bool IsLocked(int cell) => locked.Contains(cell);

    /// <summary>Whether a cell is an obstacle on the rim, which holds the level together.</summary>
    public bool IsFrame(int cell) => Grid.Depth(cell) == 0 && IsWall(cell);

    public bool IsWall(int cell) => tiles[cell].Role == Role.Wall || (Palette.Wall is { } wall && tiles[cell].Main == wall.Main);

    /// <summary>Whether something may be put on a cell without displacing anything.</summary>
    public bool IsFree(int cell) => cell != Grid.Outside && IsFloor(tiles[cell]) && !IsLocked(cell) && !IsRoad(tiles[cell]);

    /// <summary>Whether a tile is ground that is laid for traffic, and so is best kept clear.</summary>
    public bool IsRoad(Tile tile) => Catalogue.Roads.Contains(tile);

    public int[] CellsOf(Func<Tile, bool> isWanted) => [.. Grid.Cells.Where(cell => isWanted(tiles[cell]))];

    /// <summary>The unlocked cells of some tiles, without the frame.</summary>
    public int[] Loose(Func<Tile, bool> isWanted) => [.. CellsOf(isWanted).Where(cell => !IsLocked(cell) && !IsFrame(cell))];

    public int CountOf(string sprite) => tiles.Count(tile => tile.Sprites.Contains(sprite));

    public int CountOf(Tile kind) => tiles.Count(tile => tile.Main == kind.Main);

    public int DifferenceFrom(Board other) => Grid.Cells.Count(cell => tiles[cell] != other.tiles[cell]);

    public void Put(int cell, Tile tile) => tiles[cell] = IsLocked(cell) ? tiles[cell] : tile;

    /// <summary>Leaves on each cell what lay under its tile, or else the floor that is usual round it.</summary>
    public void Clear(params IEnumerable<int> cells)
    {
        foreach (var cell in cells.ToArray())
        {
            var underlay = tiles[cell].Underlay is { } under && (tiles[cell].Moves || !under.IsObstacle) ? under : null;
            Put(cell, underlay ?? FloorAround(cell));
        }
    }

    /// <summary>A copy in which these cells are as the person had them.</summary>
    public Board Without(IEnumerable<int> changes)
    {
        var copy = Copy();
        foreach (var cell in changes)
        {
            copy.tiles[cell] = original[cell];
        }

        return copy;
    }

    /// <summary>The walks from the start, through doors and whatever can be broken.</summary>
    public BreadthFirstSearch Walk() => ToSite(Symmetry.None).Walk([Start, .. CellsOf(tile => tile.Role == Role.Arrival)]);

    /// <summary>The board as the designer's tools take it. All floor is bare ground there.</summary>
    public Site ToSite(Symmetry symmetry)
    {
        var site = new Site(Palette, Grid with { Symmetry = symmetry }) { Start = Start };
        foreach (var cell in Grid.Cells)
        {
            site[cell] = IsFloor(tiles[cell]) ? Palette.Ground : tiles[cell];
        }

        site.Entrances.AddRange([Start, .. CellsOf(tile => tile.Role is Role.Avatar or Role.Arrival).Except([Start])]);
        site.Landmarks.AddRange(CellsOf(tile => tile.Role is Role.Exit or Role.Key).Take(12));
        site.Gates.UnionWith(CellsOf(tile => tile.Role is Role.Door or Role.Breakable && tile != Palette.Wall));
        site.Reserved.UnionWith(locked);
        return site;
    }

    /// <summary>The level, in which unchanged tiles keep their characters.</summary>
    public Level ToLevel()
    {
        var (rows, mapping) = (level.Rows.Select(row => row.ToCharArray()).ToArray(), level.Mapping);
        foreach (var kind in Changes.GroupBy(cell => tiles[cell]))
        {
            var character = CharacterOf(kind.Key) ?? Unused(kind.Key, mapping);
            if (!(mapping.GetValueOrDefault(character) ?? []).Order().SequenceEqual(kind.Key.Sprites.Order()))
            {
                mapping = mapping.Append(new(character, kind.Key.Sprites)).ToDictionary();
            }

            foreach (var cell in kind)
            {
                rows[Grid.Y(cell)][Grid.X(cell)] = character;
            }
        }

        return Level.FromRows(level.Game, rows.Select(row => new string(row)), mapping);
    }

    private char? CharacterOf(Tile tile) => Array.IndexOf(original, tile) is >= 0 and var cell
        ? level.Rows[Grid.Y(cell)][Grid.X(cell)]
        : level.Mapping.Where(entry => entry.Value.SequenceEqual(tile.Sprites)).OrderBy(entry => entry.Key != tile.Character).Select(entry => (char?)entry.Key)
            .FirstOrDefault();

    private char Unused(Tile tile, IReadOnlyDictionary<char, IReadOnlyList<string>> mapping) =>
        Enumerable.Range('a', char.MaxValue - 'a').Select(code => (char)code).Where(char.IsLetter)
            .Prepend(tile.Sprites.Count == 0 ? ' ' : tile.Character ?? 'a')
            .First(character => !mapping.ContainsKey(character) && !level.Rows.Any(row => row.Contains(character)));

    private Tile FloorAround(int cell) => Grid.Neighbours(cell, Step.Around).Select(other => tiles[other])
        .Where(tile => IsFloor(tile) && !(tile.IsTarget && tiles[cell].IsTarget) && !IsRoad(tile) && tile != tiles[cell])
        .CountBy(tile => tile).OrderByDescending(count => count.Value).Select(count => count.Key).FirstOrDefault(Palette.Ground);
}
