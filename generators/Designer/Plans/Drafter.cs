namespace Gvglg.Generators.Designing;

/// <summary>Draws up blueprints, and revises them according to what was wrong with their levels.</summary>
/// <param name="palette">The game.</param>
/// <param name="brief">The user's wishes.</param>
/// <param name="habits">What usually suits the game.</param>
/// <param name="daring">
/// From 0 to 1, how far to stray from the habits. It grows while nothing works. Each draft takes a share of it as its
/// wildness.
/// </param>
/// <param name="random">The dice.</param>
internal sealed partial class Drafter(Palette palette, Brief brief, Habits habits, double daring, Random random)
{
    private const int MostOfAKind = 400;

    // Over the wildness, the chance that a kind of tile is left out. What the end of the game depends on mostly stays.
    private static readonly Ramp CoreOmitted = new(From: 0, Rise: 0.2), OtherOmitted = new(From: 0.05, Rise: 0.9);

    // Over the wildness, the doublings by which a size may stray. It strays further down than up, since a small level
    // is quicker to solve, and a count strays further than a side, since it costs less.
    private static readonly Ramp Doublings = new(From: 0.15, Rise: 1.3);
    private const double FurtherDown = 1.2, CountWildness = 1.3;

    // Over the dice: nearly no dead ends for a game that wants loops, and fairly many walls for any other.
    private static readonly Ramp LoopedOpenness = new(From: 1, Rise: -0.2), UsualOpenness = new(From: 0, Rise: 0.6);

    // A tame draft raises each layout's appeal to this power, and so seldom takes a poor one. A wild one takes any.
    private const double LayoutChoosiness = 2.5;

    private static readonly Motif[] AnyMotif =
        [.. Enum.GetValues<Motif>().Except([Motif.Lane, Motif.Warp, Motif.Fill])];

    public Blueprint Create()
    {
        var wildness = daring * random.NextDouble();
        var layout = PickLayout(wildness);
        var (width, height) = habits.SizeOf(layout);
        var plan = new Blueprint
        {
            Layout = layout,
            Width = width,
            Height = height,
            Symmetry = PickSymmetry(layout),
            Barrier = PickBarrier(wildness),
            IsFramed = palette.Wall is not null
                && (!palette.HasEdges || (layout != Layout.Platforms && !random.Chance(wildness / 2))),
            Openness = (habits.WantsLoops ? LoopedOpenness : UsualOpenness).At(random.NextDouble()),
            TerrainSeed = random.Next(),
            Start = PickStart(layout, wildness),
            StartSeed = random.Next(),
        };
        plan = Resized(plan, Scaled(width, wildness), Scaled(height, wildness));
        var features = Candidates(plan)
            .Where(tile => !random.Chance((tile.IsCore ? CoreOmitted : OtherOmitted).At(wildness)))
            .Select(tile => Draw(tile, plan, wildness));

        // A game that is not understood is likeliest to be won with one or two of each thing.
        Feature Sparse(Feature feature) =>
            feature with { Count = Math.Max(habits.NeededOf(feature.Tile), random.Pick([1, 1, 2])) };
        return WithKeys(plan with { Features = [.. random.Chance(wildness) ? features.Select(Sparse) : features] });
    }

    private static List<Tile> Lacking(Blueprint plan, IEnumerable<Tile> tiles) =>
        [.. tiles.Except(plan.Features.Select(feature => feature.Tile))];

    /// <summary>The tiles that a level of this plan could feature. A river comes with the lane of its logs.</summary>
    private IEnumerable<Tile> Candidates(Blueprint plan)
    {
        bool IsRiver(Tile tile) =>
            tile.Role == Role.Hazard && palette.Tiles.Any(other => other.Moves && other.Underlay == tile);
        return palette.Tiles
            .Where(tile => tile.Role is not (Role.Floor or Role.Arrival))
            .Where(tile => tile != palette.Wall && tile != plan.Barrier)
            .Where(tile => !brief.Omitted.Contains(tile) || daring >= 1)
            .Where(tile => plan.Layout != Layout.Lanes || !IsRiver(tile));
    }

    private int Scaled(int usual, double wildness) =>
        (int)Math.Round(usual * Math.Pow(2, Doublings.At(wildness) * (2 * random.NextDouble() - FurtherDown)));

    private Blueprint Resized(Blueprint plan, int width, int height)
    {
        var size = brief.Size(width, height);
        return plan with { Width = size.Width, Height = size.Height };
    }

    /// <summary>Adds the keys that doors and exits lack, and what the paper's constraints want in any level.</summary>
    private Blueprint WithKeys(Blueprint plan)
    {
        var locks = plan.Features.Select(feature => feature.Tile).Where(tile => tile.IsLocked);
        var wanted = brief.FollowsPaper
            ? Candidates(plan)
            : locks.SelectMany(tile => tile.Keys).Select(need => need.Key);
        return plan with { Features = [.. plan.Features, .. Lacking(plan, wanted).Select(key => Draw(key, plan, 0))] };
    }

    private Feature Draw(Tile tile, Blueprint plan, double wildness)
    {
        // The lower of two draws favours the motifs that suit best.
        var suited = habits.MotifsOf(tile, plan.Layout);
        var motif = random.Chance(wildness / 3)
            ? random.Pick(AnyMotif)
            : suited[Math.Min(random.Next(suited.Length), random.Next(suited.Length))];
        var count = Scaled(habits.CountOf(tile, motif, plan), CountWildness * wildness);
        count = tile.IsUnique ? 1 : Math.Clamp(count, Fewest(tile), MostOfAKind);
        return new Feature(tile, motif, count, random.Next());
    }

    private int Fewest(Tile tile) => Math.Max(1, habits.NeededOf(tile));

    private Layout PickLayout(double wildness)
    {
        double Weight((Layout Layout, double Appeal) entry) =>
            Math.Pow(entry.Appeal, LayoutChoosiness * (1 - wildness));
        var left = random.NextDouble() * habits.Layouts.Sum(Weight);
        return habits.Layouts.FirstOrDefault(entry => (left -= Weight(entry)) <= 0, habits.Layouts[^1]).Layout;
    }

    private Symmetry PickSymmetry(Layout layout) => brief.Symmetry ?? layout switch
    {
        _ when palette.Avatars.Count > 1 => random.Pick([Symmetry.Horizontal, Symmetry.Rotational, Symmetry.Both]),
        Layout.Platforms => Symmetry.None,
        Layout.Lanes => Symmetry.Horizontal,
        Layout.Field => palette.Flow.X == 0 ? Symmetry.Horizontal : Symmetry.Vertical,
        Layout.Switchback => random.Pick([Symmetry.None, Symmetry.Rotational]),
        _ when habits.WantsLoops => random.PickByShare((2, Symmetry.Horizontal), (1, Symmetry.Both)),
        _ => random.PickByShare(
            (1, Symmetry.None), (2, Symmetry.Horizontal), (1, Symmetry.Vertical), (1, Symmetry.Both),
            (1, Symmetry.Rotational)),
    };

    private Tile? PickBarrier(double wildness)
    {
        List<Tile> others = [.. palette.With(Role.Hazard, Role.Breakable, Role.Wall)];
        var usual = others.Find(tile => tile.IsFiller && tile.Role != Role.Wall) ?? palette.Wall;
        return others.Count > 0 && (usual is null || random.Chance(wildness / 2)) ? random.Pick(others) : usual;
    }

    private StartPlace PickStart(Layout layout, double wildness) => layout switch
    {
        _ when layout == Layout.Lanes || !palette.Rail.IsNone => StartPlace.Home,
        _ when random.Chance(wildness) => random.Pick(Enum.GetValues<StartPlace>()),
        _ when palette.With(Role.Exit).Any() && !palette.Stakes.WinsByTime => StartPlace.Outskirts,
        _ when layout == Layout.Field || habits.IsSwept => StartPlace.Home,
        _ => random.Pick(Enum.GetValues<StartPlace>()),
    };
}
