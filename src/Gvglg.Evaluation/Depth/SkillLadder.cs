using Gvglg.Controllers;
using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>How players of rising skill fare on a level, and the difficulty that follows from it.</summary>
public sealed class SkillLadder
{
    // Plain players lose nearly any level that is not trivial. They and the length tell apart what the experts all win.
    private const double ExpertShare = 0.8, PlainShare = 0.12, LengthShare = 0.08;

    // The length counts from the least that is not trivial, up to eight times that.
    private const double LengthDoublings = 3;

    // A player who needs this much longer than the shortest win is taken to be lost.
    private const int PatienceByMove = 2, LeastPatience = 50;

    // A player without a plan wanders, and gets this many times as long.
    private const int WanderingAllowance = 3;

    // Long levels get fewer games, so that no player spends much more than this, and none that would pass the most.
    private const long StepsForAPlayer = 100_000, MostStepsForAGame = 500_000;
    private const int SimpleGames = 20, MostGames = 8, SearchSteps = 150;

    // Steps a move. Without dice the expert plans once and keeps the plan, so it gets as far on fewer.
    private static readonly int[] BudgetsWithDice = [50, 120, 300, 800], BudgetsWithoutDice = [16, 32, 80, 200];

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
        var patience = (PatienceByMove * moves) + LeastPatience;
        var match = new Match(start) { MaxTicks = WanderingAllowance * patience };
        PlayerRung Play(string player, int steps)
        {
            var games = steps == 0 ? SimpleGames : (int)Math.Clamp(StepsForAPlayer / steps / moves, 1, MostGames);
            match.Budget = steps == 0 ? Budget.Default : Budget.Steps(steps);
            var seeds = Enumerable.Range(0, games).Select(index => SplitMix.Derive(seed, (steps << 8) + index));
            var wins = seeds.Count(dice => match.Play(dice, BundledControllers.Create(player, dice), cancellation).Won);
            cancellation.ThrowIfCancellationRequested();
            return new PlayerRung(player, steps, games, wins);
        }

        PlayerRung[] plain = [Play("random", 0), Play("onestep", 0), Play("mcts", SearchSteps)];
        match.MaxTicks = patience;
        var budgets = start.IsStochastic ? BudgetsWithDice : BudgetsWithoutDice;
        List<PlayerRung> experts = [];
        foreach (var steps in budgets.Where(steps => (long)steps * moves <= MostStepsForAGame))
        {
            experts.AddRange(experts is [.., { WinRate: 1 }] ? [] : [Play("expert", steps)]);
        }

        // An expert who was not asked is taken to do as well as the best who was.
        var losses = budgets.Average(steps => 1 - experts.Last(rung => rung.Steps <= steps).WinRate);
        var length = Math.Clamp(Math.Log2((double)moves / LevelEvaluator.LeastMoves) / LengthDoublings, 0, 1);
        Rungs = [.. plain, .. experts];
        Difficulty = (ExpertShare * losses) + (PlainShare * plain.Average(rung => 1 - rung.WinRate))
            + (LengthShare * length);
    }

    /// <summary>
    /// The players, from the weakest. Those above an expert who won every game, or too dear, are not asked.
    /// </summary>
    public IReadOnlyList<PlayerRung> Rungs { get; }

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
