using Gvglg.Controllers;
using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>How players of rising skill fare on a level, and the difficulty that follows from it.</summary>
public sealed class SkillLadder
{
    // The rest of the difficulty tells apart the levels that all of the players win, or all lose.
    private const double LossShare = 0.8, LengthShare = 0.1, PerilShare = 0.1;

    // The length counts from the least that is not trivial, up to eight times that.
    private const double LengthDoublings = 3;

    // A player who needs this much longer than the shortest win is taken to be lost.
    private const int PatienceByMove = 2, LeastPatience = 50;

    // Long levels get fewer games, so that no player spends much more than this, and none that would pass the most.
    private const long StepsForAPlayer = 100_000, MostStepsForAGame = 500_000;
    private const int RandomGames = 20, MostGames = 8, StumbleCount = 64;

    private static readonly int[] ExpertBudgets = [25, 80, 250, 800];

    private readonly List<PlayerRung> rungs = [];

    /// <summary>Has the players play a level.</summary>
    /// <param name="game">The game.</param>
    /// <param name="level">The level.</param>
    /// <param name="win">The shortest win that is known.</param>
    /// <param name="seed">Decides every game.</param>
    /// <param name="cancellation">Throws <see cref="OperationCanceledException"/>.</param>
    public SkillLadder(
        GameDescription game, Level level, ActionLog win, int seed, CancellationToken cancellation = default)
    {
        var start = game.TestLevel(level, win.Seed);
        var moves = Math.Max(1, win.Moves.Count);
        var match = new Match(start) { MaxTicks = (PatienceByMove * moves) + LeastPatience };
        PlayerRung Play(string player, int steps, int games)
        {
            match.Budget = steps > 0 ? Budget.Steps(steps) : Budget.Default;
            var seeds = Enumerable.Range(0, games).Select(index => SplitMix.Derive(seed, (steps << 8) + index));
            var wins = seeds.Count(dice => match.Play(dice, BundledControllers.Create(player, dice), cancellation).Won);
            cancellation.ThrowIfCancellationRequested();
            return new PlayerRung(player, steps, games, wins);
        }

        rungs.Add(Play("random", 0, RandomGames));
        var affordable = ExpertBudgets.Where(steps => (long)steps * moves <= MostStepsForAGame);
        foreach (var steps in affordable.TakeWhile(_ => rungs[^1] is { Steps: 0 } or { WinRate: < 1 }))
        {
            rungs.Add(Play("expert", steps, (int)Math.Clamp(StepsForAPlayer / steps / moves, 1, MostGames)));
        }

        // An expert who was not asked is taken to do as well as the best who was.
        var losses = ExpertBudgets.Average(steps => 1 - rungs.Last(rung => rung.Steps <= steps).WinRate);
        var length = Math.Clamp(Math.Log2((double)moves / LevelEvaluator.LeastMoves) / LengthDoublings, 0, 1);
        var peril = new Stumbles(start, [.. win.Moves.Select(move => move.First)], StumbleCount, seed).Peril;
        Difficulty = (LossShare * losses) + (LengthShare * length) + (PerilShare * peril);
    }

    /// <summary>
    /// The players, from the weakest. Those above an expert who won every game, or too dear, are not asked.
    /// </summary>
    public IReadOnlyList<PlayerRung> Rungs => rungs;

    /// <summary>From 0 to 1: mostly the share of the experts' games that are lost.</summary>
    public double Difficulty { get; }
}

/// <summary>How one player did.</summary>
/// <param name="Player">A bundled controller.</param>
/// <param name="Steps">The steps of the forward model that it had for a move; 0 for one that needs none.</param>
/// <param name="Games">The games that it played.</param>
/// <param name="Wins">Those that it won.</param>
public sealed record PlayerRung(string Player, int Steps, int Games, int Wins)
{
    /// <summary>From 0 to 1.</summary>
    public double WinRate => (double)Wins / Games;
}
