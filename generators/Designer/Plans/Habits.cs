namespace Gvglg.Generators.Designing;

/// <summary>
/// The layouts, sizes, motifs and numbers that usually suit a game. Drafts start from them, and merit pulls back
/// towards them. They are rules of thumb, not measurements. This part tells a game's genre, and gives the size.
/// </summary>
internal sealed partial class Habits
{
    // A seed stretches its levels by a factor in this range, and keeps at least this much of each layout's appeal.
    private static readonly Ramp SeedsStretch = new(From: 0.88, Rise: 0.3), SeedsLiking = new(From: 0.55, Rise: 0.45);

    // Tiles, border included, over the difficulty. A puzzle is small so that the solver can win it.
    private static readonly Ramp PuzzleArea = new(From: 56, Rise: 60), ActionArea = new(From: 125, Rise: 190);

    // A slow avatar gets less ground to cover. This runs over its speed, in tiles a tick.
    private static readonly Ramp AreaBySpeed = new(From: 0.6, Rise: 0.4);
    private const double LeastSpeed = 0.4;

    // Each kind of tile wants room: so many kinds add a whole usual area to the share that a game without any gets.
    private const double AreaWithoutKinds = 0.75, KindsToAPuzzleArea = 16, KindsToAnActionArea = 24;
    private const int FewestKinds = 4, MostKinds = 16;

    // Rock, sky and lanes are room that cannot be used. Where the ground itself must go, each tile is a task.
    private const double AreaWithWaste = 1.3, AreaOfTargetGround = 0.2;

    // Width over height: long for running and jumping, near square for a board, and else like a screen.
    private const double PlatformAspect = 2.4, BoardAspect = 1.2, ScreenAspect = 1.55;

    private readonly Palette palette;
    private readonly Brief brief;
    private readonly double stretch;

    /// <param name="palette">The game.</param>
    /// <param name="brief">The user's wishes.</param>
    /// <param name="random">Gives each seed favourite layouts and proportions of its own.</param>
    public Habits(Palette palette, Brief brief, Random random)
    {
        (this.palette, this.brief) = (palette, brief);
        stretch = SeedsStretch.At(random.NextDouble());
        double Liking(Layout layout) => brief.Layout is { } asked
            ? (layout == asked ? 1 : 0)
            : Suitability(layout) * SeedsLiking.At(random.NextDouble());
        var liked = Enum.GetValues<Layout>().Select(layout => (Layout: layout, Liking: Liking(layout))).ToList();
        var most = liked.Max(entry => entry.Liking);
        Layouts = [.. liked.Where(entry => entry.Liking > 0).Select(entry => (entry.Layout, entry.Liking / most))];
    }

    /// <summary>The layouts that can work, each with its appeal from 0 to 1.</summary>
    public IReadOnlyList<(Layout Layout, double Appeal)> Layouts { get; }

    /// <summary>Whether the level must be swept or is full of hunters. Both want loops and no dead ends.</summary>
    public bool WantsLoops => IsSwept || palette.Stakes.WinsByTime;

    /// <summary>Whether every tile of the floor holds something that must be taken.</summary>
    public bool IsSwept => palette.With(Role.Loot).Any(tile => tile is { IsFiller: true, IsTarget: true });

    /// <summary>Whether the win comes from pushing things into place.</summary>
    private bool IsPuzzle => !palette.Stakes.WinsByTime
        && palette.With(Role.Piece).Any(piece => piece.IsCore && piece.Touch == Touch.Pushes);

    private bool IsDug => palette.With(Role.Soil).Any(tile => tile.IsFiller)
        || palette.Wall is { Role: Role.Breakable, Character: 'w' };

    private bool IsFlooded => palette.With(Role.Hazard).Any(tile => tile.IsFiller);

    /// <summary>Whether the task is to stand against fire, or to guard something, with nowhere to go.</summary>
    private bool IsBombarded => !HasExit && !IsDug
        && (palette.With(Role.Cannon, Role.Traffic, Role.Patrol).Any(tile => tile.IsDangerous)
            || palette.With(Role.Ward).Any());

    private bool IsOnRail => !palette.Rail.IsNone;

    private bool HasExit =>
        palette.With(Role.Exit).Any(exit => palette.Mechanics.GetDeedsWithAvatar(exit.Main!.Name).Any());

    public double AppealOf(Layout layout) => Layouts.First(entry => entry.Layout == layout).Appeal;

    /// <summary>The size, border included.</summary>
    public (int Width, int Height) SizeOf(Layout layout)
    {
        var kinds = Math.Clamp(palette.Tiles.Count, FewestKinds, MostKinds);
        var speed = Math.Clamp(palette.Avatar.Parameters.GetNumber("speed"), LeastSpeed, 1);
        var area = IsPuzzle
            ? PuzzleArea.At(brief.Difficulty) * (AreaWithoutKinds + kinds / KindsToAPuzzleArea)
            : ActionArea.At(brief.Difficulty) * (AreaWithoutKinds + kinds / KindsToAnActionArea)
                * AreaBySpeed.At(speed);
        var wastesRoom = layout is Layout.Cave or Layout.Platforms or Layout.Lanes || IsOnRail;
        area *= (wastesRoom ? AreaWithWaste : 1) * (palette.Ground.IsTarget ? AreaOfTargetGround : 1);
        var aspect = stretch
            * (layout == Layout.Platforms ? PlatformAspect : IsPuzzle || IsSwept ? BoardAspect : ScreenAspect);
        return brief.Size((int)Math.Sqrt(area * aspect), (int)Math.Sqrt(area / aspect));
    }
}
