using Gvglg.Evaluation;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>How the search generator makes, crosses, mutates and mends levels. None of them touches the border or changes the level that it is given.</summary>
internal sealed class LevelOperators(GameDescription game, LevelSize size)
{
    // The shares of the three mutations in GVGAI's sample; swapping has the rest.
    private const double CreateShare = 0.3, DestroyShare = 0.42;

    private const double ShareOfPaperPlans = 0.25, ShareWithPens = 0.5, ChanceOfAnotherChange = 0.6;
    private const int LayoutTries = 8;

    private readonly GameAnalyzer analyzer = game.Analyzer;

    /// <summary>
    /// A constructive level with every required sprite. Its size and each role's cover vary far more than the constructive generator's own do,
    /// since mutation changes the cover slowly and the size never. Some start with their enemies in pens: opening a pen takes one mutation, and
    /// building one several that gain nothing until the last.
    /// </summary>
    public LevelDraft Create(Random random) => FirstWithSoundLayout(() =>
    {
        var plan = random.NextDouble() < ShareOfPaperPlans ? CoverPlan.ByPriority(analyzer, random) : CoverPlan.Any(analyzer, random);
        var pens = random.NextDouble() < ShareWithPens ? analyzer.HarmfulSprites.Intersect(analyzer.RequiredSprites).Count() : 0;
        return new Construction(game, size.DrawAny(random), plan, random) { Certain = analyzer.RequiredSprites, Pens = pens }.Build();
    });

    /// <summary>The tiles of one level up to a random tile, and those of the other after it. Where their sizes differ, the first one's holds.</summary>
    public static LevelDraft Cross(LevelDraft first, LevelDraft second, Random random)
    {
        var child = first.Copy();
        var (right, bottom) = second.PositionOf(second.InnerTiles[^1]);
        foreach (var tile in first.InnerTiles.Skip((int)(random.NextDouble() * first.InnerTiles.Count)))
        {
            if (first.PositionOf(tile) is var (x, y) && x <= right && y <= bottom)
            {
                child[tile] = second[second.TileAt(x, y)];
            }
        }

        return child;
    }

    /// <summary>Makes one change or, with falling odds, several: one alone is mostly lost in the noise of play.</summary>
    public LevelDraft Mutate(LevelDraft parent, Random random) => FirstWithSoundLayout(() =>
    {
        var level = parent.Copy();
        do
        {
            Change(level, random);
        }
        while (random.NextDouble() < ChanceOfAnotherChange);
        return level;
    });

    /// <summary>Leaves exactly one avatar for each player, which crossing and destroying do not.</summary>
    public LevelDraft MendAvatars(LevelDraft damaged, Random random)
    {
        var level = damaged.Copy();
        foreach (var form in analyzer.StartingAvatars.GroupBy(avatar => avatar))
        {
            List<int> holders = [.. level.InnerTiles.Where(tile => level[tile].Contains(form.Key))];
            while (holders.Count > form.Count())
            {
                level.Clear(random.Take(holders));
            }

            for (var missing = form.Count() - holders.Count; missing > 0; missing--)
            {
                var places = level.FreeTiles() is [_, ..] free
                    ? free
                    : [.. level.InnerTiles.Where(tile => !level[tile].Any(analyzer.AvatarSprites.Contains))];
                level.Place(random.Pick(places), form.Key);
            }
        }

        return level;
    }

    // A level that fails at a glance would take a place in the population from one that is worth playing.
    private LevelDraft FirstWithSoundLayout(Func<LevelDraft> make)
    {
        var level = make();
        for (var tries = 1; tries < LayoutTries && !LayoutConstraints.Measure(game, level.ToLevel()).All(check => check.Passed); tries++)
        {
            level = make();
        }

        return level;
    }

    /// <summary>Creates a sprite, destroys what is on a tile, or swaps two tiles. Choices that would change nothing are left out.</summary>
    private void Change(LevelDraft level, Random random)
    {
        List<int> free = level.FreeTiles(), taken = [.. level.InnerTiles.Except(free)];
        var roll = random.NextDouble();
        if (roll < CreateShare && free.Count > 0 && analyzer.PlaceableSprites.Count > 0)
        {
            level.Place(random.Pick(free), random.Pick(analyzer.PlaceableSprites));
        }
        else if (taken.Count > 0 && roll < CreateShare + DestroyShare)
        {
            level.Clear(random.Pick(taken));
        }
        else if (taken.Count > 0)
        {
            var (one, other) = (random.Pick(taken), random.Pick(level.InnerTiles));
            (level[one], level[other]) = (level[other], level[one]);
        }
    }
}
