using static Gvglg.Generators.Designing.Motif;

namespace Gvglg.Generators.Designing;

/// <summary>The layouts, sizes, motifs and numbers that usually suit a game. Drafts start from them, and merit pulls back towards them.</summary>
internal sealed class Habits
{
    private readonly Palette palette;
    private readonly Brief brief;
    private readonly double stretch;
    private readonly Dictionary<Layout, double> appeal;

    /// <param name="palette">The game.</param>
    /// <param name="brief">The user's wishes.</param>
    /// <param name="whim">Gives each seed its own favourite layouts and proportions, so that seeds do not all end at one best level.</param>
    public Habits(Palette palette, Brief brief, Random whim)
    {
        (this.palette, this.brief) = (palette, brief);
        IsPuzzle = palette.With(Role.Piece).Any(piece => piece.IsCore && piece.Touch == Touch.Pushes) && !palette.Rules.WinsByTime;
        stretch = 0.88 + 0.3 * whim.NextDouble();
        appeal = Enum.GetValues<Layout>().ToDictionary(
            layout => layout, layout => brief.Layout is { } asked ? (layout == asked ? 1 : 0) : Suitability(layout) * (0.55 + 0.45 * whim.NextDouble()));
        var most = appeal.Values.Max();
        Layouts = [.. appeal.Where(entry => entry.Value > 0).Select(entry => (entry.Key, entry.Value / most))];
        appeal = Layouts.ToDictionary();
    }

    /// <summary>The layouts that can work, each with its appeal from 0 to 1.</summary>
    public IReadOnlyList<(Layout Layout, double Appeal)> Layouts { get; }

    /// <summary>Whether the win comes from pushing things into place, which wants a small level.</summary>
    public bool IsPuzzle { get; }

    /// <summary>Whether the level is to be swept clean or is full of hunters, either of which wants loops and no dead ends.</summary>
    public bool WantsLoops => IsSwept || palette.Rules.WinsByTime;

    /// <summary>Whether every tile of the floor holds something that must be taken.</summary>
    public bool IsSwept => palette.With(Role.Loot).Any(tile => tile is { IsFiller: true, IsTarget: true });

    private bool IsDug => palette.With(Role.Soil).Any(tile => tile.IsFiller) || palette.Wall is { Role: Role.Breakable, Character: 'w' };

    private double Difficulty => brief.Difficulty;

    private bool HasExit => palette.With(Role.Exit).Any(exit => palette.Rules.WithAvatar(exit.Main!.Name).Any());

    public double AppealOf(Layout layout) => appeal[layout];

    /// <summary>The size, border included.</summary>
    public (int Width, int Height) SizeOf(Layout layout)
    {
        double kinds = Math.Clamp(palette.Tiles.Count, 4, 16), speed = Math.Clamp(palette.Avatar.Parameters.GetNumber("speed"), 0.4, 1);
        var area = IsPuzzle ? (56 + 60 * Difficulty) * (0.75 + kinds / 16) : (125 + 190 * Difficulty) * (0.75 + kinds / 24) * (0.6 + 0.4 * speed);
        var wastesRoom = layout is Layout.Cave or Layout.Platforms or Layout.Lanes || !palette.Rail.IsNone;
        area *= (wastesRoom ? 1.3 : 1) * (palette.Ground.IsTarget ? 0.2 : 1);
        var aspect = stretch * (layout == Layout.Platforms ? 2.4 : IsPuzzle || IsSwept ? 1.2 : 1.55);
        static int Odd(double side) => Math.Clamp((int)(side / 2) * 2 + 1, Brief.LeastSide, Brief.MostSide - 1);
        return (brief.Width ?? Odd(Math.Sqrt(area * aspect)), brief.Height ?? Odd(Math.Sqrt(area / aspect)));
    }

    /// <summary>The motifs that suit a tile, the best first.</summary>
    public Motif[] MotifsOf(Tile tile, Layout layout)
    {
        bool isOpen = layout == Layout.Field, facesRail = !palette.Rail.IsNone;
        return tile.Role switch
        {
            Role.Traffic or Role.Cannon when layout == Layout.Lanes && tile.Motion.Line.Y == 0 => HasExit ? [Lane] : [Lane, Aimed],
            Role.Wall or Role.Breakable when palette.HasGravity => [Runs],
            Role.Cannon when facesRail => [Edge],
            Role.Creature or Role.Patrol or Role.Traffic or Role.Faller when facesRail => [Ranks],
            Role.Wall or Role.Breakable or Role.Fixture or Role.Hazard when facesRail => [Bunkers],
            Role.Creature or Role.Nest when IsSwept => [Centre, Lair],
            Role.Exit => HasExit ? [Far] : palette.With(Role.Traffic).Any(runner => runner.IsCore) ? [Downstream] : [Far, Downstream],
            Role.Door => [Gate],
            Role.Key => NeededOf(tile) == 1 ? [Far] : IsDug ? [Runs, Blocks] : [Spots, Runs],
            Role.Teleport => [Warp],
            Role.Loot when tile.IsFiller => tile.IsTarget ? [Fill, Runs] : [Runs, Blocks],
            Role.Loot when IsSwept => [Spots],
            Role.Loot when IsOutOfHand(tile) => [Spots, Beside, Downstream],
            Role.Loot when IsWeapon(tile) => [Near, Spots],
            Role.Loot => IsTrodden(tile) ? [Blocks, Rings] : Siblings(tile) > 2 ? [Spots, Runs] : [Runs, Spots, Rings, Blocks],
            Role.Soil => tile.IsFiller ? [Fill] : [Blocks, Runs],
            Role.Hazard => [Runs, Blocks],
            Role.Breakable => isOpen ? [Blocks, Bunkers, Runs] : [Gate, Blocks, Runs],
            Role.Wall => [Runs, Blocks],
            Role.Piece => tile.IsCore || Opens(tile) ? [Pieces] : [Gate, Pieces, Runs],
            Role.Socket => [Spots, Runs, Pieces],
            Role.Ward => isOpen ? [Home, Bunkers, Spots] : [Spots, Near, Runs],
            Role.Arrow => palette.Rules.WithAvatar(tile.Main!.Name).Any() ? [Launch] : [Downstream, Pieces],
            Role.Creature => isOpen ? [Edge, Lair, Spots] : tile.IsDangerous && HasExit ? [Guards, Lair] : [Lair, Spots],
            Role.Patrol => tile.Motion.Broadside.IsNone ? [Crossfire, Guards] : [Edge, Crossfire],
            Role.Traffic => [Edge, Aimed, Crossfire],
            Role.Faller => [Runs, Blocks],
            Role.Cannon => isOpen ? [Edge, Aimed, Crossfire] : [Crossfire, Aimed, Edge],
            Role.Nest => isOpen ? [Edge, Lair, Spots] : tile.IsDangerous ? [Lair, Spots, Guards] : [Spots, Lair],
            _ when isOpen && IsBand(tile) => [Edge],
            _ => tile.IsCore ? [Spots, Far, Downstream, Beside] : [Spots, Runs, Blocks],
        };
    }

    /// <summary>How many of a tile a level of this plan usually has. The tiles of one role share its number.</summary>
    public int CountOf(Tile tile, Motif motif, Blueprint plan)
    {
        double hundreds = plan.Width * plan.Height / 100.0, side = tile.Motion.Line.X != 0 ? plan.Height : plan.Width;
        var threat = tile.IsDangerous || tile.IsTarget ? 0.45 + 1.1 * Difficulty : 0.8;
        var all = tile.Role switch
        {
            _ when tile.IsUnique || motif is Far or Warp or Gate or Near or Fill => 1,
            _ when motif == Lane => 1,
            Role.Creature or Role.Patrol or Role.Traffic when motif == Ranks => 11 * threat,
            Role.Creature => (tile.IsDangerous && !tile.IsTarget ? (IsSwept ? 1.3 : 2) : 3) * hundreds * threat,
            Role.Patrol or Role.Traffic => (palette.HasGravity ? 1 : 2) * hundreds * threat,
            Role.Cannon when motif == Edge => tile.IsTarget || !tile.Motion.Broadside.IsNone ? 2 * threat : 0.4 * side * threat,
            Role.Cannon or Role.Nest => 1.4 * hundreds * threat,
            Role.Faller => 7 * hundreds * threat,
            Role.Hazard => (palette.HasGravity ? 1.5 : 5) * hundreds * threat,
            Role.Piece or Role.Socket => IsPuzzle ? 1.7 + 2.4 * Difficulty : 2 + 3 * Difficulty,
            Role.Loot when IsOutOfHand(tile) => 2 * threat,
            Role.Fixture when motif == Edge => plan.Width,
            Role.Loot when IsTrodden(tile) => 12 * hundreds,
            Role.Loot when tile.IsTarget && !IsSwept => (motif == Spots ? 3 : 6) * hundreds * threat,
            Role.Loot => (motif == Spots ? 2 : 3.2) * hundreds,
            Role.Soil or Role.Breakable or Role.Wall => (palette.HasGravity ? 2 : 7) * hundreds,
            Role.Ward => motif == Bunkers ? 7 * hundreds : 4,
            Role.Arrow => motif == Launch ? 1 : 2 * hundreds,
            _ => motif == Bunkers ? 7 * hundreds : motif is Blocks or Runs ? 3 * hundreds : 2,
        };
        var needed = NeededOf(tile);
        return Math.Max(needed + needed / 5, Math.Max(motif is Runs or Blocks or Rings ? 3 : 1, (int)Math.Round(all / Siblings(tile))));
    }

    /// <summary>How many of a tile open what it is the key to; 0 if it is none.</summary>
    public int NeededOf(Tile tile) => palette.Tiles.Where(door => door.IsLocked).SelectMany(door => door.Keys)
        .Where(need => need.Key == tile).Select(need => need.Count).DefaultIfEmpty().Max();

    private int Siblings(Tile tile) => 1 + palette.With(tile.Role).Count(other => other != tile && other != palette.Wall && !other.IsFiller);

    private bool Opens(Tile tile) => NeededOf(tile) > 0;

    private bool IsWeapon(Tile tile) => palette.Avatar.Parameters.GetText("ammo") == tile.Main!.Name && tile.Main.Parameters.GetInt("value") > 10;

    // A target that only something else can reach for the avatar.
    private bool IsOutOfHand(Tile tile) =>
        tile.IsTarget && !palette.Rules.Removers(tile.Main!.Name).Any(name => palette.Rules.IsAvatar(name) || palette.Rules.Shots.Contains(name));

    // The one other kind of ground in a game, such as the air above a sea.
    private bool IsBand(Tile tile) => palette.Ground.Sprites.Count > 0
        && palette.With(Role.Fixture).Where(other => !other.Sprites.Intersect(palette.Ground.Sprites).Any()).ToList() is [var only] && only == tile;

    // Tiles that the avatar's steps turn into something else make a surface, not a collection.
    private bool IsTrodden(Tile tile) => tile.IsTarget && palette.Rules.Has(tile.Main!.Name, palette.Avatar.Name, "TransformTo");

    private double Suitability(Layout layout)
    {
        var crosses = palette.Rail.IsNone && palette.With(Role.Traffic).Any(tile => tile.Motion.Heading.Y == 0 && tile.Motion.Fire.IsNone);
        var isUnderFire = palette.With(Role.Cannon, Role.Traffic, Role.Patrol).Any(tile => tile.IsDangerous) || palette.With(Role.Ward).Any();
        var isBombarded = isUnderFire && !HasExit && !IsDug;
        var isFlooded = palette.With(Role.Hazard).Any(tile => tile.IsFiller);
        var jumps = palette.HasGravity && palette.Wall is not null && palette.Avatar.Parameters.GetNumber("jump_strength") > 0 && HasExit;
        var hasBarrier = palette.Wall is not null || palette.With(Role.Hazard, Role.Breakable).Any();
        return layout switch
        {
            Layout.Platforms => jumps ? 10 : palette.HasGravity && palette.Wall is not null ? 0.3 : 0,
            Layout.Lanes => !crosses || palette.HasGravity ? 0 : palette.With(Role.Traffic).Any(IsEndless) ? (HasExit ? 5 : 2.5) : 0.3,
            Layout.Field => !palette.Rail.IsNone || !hasBarrier ? 1 : isBombarded ? 1.2 : 0.12,
            _ when !palette.Rail.IsNone || !hasBarrier => 0,
            _ when palette.HasGravity => layout is Layout.Arena or Layout.Cave ? 0.3 : 0,
            _ when palette.Wall is null => layout is Layout.Arena or Layout.Cave ? 0.6 : 0.2,

            // The paper's player looks only a few moves ahead, and its cover leaves little for walls.
            _ when brief.FollowsPaper => layout == Layout.Arena ? 1 : 0.3,
            _ when IsPuzzle => layout switch { Layout.Arena => 1, Layout.Rooms => 0.8, Layout.Cave => 0.3, _ => 0 },
            _ when IsSwept => layout switch { Layout.Maze => 1.5, Layout.Keep => 0.5, _ => 0.2 },
            _ when isFlooded => layout switch { Layout.Cave => 1.2, Layout.Rooms or Layout.Switchback => 0.8, _ => 0.3 },
            _ when IsDug => layout switch { Layout.Cave or Layout.Switchback => 1, Layout.Arena or Layout.Rooms => 0.8, _ => 0.1 },
            _ when !HasExit => layout switch { Layout.Arena => 1, Layout.Rooms or Layout.Halls or Layout.Cave => isBombarded ? 0.5 : 0.85, _ => 0.3 },
            Layout.Rooms => 1.05,
            Layout.Maze => palette.With(Role.Piece).Any() ? 0.2 : palette.Tiles.Any(tile => tile.Moves) ? 0.5 : 1.1,
            Layout.Halls or Layout.Cave or Layout.Keep => 0.85,
            _ => 0.65,
        };
    }

    private bool IsEndless(Tile traffic) => traffic.IsDangerous && palette.Rules.Has(traffic.Main!.Name, Sdk.InteractionData.Edge, "WrapAround");
}
