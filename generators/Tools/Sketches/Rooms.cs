using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Sketches;

/// <summary>Digs rooms and corridors in the blocks of passable tiles, and joins all that are neighbours, so the connections stay the same.</summary>
internal sealed class Rooms(TileSheet plan, int scale, Random random)
{
    private const double DungeonRoomChance = 0.3;
    private const double DungeonHallChance = 0.35;
    private const double CoverChance = 0.5;

    private readonly TileSheet map = new(plan.Width * scale, plan.Height * scale, Sketch.Impassable);

    /// <summary>How far a room may reach from its centre and leave a wall to the next block.</summary>
    private int Reach => Math.Max(1, (scale - 2) / 2);

    public TileSheet Dig(MapStyle style)
    {
        var isShooter = style == MapStyle.Shooter;
        var corridorReach = isShooter && scale >= 5 ? 1 : 0;
        List<(int X, int Y)> halls = [];
        foreach (var (x, y) in plan.Positions.Where(tile => plan.IsOpen(tile.X, tile.Y)))
        {
            DigBetween(x, y, plan.IsOpen(x + 1, y) ? x + 1 : x, y, corridorReach);
            DigBetween(x, y, x, plan.IsOpen(x, y + 1) ? y + 1 : y, corridorReach);
            if (Sketch.IsSpecial(plan[x, y]) || IsDeadEnd(x, y))
            {
                DigBetween(x, y, x, y, Reach);
            }
            else if (!isShooter && random.NextDouble() < DungeonRoomChance)
            {
                map.Fill(Centre(x) - SomeReach(), Centre(y) - SomeReach(), Centre(x) + SomeReach(), Centre(y) + SomeReach(), Sketch.Empty);
            }

            if (plan.IsOpen(x + 1, y) && plan.IsOpen(x, y + 1) && plan.IsOpen(x + 1, y + 1) && (isShooter || random.NextDouble() < DungeonHallChance))
            {
                DigBetween(x, y, x + 1, y + 1, isShooter ? Reach : SomeReach());
                halls.Add((x, y));
            }
        }

        // Cover stands between four centres, where it is in no corridor's way.
        var inset = scale / 3 + 1;
        foreach (var (x, y) in halls.Where(_ => isShooter && random.NextDouble() < CoverChance))
        {
            map.Fill(Centre(x) + inset, Centre(y) + inset, Centre(x + 1) - inset, Centre(y + 1) - inset, Sketch.Impassable);
        }

        return map;
    }

    private int Centre(int tile) => tile * scale + scale / 2;

    private int SomeReach() => random.Next(1, Reach + 1);

    private bool IsDeadEnd(int x, int y) => new[] { (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1) }.Count(tile => plan.IsOpen(tile.Item1, tile.Item2)) == 1;

    private void DigBetween(int x1, int y1, int x2, int y2, int reach) =>
        map.Fill(Centre(x1) - reach, Centre(y1) - reach, Centre(x2) + reach, Centre(y2) + reach, Sketch.Empty);
}
