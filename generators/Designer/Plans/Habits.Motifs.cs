using static Gvglg.Generators.Designing.Motif;

namespace Gvglg.Generators.Designing;

// How each kind of tile is usually laid out.
internal sealed partial class Habits
{
    // Ammunition of more shots than this is a weapon, to be picked up early, and not one find among many.
    private const int ShotsOfAWeapon = 10;

    // With more kinds of loot than this, each has too few for a shape of its own.
    private const int FewKindsOfLoot = 2;

    /// <summary>The motifs that suit a tile, the best first.</summary>
    public Motif[] MotifsOf(Tile tile, Layout layout)
    {
        var isOpen = layout == Layout.Field;
        var runsAlongLanes = layout == Layout.Lanes && tile.Motion.Line.Y == 0;
        return tile.Role switch
        {
            Role.Traffic or Role.Cannon when runsAlongLanes => HasExit ? [Lane] : [Lane, Aimed],
            Role.Wall or Role.Breakable when palette.HasGravity => [Runs],
            Role.Cannon when IsOnRail => [Edge],
            Role.Creature or Role.Patrol or Role.Traffic or Role.Faller when IsOnRail => [Ranks],
            Role.Wall or Role.Breakable or Role.Fixture or Role.Hazard when IsOnRail => [Bunkers],
            Role.Creature or Role.Nest when IsSwept => [Centre, Lair],
            Role.Creature or Role.Nest when isOpen => [Edge, Lair, Spots],
            Role.Creature => tile.IsDangerous && HasExit ? [Guards, Lair] : [Lair, Spots],
            Role.Nest => tile.IsDangerous ? [Lair, Spots, Guards] : [Spots, Lair],
            Role.Exit when HasExit => [Far],
            Role.Exit => palette.With(Role.Traffic).Any(runner => runner.IsCore) ? [Downstream] : [Far, Downstream],
            Role.Door => [Gate],
            Role.Key => NeededOf(tile) == 1 ? [Far] : IsDug ? [Runs, Blocks] : [Spots, Runs],
            Role.Teleport => [Warp],
            Role.Loot when tile.IsFiller => tile.IsTarget ? [Fill, Runs] : [Runs, Blocks],
            Role.Loot when IsSwept => [Spots],
            Role.Loot when IsOutOfHand(tile) => [Spots, Beside, Downstream],
            Role.Loot when IsWeapon(tile) => [Near, Spots],
            Role.Loot when IsTrodden(tile) => [Blocks, Rings],
            Role.Loot => KindsInRole(tile) > FewKindsOfLoot ? [Spots, Runs] : [Runs, Spots, Rings, Blocks],
            Role.Soil => tile.IsFiller ? [Fill] : [Blocks, Runs],
            Role.Hazard or Role.Wall or Role.Faller => [Runs, Blocks],
            Role.Breakable => isOpen ? [Blocks, Bunkers, Runs] : [Gate, Blocks, Runs],
            Role.Piece => tile.IsCore || NeededOf(tile) > 0 ? [Pieces] : [Gate, Pieces, Runs],
            Role.Socket => [Spots, Runs, Pieces],
            Role.Ward => isOpen ? [Home, Bunkers, Spots] : [Spots, Near, Runs],
            Role.Arrow => palette.Mechanics.GetDeedsWithAvatar(tile.Main!.Name).Any() ? [Launch] : [Downstream, Pieces],
            Role.Patrol => tile.Motion.Broadside.IsNone ? [Crossfire, Guards] : [Edge, Crossfire],
            Role.Traffic => [Edge, Aimed, Crossfire],
            Role.Cannon => isOpen ? [Edge, Aimed, Crossfire] : [Crossfire, Aimed, Edge],
            _ when isOpen && IsBand(tile) => [Edge],
            _ => tile.IsCore ? [Spots, Far, Downstream, Beside] : [Spots, Runs, Blocks],
        };
    }

    private bool IsWeapon(Tile tile) => palette.Avatar.Parameters.GetText("ammo") == tile.Main!.Name
        && tile.Main.Parameters.GetInt("value") > ShotsOfAWeapon;

    // A target that only something else can reach for the avatar.
    private bool IsOutOfHand(Tile tile) => tile.IsTarget && !palette.Mechanics.GetRemovers(tile.Main!.Name)
        .Any(name => palette.IsAvatar(name) || palette.Shots.Contains(name));

    // The one other kind of ground in a game, such as the air above a sea.
    private bool IsBand(Tile tile) => palette.Ground.Sprites.Count > 0 && palette.With(Role.Fixture)
        .Where(other => !other.Sprites.Intersect(palette.Ground.Sprites).Any())
        .SequenceEqual([tile]);

    // Tiles that the avatar's steps turn into something else make a surface, not a collection.
    private bool IsTrodden(Tile tile) =>
        tile.IsTarget && palette.Mechanics.GetDeedsOn(tile.Main!.Name, palette.Avatar.Name)
            .Any(deed => deed.Becomes.Count > 0);
}
