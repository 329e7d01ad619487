namespace Gvglg.Generators.Designing;

/// <summary>
/// Lays roads and rivers between the avatar's row and the top one, with a hedged verge between each two.
/// </summary>
internal static class Lanes
{
    private const int WidestBand = 4, NarrowestGap = 2;

    public static void Lay(Site site, IReadOnlyList<Feature> features, Random random)
    {
        var grid = site.Grid;
        static bool Feeds(Feature source, Feature lane) =>
            !source.Tile.Moves && source.Tile.Main!.Emits.Contains(lane.Tile.Main!.Name);
        List<List<Feature>> bands =
        [
            .. features.Where(source => !features.Any(lane => Feeds(source, lane)))
                .GroupBy(lane => lane.Tile.Underlay)
                .OrderBy(band => band.Key?.IsObstacle ?? false)
                .Select(band => band.ToList()),
        ];
        if (bands.Count == 0)
        {
            return;
        }

        int top = grid.Y(grid.Cells.First(site.IsBare)) + 1, y = grid.Y(site.Start) - 1;
        var count = Math.Max(Math.Min(bands.Count, (y - top + 2) / 2), (y - top + 2 + WidestBand) / (WidestBand + 1));
        for (int band = 0, turn = 0; band < count; band++)
        {
            var kinds = bands[band % bands.Count];
            for (var lanes = (y - top + 2) / (count - band) - 1; lanes > 0; lanes--)
            {
                var lane = kinds[turn++ % kinds.Count];
                List<Feature> sources = [.. features.Where(source => Feeds(source, lane))];
                var source = sources.Count > 0 ? sources[turn % sources.Count].Tile
                    : lane.Tile.Moves ? null
                    : lane.Tile;
                LayLane(site, y--, lane, source);
            }

            if (y >= top)
            {
                Hedge(site, y--, random);
            }
        }
    }

    private static void LayLane(Site site, int y, Feature lane, Tile? source)
    {
        var random = new Random(lane.Seed + y);
        var row = site.Grid.Box(0, y, site.Grid.Width, 1)
            .Where(site.IsBare)
            .OrderBy(cell => site.Grid.Along(cell, lane.Tile.Motion.Line))
            .ToArray();

        // Logs are long and close together, to be stood on. Lorries are short and far apart, to be slipped between.
        var carries = lane.Tile.Underlay is { IsObstacle: true };
        var run = carries ? random.Between(3, 4) : random.Between(1, 3);
        var usualGap = carries ? random.Between(2, 3) : random.Between(6, 9);
        var period = run + Math.Max(NarrowestGap, usualGap + 1 - lane.Count);
        for (int i = 0, phase = random.Next(period); i < row.Length; i++)
        {
            var isInRun = lane.Tile.Moves && (i + phase) % period < run;
            site[row[i]] = i == 0 && source is not null ? source
                : isInRun ? lane.Tile
                : lane.Tile.Underlay ?? site[row[i]];
        }

        site.Reserved.UnionWith(row);
        site.Gates.UnionWith(row.Where(cell => site[cell].IsObstacle));
    }

    private static void Hedge(Site site, int y, Random random)
    {
        var grid = site.Grid;
        var hedge = site.Palette.With(Role.Wall).FirstOrDefault(tile => tile != site.Palette.Wall) ?? site.Palette.Wall;
        int run = random.Next(2, 6), period = run + random.Next(1, 4), phase = random.Next(period);
        int FromMiddle(int cell) => Math.Abs(2 * grid.X(cell) - grid.Width + 1) / 2;
        bool IsInRun(int cell) => (FromMiddle(cell) + phase) % period < run;
        int[] cells = [.. grid.Box(0, y, grid.Width, 1).Where(site.IsFree).Where(IsInRun)];
        if (hedge is not null && grid.Symmetry is Symmetry.None or Symmetry.Horizontal
            && site.StaysConnectedWithout(cells))
        {
            site.Fill(cells, hedge);
        }
    }
}
