namespace Gvglg.Generators.Designing;

/// <summary>
/// Builds the level that a blueprint describes: walls, avatars, the quest from its end backwards, and then all else.
/// </summary>
internal static class Builder
{
    public static Site Build(Catalogue catalogue, Blueprint plan, bool keepsSymmetry, CancellationToken cancellation)
    {
        var site = RaiseWalls(catalogue, plan);
        PlaceAvatars(site, plan);
        Feature[] lanes = [.. plan.Features.Where(feature => feature.Motif == Motif.Lane)];
        Lanes.Lay(site, lanes, new Random(plan.TerrainSeed));
        foreach (var feature in InOrder(plan.Features))
        {
            cancellation.ThrowIfCancellationRequested();
            new FeaturePlacer(site, feature, keepsSymmetry).Place();
        }

        return plan.WingColumns > 0 ? StartWing.Add(site, plan.WingColumns, new Random(plan.StartSeed)) : site;
    }

    private static Site RaiseWalls(Catalogue catalogue, Blueprint plan)
    {
        var site = new Site(catalogue, new Grid(plan.Width, plan.Height, plan.Symmetry));
        var (grid, palette) = (site.Grid, site.Palette);

        // Layouts are drawn within a rim, which a level without a frame leaves off.
        var margin = plan.IsFramed ? 0 : 1;
        var outer = new Grid(plan.Width + 2 * margin, plan.Height + 2 * margin, plan.Symmetry);
        var layout = plan.Barrier is null ? Layout.Field : plan.Layout;
        var walls = Terrain.Draw(layout, outer, plan.Openness, new Random(plan.TerrainSeed));
        var isOpenSea = plan.Barrier is { IsFiller: true, Role: Role.Hazard } && palette.HasEdges;
        foreach (var cell in grid.Cells.Where(cell => walls[outer.At(grid.X(cell) + margin, grid.Y(cell) + margin)]))
        {
            site[cell] = plan.IsFramed && grid.Depth(cell) == 0 && !isOpenSea ? palette.Wall! : plan.Barrier!;
        }

        if (plan.IsFramed && palette.Wraps)
        {
            OpenTunnel(site);
        }

        return site;
    }

    /// <summary>Opens both ends of a middle row, for an avatar that wraps round the screen.</summary>
    private static void OpenTunnel(Site site)
    {
        var grid = site.Grid;
        var rows = Enumerable.Range(1, grid.Height - 2)
            .Where(y => site.IsFree(grid.At(1, y)) && site.IsFree(grid.At(grid.Width - 2, y)));
        var mouths = rows.OrderBy(y => Math.Abs(y - grid.Height / 2))
            .Take(1)
            .SelectMany(y => new[] { grid.At(0, y), grid.At(grid.Width - 1, y) });
        foreach (var cell in mouths.SelectMany(grid.Images))
        {
            site[cell] = site.Palette.Ground;
            site.Reserved.Add(cell);
        }
    }

    private static void PlaceAvatars(Site site, Blueprint plan)
    {
        var (grid, palette) = (site.Grid, site.Palette);
        List<int> free = [.. grid.Cells.Where(site.IsFree)];
        site.Entrances.Add(ChooseStart(site, plan, free));
        if (palette.Avatars.Count > 1)
        {
            // The second player starts at the image of the first's cell, so that neither has the better side.
            var image = grid.Images(site.Start)[^1];
            var isFree = image != site.Start && site.IsFree(image);
            site.Entrances.Add(isFree ? image : free.MaxBy(cell => grid.Gap(cell, site.Start)));
        }

        foreach (var (cell, avatar) in site.Entrances.Zip(palette.Avatars))
        {
            site[cell] = avatar;
        }

        if (!palette.Rail.IsNone)
        {
            site.Reserved.UnionWith(grid.Ray(site.Start, palette.Rail).Concat(grid.Ray(site.Start, -palette.Rail)));
        }
    }

    private static int ChooseStart(Site site, Blueprint plan, List<int> free)
    {
        var (grid, palette, random) = (site.Grid, site.Palette, new Random(plan.StartSeed));
        var (isAlone, hasLanes) = (palette.Avatars.Count == 1, plan.Layout == Layout.Lanes);

        // The outskirts are far from a random cell. A nook and chance each count for a few steps.
        const int InANook = 2, MostLuck = 3;
        var walk = site.Walk(random.Pick(free));
        double InOutskirts(int cell) => (walk.Reaches(cell) ? walk.Distances[cell] : 0)
            + InANook * site.Prominence(cell) + MostLuck * random.NextDouble();

        // Home is the last row, or in the open one with room to step back. The row matters more than the place in it.
        const int RowWeight = 3;
        var flow = hasLanes ? Step.Down : palette.Flow;
        var setBack = palette.Rail.IsNone && plan.Layout == Layout.Field ? random.Between(1, 2) : 0;
        var row = free.Max(cell => grid.Along(cell, flow)) - setBack;
        var sixthsAlong = hasLanes && isAlone ? random.Pick([1, 3, 5]) : 3;
        var place = grid.Length(flow.Across) * sixthsAlong / 6;
        int FromHome(int cell) =>
            RowWeight * Math.Abs(grid.Along(cell, flow) - row) + Math.Abs(grid.Along(cell, flow.Across) - place);

        // A platform level starts on the ground, near the left edge.
        const int StartColumn = 2;
        int FromLeftGround(int cell) =>
            (site.IsShut(grid.Next(cell, Step.Down)) ? 0 : grid.Count) + Math.Abs(grid.X(cell) - StartColumn);
        return plan.Start switch
        {
            _ when plan.Layout == Layout.Platforms => free.MinBy(FromLeftGround),
            StartPlace.Home when isAlone || !palette.Rail.IsNone => free.MinBy(FromHome),
            StartPlace.Centre when isAlone => free.MaxBy(cell => random.NextDouble() - grid.Gap(cell, grid.Middle)),
            _ => free.MaxBy(InOutskirts),
        };
    }

    /// <summary>
    /// Exits come first. Each gate is followed by its keys, which the next gate then shuts in, so every link of the
    /// chain is needed.
    /// </summary>
    private static IEnumerable<Feature> InOrder(IReadOnlyList<Feature> features)
    {
        IEnumerable<Feature> WithKeys(Feature door) =>
            door.Tile.Keys.SelectMany(need => features.Where(feature => feature.Tile == need.Key)).Prepend(door);
        Feature[] exits =
            [.. features.Where(feature => feature is { Tile.Role: Role.Exit, Motif: not Motif.Downstream })];
        var rows = features.Where(feature => feature.Motif is Motif.Edge or Motif.Home);
        var gates = features.Where(feature => feature.Motif is Motif.Gate or Motif.Warp);
        return rows.OrderBy(feature => feature.Tile.Role != Role.Fixture)
            .Concat(exits)
            .Concat(features.Where(feature => feature.Tile.Role == Role.Ward))
            .Concat(gates.OrderBy(feature => feature.Seed).SelectMany(WithKeys))
            .Concat(exits.SelectMany(WithKeys))
            .Concat(features.OrderBy(feature => feature.Motif).ThenBy(feature => feature.Tile.Role))
            .Distinct();
    }
}
