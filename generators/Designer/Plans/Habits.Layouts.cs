using static Gvglg.Generators.Designing.Layout;

namespace Gvglg.Generators.Designing;

// How well each layout suits a game. Only the ratios matter; 1 is a usual choice, and 0 rules a layout out.
internal sealed partial class Habits
{
    // These layouts each define a genre, so where its signs are there they outbid all others.
    private const double PlatformsForJumping = 10, LanesToAnExit = 5, LanesToDodgeIn = 2.5;

    // Open ground is for standing against fire, and dull for anything else.
    private const double FieldUnderFire = 1.2, FieldOtherwise = 0.12;

    // A layout that can work, but that nothing speaks for.
    private const double Possible = 0.3;

    // An avatar that falls, but has nowhere to jump to, needs room to fly.
    private static readonly Appeals Falling = new(Others: 0, (Arena, Possible), (Cave, Possible));

    // Hazards and breakables make better blobs than thin walls.
    private static readonly Appeals WithoutAWall = new(Others: 0.2, (Arena, 0.6), (Cave, 0.6));

    // The paper's player looks only a few moves ahead, and its cover leaves little for walls.
    private static readonly Appeals ForThePaper = new(Others: Possible, (Arena, 1));

    // A piece in a corridor cannot be got behind.
    private static readonly Appeals Pushing = new(Others: 0, (Arena, 1), (Rooms, 0.8), (Cave, Possible));

    // Corridors are quick to sweep, where rooms must be mown.
    private static readonly Appeals Sweeping = new(Others: 0, (Maze, 1.5), (Keep, 0.3));

    // Caves in water read as islands.
    private static readonly Appeals Flooded = new(Others: Possible, (Cave, 1.2), (Rooms, 0.8), (Switchback, 0.8));

    // Earth needs wide spaces to fill.
    private static readonly Appeals Digging = new(Others: 0.1, (Cave, 1), (Switchback, 1), (Arena, 0.8), (Rooms, 0.8));

    // With no exit the game is a fight or a hunt, which needs room; and walls would stop fire.
    private static readonly Appeals Hunting =
        new(Others: Possible, (Arena, 1), (Rooms, 0.85), (Halls, 0.85), (Cave, 0.85));
    private static readonly Appeals Besieged =
        new(Others: Possible, (Arena, 1), (Rooms, 0.5), (Halls, 0.5), (Cave, 0.5));

    // A way to an exit suits nearly any walls; but in a maze pieces jam, and creatures cannot be passed.
    private static readonly Appeals Questing =
        new(Others: 0.65, (Rooms, 1.05), (Halls, 0.85), (Cave, 0.85), (Keep, 0.85));
    private const double MazeWithPieces = 0.2, MazeWithCreatures = 0.5, StillMaze = 1.1;

    private bool AllowsInnerWalls =>
        !IsOnRail && (palette.Wall is not null || palette.With(Role.Hazard, Role.Breakable).Any());

    private double Suitability(Layout layout) => layout switch
    {
        Platforms when !palette.HasGravity || palette.Wall is null => 0,
        Platforms =>
            HasExit && palette.Avatar.Parameters.GetNumber("jump_strength") > 0 ? PlatformsForJumping : Possible,
        Layout.Lanes when IsOnRail || palette.HasGravity || !palette.With(Role.Traffic).Any(RunsSideways) => 0,
        Layout.Lanes when palette.With(Role.Traffic).Any(IsEndless) => HasExit ? LanesToAnExit : LanesToDodgeIn,
        Layout.Lanes => Possible,
        Field => !AllowsInnerWalls ? 1 : IsBombarded ? FieldUnderFire : FieldOtherwise,
        _ when !AllowsInnerWalls => 0,
        _ when palette.HasGravity => Falling.Of(layout),
        _ when palette.Wall is null => WithoutAWall.Of(layout),
        _ when brief.FollowsPaper => ForThePaper.Of(layout),
        _ when IsPuzzle => Pushing.Of(layout),
        _ when IsSwept => Sweeping.Of(layout),
        _ when IsFlooded => Flooded.Of(layout),
        _ when IsDug => Digging.Of(layout),
        _ when !HasExit => (IsBombarded ? Besieged : Hunting).Of(layout),
        Maze when palette.With(Role.Piece).Any() => MazeWithPieces,
        Maze => palette.Tiles.Any(tile => tile.Moves) ? MazeWithCreatures : StillMaze,
        _ => Questing.Of(layout),
    };

    private static bool RunsSideways(Tile traffic) => traffic.Motion.Heading.Y == 0 && traffic.Motion.Fire.IsNone;

    private bool IsEndless(Tile traffic) =>
        traffic.IsDangerous && palette.WrapsAround(traffic.Main!);

    /// <summary>How well the layouts with inner walls suit one genre.</summary>
    private sealed record Appeals(double Others, params (Layout Layout, double Appeal)[] Named)
    {
        public double Of(Layout layout) => Named.ToDictionary().GetValueOrDefault(layout, Others);
    }
}
