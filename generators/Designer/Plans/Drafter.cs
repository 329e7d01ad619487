namespace Gvglg.Generators.Designing;

/// <summary>Draws up blueprints, and revises them according to what was wrong with their levels.</summary>
/// <param name="palette">The game.</param>
/// <param name="brief">The user's wishes.</param>
/// <param name="habits">What usually suits the game.</param>
/// <param name="daring">From 0 to 1, how far to stray from the habits. It grows while nothing works.</param>
internal sealed class Drafter(Palette palette, Brief brief, Habits habits, double daring)
{
    private const int MostOfAKind = 400;

    private static readonly Motif[] AnyMotif = [.. Enum.GetValues<Motif>().Except([Motif.Lane, Motif.Warp, Motif.Fill])];

    public Blueprint Create(Random random)
    {
        var wildness = daring * random.NextDouble();
        var layout = PickLayout(random, wildness);
        var (width, height) = habits.SizeOf(layout);
        var plan = new Blueprint
        {
            Layout = layout,
            Width = width,
            Height = height,
            Symmetry = PickSymmetry(random, layout),
            Barrier = PickBarrier(random, wildness),
            IsFramed = palette.Wall is not null && (!palette.HasEdges || (layout != Layout.Platforms && random.NextDouble() >= wildness / 2)),
            Openness = habits.WantsLoops ? 1 - 0.2 * random.NextDouble() : 0.6 * random.NextDouble(),
            TerrainSeed = random.Next(),
            Opening = PickOpening(random, layout, wildness),
            OpeningSeed = random.Next(),
        };
        plan = Resized(plan, Scaled(random, width, wildness), Scaled(random, height, wildness));
        var cast = Candidates(plan).Where(tile => random.NextDouble() >= (tile.IsCore ? 0.2 * wildness : 0.05 + 0.9 * wildness));
        var features = cast.Select(tile => Draw(random, tile, plan, wildness));

        // A game that is not understood is likeliest to be won with one or two of each thing.
        Feature Sparse(Feature feature) => feature with { Count = Math.Max(habits.NeededOf(feature.Tile), random.Pick([1, 1, 2])) };
        features = random.NextDouble() < wildness ? features.Select(Sparse) : features;
        return WithKeys(plan with { Features = [.. features] }, random);
    }

    public Blueprint Revise(Blueprint plan, Fault fault, Random random)
    {
        for (var changes = 1 + random.Next(fault == Fault.None ? 2 : 3); changes > 0; changes--)
        {
            plan = (random.NextDouble() < 0.7 ? fault : Fault.None) switch
            {
                Fault.Short or Fault.Luck or Fault.IdleDies when CanHavePorch(plan) && random.NextDouble() < daring - 0.4 =>
                    plan with { Porch = plan.Porch + 2 },
                Fault.NoWin or Fault.Unfair => Ease(plan, random),
                Fault.IdleDies => Shelter(plan, random),
                Fault.IdleWins or Fault.Luck => random.Next(4) == 0 ? Grow(plan, random, palette.Rules.WinsByTime ? -1 : 1) : Sharpen(plan, random),
                Fault.Short => random.Next(2) == 0 ? Lengthen(plan, random) : Sharpen(plan, random),
                _ => Vary(plan, random),
            };
        }

        return WithKeys(plan, random);
    }

    /// <summary>The tiles that a level of this plan could feature.</summary>
    public IEnumerable<Tile> Candidates(Blueprint plan) => palette.Tiles
        .Where(tile => tile.Role is not (Role.Floor or Role.Arrival) && tile != palette.Wall && tile != plan.Barrier)
        .Where(tile => plan.Layout != Layout.Lanes || tile.Role != Role.Hazard || !palette.Tiles.Any(other => other.Moves && other.Underlay == tile));

    private static int Scaled(Random random, int usual, double wildness) =>
        (int)Math.Round(usual * Math.Pow(2, (0.15 + 1.3 * wildness) * (2 * random.NextDouble() - 1.2)));

    private static Blueprint Change(Blueprint plan, Random random, Func<Feature, bool> prefers, Func<Feature, Feature?> change)
    {
        if (plan.Features.Count == 0)
        {
            return plan;
        }

        var chosen = random.Pick(plan.Features.Where(prefers).ToList() is [_, ..] preferred ? preferred : plan.Features);
        return plan with { Features = [.. plan.Features.Select(feature => ReferenceEquals(feature, chosen) ? change(feature) : feature).OfType<Feature>()] };
    }

    private static List<Tile> Lacking(Blueprint plan, IEnumerable<Tile> tiles) => [.. tiles.Except(plan.Features.Select(feature => feature.Tile))];

    private static bool IsActiveDanger(Feature feature) => feature.Tile.IsDangerous && feature.Tile.Role != Role.Hazard;

    private static bool IsDirectedDanger(Feature feature) => feature.Tile.IsDangerous && !feature.Tile.Motion.Line.IsNone;

    private static Feature? Fewer(Feature feature) => feature.Count > 1 ? feature with { Count = feature.Count * 2 / 3 } : null;

    private static Feature More(Feature feature) => feature.Tile.IsUnique ? feature : feature with { Count = Math.Min(MostOfAKind, feature.Count * 3 / 2 + 1) };

    private bool CanHavePorch(Blueprint plan) => plan is { IsFramed: true, Layout: not Layout.Lanes }
        && brief is { Width: null, Symmetry: null, Layout: null } && plan.Width + plan.Porch + 2 < Brief.MostSide
        && palette is { Rail.IsNone: true, HasGravity: false, Avatars.Count: 1, Rules.WinsByTime: false };

    private Blueprint Vary(Blueprint plan, Random random) => random.Next(15) switch
    {
        0 when plan.Porch > 0 => plan with { Porch = plan.Porch - 2 },
        0 or 1 => plan with { TerrainSeed = random.Next() },
        2 => plan with { OpeningSeed = random.Next(), Opening = random.Next(3) == 0 ? PickOpening(random, plan.Layout, 0.5) : plan.Opening },
        3 => plan with { Symmetry = PickSymmetry(random, plan.Layout), Openness = habits.WantsLoops ? plan.Openness : random.NextDouble() },
        4 => NearerUsualSize(plan),
        5 => Refitted(plan with { Layout = PickLayout(random, daring), Barrier = PickBarrier(random, daring) }, plan.Layout, random),
        6 or 7 or 8 => Enrich(plan, random),
        9 or 10 => Change(plan, random, _ => true, feature => Draw(random, feature.Tile, plan, daring / 2)),
        11 => Change(plan, random, _ => true, feature => random.Next(2) == 0 ? More(feature) : Fewer(feature) ?? feature),
        12 => Grow(plan, random, random.NextDouble() < brief.Difficulty ? 1 : -1),
        _ => Change(plan, random, _ => true, feature => feature with { Seed = random.Next() }),
    };

    private Blueprint Ease(Blueprint plan, Random random) => random.Next(7) switch
    {
        0 => Grow(plan, random, palette.Rules.WinsByTime ? 1 : -1),
        1 => plan with { Openness = (1 + plan.Openness) / 2, TerrainSeed = random.Next() },
        2 => Change(plan, random, feature => !feature.Tile.IsCore, _ => null),
        3 => Calm(plan, random),
        4 => Enrich(plan, random),
        _ => Change(plan, random, feature => feature.Count > Math.Max(1, habits.NeededOf(feature.Tile)), feature => Fewer(feature) ?? feature),
    };

    private Blueprint Shelter(Blueprint plan, Random random) => random.Next(6) switch
    {
        0 => Grow(plan, random, 1),
        1 => random.Pick([palette.Flow, palette.Flow, palette.Flow.Across]).X != 0
            ? Resized(plan, plan.Width * 4 / 3, plan.Height)
            : Resized(plan, plan.Width, plan.Height * 4 / 3),
        2 => plan with { OpeningSeed = random.Next() },
        _ => Calm(plan, random),
    };

    private Blueprint Calm(Blueprint plan, Random random) => Change(plan, random, IsActiveDanger, feature => random.Next(3) switch
    {
        0 => Fewer(feature),
        1 when feature.Motif != Motif.Lane => feature with { Motif = Motif.Lair },
        _ => Draw(random, feature.Tile, plan, daring) with { Count = feature.Count },
    });

    private Blueprint Sharpen(Blueprint plan, Random random) => random.Next(palette.Rules.WinsByTime ? 6 : 4) switch
    {
        4 or 5 => Change(plan, random, IsDirectedDanger, feature => feature with { Motif = Motif.Aimed }),
        0 => Enrich(plan, random),
        1 => Change(plan, random, feature => feature.Tile.IsDangerous || feature.Tile.IsCore, feature => Draw(random, feature.Tile, plan, daring)),
        _ => Change(plan, random, feature => feature.Tile.IsDangerous || (feature.Tile.IsCore && feature.Tile.Role != Role.Exit), More),
    };

    private Blueprint Lengthen(Blueprint plan, Random random) => random.Next(3) > 0
        ? Grow(plan, random, 1)
        : plan with { Openness = plan.Openness / 2, TerrainSeed = random.Next(), Opening = PickOpening(random, plan.Layout, 0) };

    private Blueprint Grow(Blueprint plan, Random random, int sign) =>
        Resized(plan, plan.Width + 2 * sign * random.Next(1, 3), plan.Height + 2 * sign * random.Next(2));

    /// <summary>Draws again the features whose motifs suited the former layout and do not suit the new one.</summary>
    private Blueprint Refitted(Blueprint plan, Layout former, Random random)
    {
        bool Suits(Feature feature, Layout layout) => habits.MotifsOf(feature.Tile, layout).Contains(feature.Motif);
        Feature Refit(Feature feature) => Suits(feature, former) && !Suits(feature, plan.Layout) ? Draw(random, feature.Tile, plan, 0) : feature;
        return plan with { Features = [.. plan.Features.Select(Refit)], Porch = 0, Opening = PickOpening(random, plan.Layout, 0) };
    }

    private Blueprint NearerUsualSize(Blueprint plan)
    {
        var (width, height) = habits.SizeOf(plan.Layout);
        return Resized(plan, plan.Width + 2 * Math.Sign(width - plan.Width), plan.Height + 2 * Math.Sign(height - plan.Height));
    }

    private Blueprint Resized(Blueprint plan, int width, int height)
    {
        // Odd sides give a level a middle row and column.
        static int Side(int side) => Math.Clamp(side | 1, Brief.LeastSide, Brief.MostSide - 1);
        return plan with { Width = brief.Width ?? Side(width), Height = brief.Height ?? Side(height) };
    }

    private Blueprint Enrich(Blueprint plan, Random random) => Lacking(plan, Candidates(plan)) is [_, ..] missing
        ? plan with { Features = [.. plan.Features, Draw(random, random.Pick(missing), plan, daring / 2)] }
        : Change(plan, random, _ => true, feature => Draw(random, feature.Tile, plan, daring / 2));

    /// <summary>Adds the keys that doors and exits lack, and what the paper's constraints want in every level.</summary>
    private Blueprint WithKeys(Blueprint plan, Random random)
    {
        var wanted = brief.FollowsPaper
            ? Candidates(plan)
            : plan.Features.Where(feature => feature.Tile.IsLocked).SelectMany(feature => feature.Tile.Keys).Select(need => need.Key);
        return plan with { Features = [.. plan.Features, .. Lacking(plan, wanted).Select(key => Draw(random, key, plan, 0))] };
    }

    private Feature Draw(Random random, Tile tile, Blueprint plan, double wildness)
    {
        var suited = habits.MotifsOf(tile, plan.Layout);
        var motif = random.NextDouble() < wildness / 3 ? random.Pick(AnyMotif) : suited[Math.Min(random.Next(suited.Length), random.Next(suited.Length))];
        var count = Scaled(random, habits.CountOf(tile, motif, plan), 1.3 * wildness);
        return new Feature(tile, motif, tile.IsUnique ? 1 : Math.Clamp(count, Math.Max(1, habits.NeededOf(tile)), MostOfAKind), random.Next());
    }

    private Layout PickLayout(Random random, double wildness)
    {
        double Weight((Layout Layout, double Appeal) entry) => Math.Pow(entry.Appeal, 2.5 * (1 - wildness));
        var left = random.NextDouble() * habits.Layouts.Sum(Weight);
        return habits.Layouts.FirstOrDefault(entry => (left -= Weight(entry)) <= 0, habits.Layouts[^1]).Layout;
    }

    private Symmetry PickSymmetry(Random random, Layout layout) => brief.Symmetry ?? layout switch
    {
        _ when palette.Avatars.Count > 1 => random.Pick([Symmetry.Horizontal, Symmetry.Rotational, Symmetry.Both]),
        Layout.Platforms => Symmetry.None,
        Layout.Field or Layout.Lanes => palette.Flow.X == 0 || layout == Layout.Lanes ? Symmetry.Horizontal : Symmetry.Vertical,
        Layout.Switchback => random.Pick([Symmetry.None, Symmetry.Rotational]),
        _ when habits.WantsLoops => random.Pick([Symmetry.Horizontal, Symmetry.Horizontal, Symmetry.Both]),
        _ => random.Pick([Symmetry.None, Symmetry.Horizontal, Symmetry.Horizontal, Symmetry.Vertical, Symmetry.Both, Symmetry.Rotational]),
    };

    private Tile? PickBarrier(Random random, double wildness)
    {
        List<Tile> others = [.. palette.With(Role.Hazard, Role.Breakable, Role.Wall)];
        var usual = others.Find(tile => tile.IsFiller && tile.Role != Role.Wall) ?? palette.Wall;
        return others.Count > 0 && (usual is null || random.NextDouble() < wildness / 2) ? random.Pick(others) : usual;
    }

    private Opening PickOpening(Random random, Layout layout, double wildness) =>
        !palette.Rail.IsNone || layout == Layout.Lanes ? Opening.Home
        : random.NextDouble() < wildness ? random.Pick(Enum.GetValues<Opening>())
        : palette.With(Role.Exit).Any() && !palette.Rules.WinsByTime ? Opening.Outskirts
        : layout == Layout.Field || habits.IsSwept ? Opening.Home
        : random.Pick([Opening.Outskirts, Opening.Centre, Opening.Home]);
}
