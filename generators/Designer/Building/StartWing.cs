namespace Gvglg.Generators.Designing;

/// <summary>
/// Adds a winding wing to the left of a finished level, and moves the start into it. The level within stays as it was,
/// so a puzzle that was hard to come by can be made longer, sheltered and safe from luck without being drawn again.
/// </summary>
internal static class StartWing
{
    public static Site Add(Site inner, int columns, Random random)
    {
        var (old, palette, walk) = (inner.Grid, inner.Palette, inner.WalkBeforeGates());
        var wing = new Grid(columns + 1, old.Height, Symmetry.None);
        var walls = Terrain.Draw(Layout.Maze, wing, openness: 0, random);
        var doorRows = old.Box(1, 1, 1, old.Height - 2)
            .Where(cell => walk.Reaches(cell) && (inner.IsBare(cell) || cell == inner.Start))
            .Select(old.Y)
            .Where(y => !walls[wing.At(columns - 1, y)])
            .ToList();
        if (doorRows.Count == 0)
        {
            return inner;
        }

        var site = new Site(inner.Catalogue, new Grid(old.Width + columns, old.Height, Symmetry.None));
        int FromWing(int cell) => site.Grid.At(wing.X(cell), wing.Y(cell));
        int FromInner(int cell) => site.Grid.At(old.X(cell) + columns, old.Y(cell));
        site.Fill(wing.Cells.Where(cell => walls[cell]).Select(FromWing), palette.Wall!);
        foreach (var cell in old.Cells)
        {
            site[FromInner(cell)] = cell == inner.Start ? palette.Ground : inner[cell];
        }

        var doorRow = random.Pick(doorRows);
        var farthest = wing.Walk(cell => !walls[cell], wing.At(columns - 1, doorRow)).Reached[^1];
        site.Entrances.AddRange(inner.Entrances.Skip(1).Select(FromInner).Prepend(FromWing(farthest)));
        site.Gates.UnionWith(inner.Gates.Select(FromInner));
        site[site.Grid.At(columns, doorRow)] = palette.Ground;
        site[site.Start] = palette.Avatars[0];
        return site;
    }
}
