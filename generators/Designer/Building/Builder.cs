namespace Gvglg.Generators.Designing;

/// <summary>Builds the level that a blueprint describes: walls, avatars, the quest from its end backwards, and then all else.</summary>
internal static class Builder
{
    public static Site Build(Catalogue catalogue, Blueprint plan, bool keepsSymmetry, CancellationToken cancellation)
    {
        var site = RaiseWalls(catalogue, plan);
        PlaceAvatars(site, plan);
        Lanes.Lay(site, [.. plan.Features.Where(feature => feature.Motif == Motif.Lane)], new Random(plan.TerrainSeed));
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
        var walls = Terrain.Draw(plan.Barrier is null ? Layout.Field : plan.Layout, outer, plan.Openness, new Random(plan.TerrainSeed));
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

    private static void OpenTunnel(Site site)
    {
        var grid = site.Grid;
        var rows = Enumerable.Range(1, grid.Height - 2).Where(y => site.IsFree(grid.At(1, y)) && site.IsFree(grid.At(grid.Width - 2, y)));
        var mouths = rows.OrderBy(y => Math.Abs(y - grid.Height / 2)).Take(1).SelectMany(y => new[] { grid.At(0, y), grid.At(grid.Width - 1, y) });
        foreach (var cell in mouths.SelectMany(grid.Images))
        {
            site[cell] = site.Palette.Ground;
            site.Reserved.Add(cell);
        }
    }

    private static void PlaceAvatars(Site site, Blueprint plan)
    {
        var (grid, palette, random) = (site.Grid, site.Palette, new Random(plan.StartSeed));
        List<int> free = [.. grid.Cells.Where(site.IsFree)];
        var walk = site.Walk(random.Pick(free));
        var flow = plan.Layout == Layout.Lanes ? Step.Down : palette.Flow;
        int setBack = palette.Rail.IsNone && plan.Layout == Layout.Field ? random.Next(1, 3) : 0, home = free.Max(cell => grid.Along(cell, flow)) - setBack;
        var middle = grid.Length(flow.Across) * (plan.Layout == Layout.Lanes && palette.Avatars.Count == 1 ? random.Pick([1, 3, 5]) : 3) / 6;
        double Appeal(int cell) => plan.Start switch
        {
            _ when plan.Layout == Layout.Platforms => (site.IsShut(grid.Next(cell, Step.Down)) ? 0 : -grid.Count) - Math.Abs(grid.X(cell) - 2),
            StartPlace.Home when palette.Avatars.Count == 1 || !palette.Rail.IsNone =>
                -3 * Math.Abs(grid.Along(cell, flow) - home) - Math.Abs(grid.Along(cell, flow.Across) - middle),
            StartPlace.Centre when palette.Avatars.Count == 1 => random.NextDouble() - grid.Gap(cell, grid.Middle),
            _ => (walk.Reaches(cell) ? walk.Distances[cell] : 0) + 2 * site.Prominence(cell) + 3 * random.NextDouble(),
        };

        site.Entrances.Add(free.MaxBy(Appeal));
        if (palette.Avatars.Count > 1)
        {
            // The second player starts at the image of the first's cell, so that neither has the better side.
            var image = grid.Images(site.Start)[^1];
            site.Entrances.Add(image != site.Start && site.IsFree(image) ? image : free.MaxBy(cell => grid.Gap(cell, site.Start)));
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

    /// <summary>Exits come first. Each gate is followed by its keys, which the next gate then shuts in, so every link of the chain is needed.</summary>
    private static IEnumerable<Feature> InOrder(IReadOnlyList<Feature> features)
    {
        IEnumerable<Feature> WithKeys(Feature door) => door.Tile.Keys.SelectMany(need => features.Where(feature => feature.Tile == need.Key)).Prepend(door);
        Feature[] exits = [.. features.Where(feature => feature is { Tile.Role: Role.Exit, Motif: not Motif.Downstream })];
        return
        [
            .. features.Where(feature => feature.Motif is Motif.Edge or Motif.Home).OrderBy(feature => feature.Tile.Role != Role.Fixture)
                .Concat(exits)
                .Concat(features.Where(feature => feature.Tile.Role == Role.Ward))
                .Concat(features.Where(feature => feature.Motif is Motif.Gate or Motif.Warp).OrderBy(feature => feature.Seed).SelectMany(WithKeys))
                .Concat(exits.SelectMany(WithKeys))
                .Concat(features.OrderBy(feature => feature.Motif).ThenBy(feature => feature.Tile.Role))
                .Distinct(),
        ];
    }
}
