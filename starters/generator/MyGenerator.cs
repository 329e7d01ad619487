using Gvglg.Sdk;

namespace Entry;

/// <summary>Scatters a game's sprites over a room many times, and keeps the level that is safest to start in.</summary>
public sealed class MyGenerator : AbstractLevelGenerator
{
    private const int Candidates = 100;
    private const int SafeTicks = 50;

    /// <summary>Called once for each level, which it must return before the timer ends.</summary>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        // With all randomness from the seed, a run can be repeated.
        var random = new Random(Context.Seed);
        var (best, bestFitness) = ("", double.MinValue);
        var tried = 0;
        do
        {
            var level = Scatter(game, random);
            var fitness = Fitness(game, level);
            if (fitness > bestFitness)
            {
                (best, bestFitness) = (level.ToString(), fitness);
            }

            Context.ReportProgress(++tried, $"best {bestFitness}");
        }
        while (tried < (Context.Evaluations ?? Candidates) && !timer.ExceededMaxTime);

        return best;
    }

    // The analyser knows from the rules what each sprite is for, so this works for a game that you have never seen.
    private static LevelDraft Scatter(GameDescription game, Random random)
    {
        string[] sprites = [.. game.Analyzer.StartingAvatars, .. game.Analyzer.RequiredSprites];
        var side = 10 + (int)Math.Sqrt(sprites.Length);
        var level = new LevelDraft(game, side, side);
        var tiles = level.FreeTiles().ToArray();
        random.Shuffle(tiles);
        foreach (var (sprite, tile) in sprites.Zip(tiles))
        {
            level.Place(tile, sprite);
        }

        return level;
    }

    // Plays the level: how long does the game go on while the player does nothing?
    private static double Fitness(GameDescription game, LevelDraft level)
    {
        var state = game.TestLevel(level.ToLevel(), seed: 0);
        while (!state.IsGameOver && state.GameTick < SafeTicks)
        {
            state.Advance(GameAction.Nil);
        }

        return state.GameTick;
    }
}
