namespace Gvglg.Generators.Designing;

/// <summary>
/// Adds a winding wing to the left of a finished level, and moves the start into it. The level within stays as it was, so a puzzle that was hard to come
/// by can be made longer, sheltered and safe from luck without being drawn again.
/// </summary>
internal static class Porch
{
    public static Site Add(Site inner, int columns, Random random)
    {
        var (old, palette) = (inner.Grid, inner.Palette);
        var walk = inner.WalkBeforeGates();
        int[] rows = [.. old.Box(1, 1, 1, old.Height - 2).Where(cell => walk.Reaches(cell) && (inner.IsBare(cell) || cell == inner.Start)).Select(old.Y)];
        var wing = new Grid(columns + 1, old.Height, Symmetry.None);
        var walls = Terrain.Draw(Layout.Maze, wing, openness: 0, random);
        if (rows.Where(y => !walls[wing.At(columns - 1, y)]).ToList() is not [_, ..] doors)
        {
            return inner;
        }

        var site = new Site(palette, new Grid(old.Width + columns, old.Height, Symmetry.None));
        var grid = site.Grid;
        int Shifted(int cell) => grid.At(old.X(cell) + columns, old.Y(cell));
        foreach (var cell in wing.Cells.Where(cell => walls[cell]))
        {
            site[grid.At(wing.X(cell), wing.Y(cell))] = palette.Wall!;
        }

        foreach (var cell in old.Cells)
        {
            site[Shifted(cell)] = cell == inner.Start ? palette.Ground : inner[cell];
        }

        int door = random.Pick(doors), farthest = wing.Walk(cell => !walls[cell], wing.At(columns - 1, door)).Reached[^1];
        site[grid.At(columns, door)] = palette.Ground;
        site.Start = grid.At(wing.X(farthest), wing.Y(farthest));
        site[site.Start] = palette.Avatars[0];
        site.Entrances.AddRange(inner.Entrances.Skip(1).Select(Shifted).Prepend(site.Start));
        site.Gates.UnionWith(inner.Gates.Select(Shifted));
        return site;
    }
}
