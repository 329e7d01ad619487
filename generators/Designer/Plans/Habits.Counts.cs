using static Gvglg.Generators.Designing.Motif;

namespace Gvglg.Generators.Designing;

// How many of each kind of tile a level usually has.
internal sealed partial class Habits
{
    // Dangers and targets grow with the difficulty, about their usual number at the middle. Harmless things do not.
    private static readonly Ramp Threats = new(From: 0.45, Rise: 1.1);
    private const double Harmless = 0.8;

    // Each piece multiplies a puzzle's states, so a puzzle has fewer than a game in which pieces are an aside.
    private static readonly Ramp PuzzlePieces = new(From: 1.7, Rise: 2.4), OtherPieces = new(From: 2, Rise: 3);

    // In a hundred tiles. A hunter that need not be fought is worse than prey, and worst where all must be swept.
    private const double Prey = 3, Hunters = 2, HuntersOfASweep = 1.3, Patrols = 2, Spawners = 1.4;

    // In a hundred tiles. What stands still is the landscape, and can be plentiful.
    private const double Fallers = 7, Hazards = 5, Obstacles = 7, TroddenGround = 12, Arrows = 2, Scenery = 3;

    // In a hundred tiles. Single finds are fewer than those in rows, and what must be taken is the commoner.
    private const double SingleTargets = 3, GroupedTargets = 6, SingleLoot = 2, GroupedLoot = 3.2;

    // In a hundred tiles. Where the avatar falls, most tiles are air and each obstacle is a jump.
    private const double PatrolsOnPlatforms = 1, HazardsOnPlatforms = 1.5, Ledges = 2;

    // In a level, whatever its size. Cannons that only fire ahead line a share of their edge.
    private const double Attackers = 11, Wards = 4, Few = 2, ShareOfEdge = 0.4;

    // Fewer make no shape; and of many keys a few are spare, so that not every one must be reached.
    private const int SmallestShape = 3, KeysToASpare = 5;

    /// <summary>How many of a tile a level of this plan usually has. The tiles of one role share its number.</summary>
    public int CountOf(Tile tile, Motif motif, Blueprint plan)
    {
        var needed = NeededOf(tile);
        var least = Math.Max(needed + needed / KeysToASpare, motif is Runs or Blocks or Rings ? SmallestShape : 1);
        return Math.Max(least, (int)Math.Round(CountOfRole(tile, motif, plan) / KindsInRole(tile)));
    }

    /// <summary>How many of a tile open what it is the key to; 0 if it is none.</summary>
    public int NeededOf(Tile tile) => palette.Tiles.Where(door => door.IsLocked).SelectMany(door => door.Keys)
        .Where(need => need.Key == tile).Select(need => need.Count).DefaultIfEmpty().Max();

    private int KindsInRole(Tile tile) =>
        1 + palette.With(tile.Role).Count(other => other != tile && other != palette.Wall && !other.IsFiller);

    private double CountOfRole(Tile tile, Motif motif, Blueprint plan)
    {
        var hundreds = plan.Width * plan.Height / 100.0;
        var edge = tile.Motion.Line.X != 0 ? plan.Height : plan.Width;
        var threat = tile.IsDangerous || tile.IsTarget ? Threats.At(brief.Difficulty) : Harmless;
        var (isHunter, firesAhead) = (tile.IsDangerous && !tile.IsTarget, tile.Motion.Broadside.IsNone);
        return tile.Role switch
        {
            _ when tile.IsUnique || motif is Far or Warp or Gate or Near or Fill or Lane => 1,
            Role.Creature or Role.Patrol or Role.Traffic when motif == Ranks => Attackers * threat,
            Role.Creature => (!isHunter ? Prey : IsSwept ? HuntersOfASweep : Hunters) * hundreds * threat,
            Role.Patrol or Role.Traffic => (palette.HasGravity ? PatrolsOnPlatforms : Patrols) * hundreds * threat,
            Role.Cannon when motif == Edge => (firesAhead && !tile.IsTarget ? ShareOfEdge * edge : Few) * threat,
            Role.Cannon or Role.Nest => Spawners * hundreds * threat,
            Role.Faller => Fallers * hundreds * threat,
            Role.Hazard => (palette.HasGravity ? HazardsOnPlatforms : Hazards) * hundreds * threat,
            Role.Piece or Role.Socket => (IsPuzzle ? PuzzlePieces : OtherPieces).At(brief.Difficulty),
            Role.Fixture when motif == Edge => plan.Width,
            Role.Loot when IsOutOfHand(tile) => Few * threat,
            Role.Loot when IsTrodden(tile) => TroddenGround * hundreds,
            Role.Loot when tile.IsTarget && !IsSwept =>
                (motif == Spots ? SingleTargets : GroupedTargets) * hundreds * threat,
            Role.Loot => (motif == Spots ? SingleLoot : GroupedLoot) * hundreds,
            Role.Soil or Role.Breakable or Role.Wall => (palette.HasGravity ? Ledges : Obstacles) * hundreds,
            Role.Arrow => motif == Launch ? 1 : Arrows * hundreds,
            _ when motif == Bunkers => Obstacles * hundreds,
            Role.Ward => Wards,
            _ => motif is Blocks or Runs ? Scenery * hundreds : Few,
        };
    }
}
