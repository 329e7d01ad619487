using Gvglg.Controllers;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Games;
using Gvglg.Generators;
using Gvglg.Sdk;
using Gvglg.Vgdl;
using MathNet.Numerics.Statistics;

namespace Gvglg.Benchmarks;

/// <summary>The rank correlations of docs/difficulty.md.</summary>
internal static class DifficultyStudy
{
    private const int Levels = 40;
    private const int Plays = 12;

    public static void Print()
    {
        foreach (var name in new[] { "zelda", "frogs", "pacman", "miner", "warps", "wildfire" })
        {
            var game = new GameDescription(GameDefinition.Parse(BundledGames.GameText(name), name));
            (double Difficulty, double Harmful, double Losses)[] rows = [.. Sample(game).Take(Levels)];
            double[] losses = [.. rows.Select(row => row.Losses)];
            var correlation = Correlation.Spearman(rows.Select(row => row.Difficulty), losses);
            Console.WriteLine($"{name}: {rows.Length} levels, loss rate {losses.DefaultIfEmpty().Average():0.00}, difficulty {correlation:0.00}, "
                + $"count of harmful sprites {Correlation.Spearman(rows.Select(row => row.Harmful), losses):0.00}");
        }
    }

    private static IEnumerable<(double, double, double)> Sample(GameDescription game)
    {
        var solver = new Solver();
        for (var seed = 0; seed < 3 * Levels; seed++)
        {
            var level = GeneratorRunner.Run(typeof(ConstructiveGenerator), game, new GenerationRequest { Seed = seed }).Level;
            var start = game.TestLevel(level, seed);
            if (solver.Solve(start, seed, new SolverLimits { Steps = 40_000 }).Log is { } win)
            {
                var match = new Match(start) { Budget = Budget.Steps(100), MaxTicks = 300 };
                var losses =
                    Enumerable.Range(1000, Plays).Count(play => match.Play(play, BundledControllers.Create("humanlike", play)).Result == GameResult.Loss);
                var harmful = game.Analyzer.HarmfulSprites.Sum(sprite => start.CountOf(game.GetSprite(sprite).Id));
                yield return (LevelDifficulty.Along(game, level, win).Difficulty, harmful, (double)losses / Plays);
            }
        }
    }
}
