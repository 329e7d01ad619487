using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>What becomes of a player who follows a win for a while and then presses a few random keys.</summary>
public sealed class Stumbles
{
    private readonly HashSet<int> culprits = [];

    /// <summary>Stumbles so often, at points spread evenly along a win.</summary>
    /// <param name="start">The level's start, under the win's seed.</param>
    /// <param name="win">The first player's moves.</param>
    /// <param name="count">How many stumbles.</param>
    /// <param name="seed">Decides the keys, and the game's dice from each stumble on.</param>
    public Stumbles(StateObservation start, IReadOnlyList<GameAction> win, int count, int seed)
    {
        var (winning, stumbling, dice) = (start.Copy(), start.Copy(), new Random(seed));
        var (tried, lost) = (0, 0);
        foreach (var (tick, move) in win.Index())
        {
            for (; (long)tried * win.Count < (long)count * (tick + 1); tried++)
            {
                stumbling.CopyFrom(winning);
                lost += Loses(stumbling, dice) ? 1 : 0;
            }

            winning.Advance(move);
        }

        Peril = (double)lost / Math.Max(1, tried);
    }

    /// <summary>The random moves of one stumble: enough to reach a near danger, but no far one.</summary>
    public static int Ticks => 12;

    /// <summary>The share of the stumbles that lose the game.</summary>
    public double Peril { get; }

    /// <summary>The types of the sprites that took part in a rule as a stumble was lost or hurt the avatar.</summary>
    public IReadOnlySet<int> Culprits => culprits;

    private bool Loses(StateObservation state, Random dice)
    {
        state.Reseed(dice.Next());
        state.TrackEvents = true;
        for (var tick = 0; tick < Ticks && !state.IsGameOver; tick++)
        {
            var health = state.AvatarHealthPoints;
            var keys = state.AvailableActions;
            state.Advance(keys.IsEmpty ? GameAction.Nil : keys[dice.Next(keys.Length)]);
            var isLost = state.IsGameOver && state.GameWinner != GameResult.Win;
            foreach (var met in isLost || state.AvatarHealthPoints < health ? state.LastEvents : [])
            {
                if (met.Cause == EventCause.Avatar || (isLost && state.IsAvatarAlive))
                {
                    culprits.UnionWith([met.FirstType, met.SecondType]);
                }
            }
        }

        return state.IsGameOver && state.GameWinner != GameResult.Win;
    }
}
