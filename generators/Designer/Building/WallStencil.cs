namespace Gvglg.Generators.Designing;

/// <summary>
/// The walls of a level while they are drawn, on a grid whose rim is wall. Every change is made to all images of a
/// cell.
/// </summary>
internal sealed class WallStencil
{
    private const int SmallestHollow = 5;

    private readonly bool[] walls;

    public WallStencil(Grid grid) => (Grid, walls) = (grid, [.. grid.Cells.Select(cell => grid.Depth(cell) == 0)]);

    public Grid Grid { get; }

    public bool this[int cell] => cell == Grid.Outside || walls[cell];

    public void Set(IEnumerable<int> cells, bool isWall)
    {
        foreach (var cell in cells.Where(cell => cell != Grid.Outside && Grid.Depth(cell) > 0).SelectMany(Grid.Images))
        {
            walls[cell] = isWall;
        }
    }

    public int WallsAt(int cell, Step[] steps) => steps.Count(step => this[Grid.Next(cell, step)]);

    /// <summary>
    /// Leaves one connected space: fills small hollows, and digs the shortest straight tunnels to the others.
    /// </summary>
    public void Connect()
    {
        if (walls.Count(isWall => !isWall) < SmallestHollow)
        {
            Set(Grid.Cells, false);
        }

        for (var attempt = 0; attempt < Grid.Count; attempt++)
        {
            int[] open = [.. Grid.Cells.Where(cell => !walls[cell])];
            var hollow = Grid.Walk(cell => !walls[cell], open[0]);
            if (hollow.Reached.Length == open.Length)
            {
                return;
            }

            if (hollow.Reached.Length < SmallestHollow && open.Length > 8 * SmallestHollow)
            {
                Set(hollow.Reached.ToArray(), true);
                continue;
            }

            var digging = Grid.Walk(cell => Grid.Depth(cell) > 0, hollow.Reached);
            var nearest = open.Where(cell => !hollow.Reaches(cell)).MinBy(cell => digging.Distances[cell]);
            Set(digging.PathTo(nearest), false);
        }
    }
}
