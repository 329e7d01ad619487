using Gvglg.Sdk;

namespace Entry;

/// <summary>Follows each move with random games for most of its budget, and makes the move that did best.</summary>
public sealed class MyController : AbstractPlayer
{
    private const int Depth = 10;
    private const double WinValue = 1000;

    private Random random = new(0);

    /// <summary>Called before each game. With all randomness from the seed, a game can be repeated.</summary>
    public override void Init(StateObservation state, ElapsedCpuTimer timer) => random = new Random(Seed);

    /// <summary>Called for each move. Copies of the state can be played on.</summary>
    public override GameAction Act(StateObservation state, ElapsedCpuTimer timer)
    {
        var actions = state.AvailableActionsWithNil.ToArray();
        random.Shuffle(actions);
        var totals = new double[actions.Length];
        var future = state.Copy();
        while (timer.Remaining > timer.MaxTime / 4)
        {
            for (var i = 0; i < actions.Length; i++)
            {
                future.CopyFrom(state);
                future.Advance(actions[i]);
                totals[i] += PlayOn(future, actions);
            }
        }

        return actions[Array.IndexOf(totals, totals.Max())];
    }

    private double PlayOn(StateObservation future, GameAction[] actions)
    {
        for (var step = 1; step < Depth && !future.IsGameOver; step++)
        {
            future.Advance(actions[random.Next(actions.Length)]);
        }

        return future.GameScore + (!future.IsGameOver ? 0 : future.GameWinner == GameResult.Win ? WinValue : -WinValue);
    }
}
