using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Designing;

/// <summary>A level under construction, with the landmarks that later features are placed by.</summary>
internal sealed class Site(Palette palette, Grid grid)
{
    private readonly Tile[] tiles = [.. Enumerable.Repeat(palette.Ground, grid.Count)];

    public Palette Palette => palette;

    public Grid Grid => grid;

    /// <summary>The first player's cell.</summary>
    public int Start { get; set; }

    /// <summary>The cells at which an avatar can appear: starts and arrivals.</summary>
    public List<int> Entrances { get; } = [];

    /// <summary>What the avatar has to go to, the last step of its quest first.</summary>
    public List<int> Landmarks { get; } = [];

    /// <summary>The cells that bar the way until they are opened.</summary>
    public HashSet<int> Gates { get; } = [];

    /// <summary>The cells that are to stay bare, such as those before a gate.</summary>
    public HashSet<int> Reserved { get; } = [];

    public Tile this[int cell]
    {
        get => tiles[cell];
        set => tiles[cell] = value;
    }

    public bool IsBare(int cell) => cell != Grid.Outside && (tiles[cell] == palette.Ground || tiles[cell].Role == Role.Floor);

    public bool IsFree(int cell) => IsBare(cell) && !Reserved.Contains(cell);

    /// <summary>Whether a cell can never be entered.</summary>
    public bool IsShut(int cell) => cell == Grid.Outside || (IsWall(cell) && !Gates.Contains(cell));

    public int CountOf(Tile tile) => tiles.Count(other => other == tile);

    public IEnumerable<int> CellsOf(Func<Tile, bool> isWanted) => grid.Cells.Where(cell => isWanted(tiles[cell]));

    /// <summary>The walks from some cells once all gates are open.</summary>
    public BreadthFirstSearch Walk(params ReadOnlySpan<int> starts) => grid.Walk(cell => !IsShut(cell), starts);

    /// <summary>The walks from the start while all gates are shut.</summary>
    public BreadthFirstSearch WalkBeforeGates() => grid.Walk(cell => !IsWall(cell) && !Gates.Contains(cell), Start);

    /// <summary>Whether obstacles on these cells would leave every other cell within reach, with the gates open and with them shut.</summary>
    public bool StaysConnectedWithout(IReadOnlyCollection<int> cells)
    {
        bool Holds(Func<int, bool> isPassable, int[] starts)
        {
            var before = grid.Walk(isPassable, starts);
            return grid.Walk(cell => isPassable(cell) && !cells.Contains(cell), starts).Reached.Length == before.Reached.Length - cells.Count(before.Reaches);
        }

        return Holds(cell => !IsShut(cell), [.. Entrances]) && (Gates.Count == 0 || Holds(cell => !IsWall(cell) && !Gates.Contains(cell), [Start]));
    }

    public bool HasSymmetricWalls() => CellsOf(tile => tile == palette.Wall).SelectMany(grid.Images).All(image => tiles[image] == palette.Wall);

    /// <summary>Whether something for the avatar to take or use lies where no key, push or shot opens a way to it.</summary>
    public bool StrandsSomething()
    {
        var walk = grid.Walk(cell => tiles[cell].Role is not (Role.Wall or Role.Hazard) || Gates.Contains(cell), [.. Entrances]);
        return CellsOf(tile => tile.Role is Role.Exit or Role.Key or Role.Loot or Role.Piece or Role.Teleport).Any(cell => !walk.Reaches(cell));
    }

    /// <summary>How far one can go from a cell in a direction.</summary>
    public int Room(int cell, Step step)
    {
        var room = 0;
        while (!step.IsNone && !IsShut(cell = grid.Next(cell, step)))
        {
            room++;
        }

        return room;
    }

    /// <summary>How fit a cell is to set something off, from -1 for a doorway to 1 for a dead end or the middle of a room.</summary>
    public double Prominence(int cell)
    {
        var (up, left, down, right) = (Room(cell, Step.Up), Room(cell, Step.Left), Room(cell, Step.Down), Room(cell, Step.Right));
        var shut = Step.Sides.Count(step => IsShut(grid.Next(cell, step)));
        return shut >= 3 ? 1
            : up + down == 0 || left + right == 0 ? -1
            : shut == 2 ? 0.6
            : Step.Around.All(step => !IsShut(grid.Next(cell, step))) && Step.Around.Count(step => IsShut(grid.Next(cell, step * 2))) >= 5 ? 1
            : (up == down ? 0.4 : 0) + (left == right ? 0.4 : 0);
    }

    /// <summary>How many cells round one hold some other thing than <paramref name="tile"/>.</summary>
    public int Clutter(int cell, Tile tile) => grid.Neighbours(cell, Step.Around)
        .Count(other => !IsBare(other) && tiles[other] != tile && tiles[other] != palette.Wall && tiles[other] != tile.Underlay);

    public Level ToLevel(GameDefinition game) => Level.FromTiles(game, grid.Width, grid.Height, (x, y) => tiles[grid.At(x, y)].Sprites);

    private bool IsWall(int cell) => tiles[cell].IsObstacle || tiles[cell] == palette.Wall;
}
