using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary><c>humanlike</c>: OLETS with a person's hands, as in Khalifa et al. (2016). It holds a key for some ticks and pauses before the next.</summary>
public sealed class HumanlikePlayer : AbstractPlayer
{
    // Fitted to the ticks for which GVGAI's repeating OLETS holds a key and pauses.
    private static readonly Lengths Holds = new([0, 0.155, 0, 0, 0.46, 0.21], TailMean: 3.3);
    private static readonly Lengths Pauses = new([0.08, 0.23, 0, 0, 0.27, 0.09], TailMean: 6.3);

    private readonly OletsPlayer planner = new();
    private StateObservation next = null!;
    private Dice dice;
    private GameAction held;
    private int ticksLeft;

    /// <inheritdoc/>
    public override void Init(StateObservation state, ElapsedCpuTimer timer)
    {
        (next, dice, held, ticksLeft) = (state.Copy(), new Dice(Seed), GameAction.Nil, 0);
        planner.Seed = (int)dice.NextBits();
        planner.Init(state, timer);
    }

    /// <inheritdoc/>
    public override GameAction Act(StateObservation state, ElapsedCpuTimer timer)
    {
        if (ticksLeft == 0 || ShouldLetGo(state))
        {
            var pause = held == GameAction.Nil ? 0 : Pauses.Draw(ref dice);
            (held, ticksLeft) = pause > 0 ? (GameAction.Nil, pause) : (planner.Act(state, timer), Holds.Draw(ref dice));
        }

        ticksLeft--;
        return held;
    }

    // People notice at once that they are about to die, or are walking into a wall.
    private bool ShouldLetGo(StateObservation state)
    {
        next.CopyFrom(state);
        next.Advance(held);
        if (next.GameWinner == GameResult.Loss)
        {
            return true;
        }

        var (before, after) = (state.Avatar, next.Avatar);
        return held is not (GameAction.Nil or GameAction.Use)
            && (before.X, before.Y, before.FacingX, before.FacingY) == (after.X, after.Y, after.FacingX, after.FacingY);
    }

    /// <summary>The chances of 0, 1, 2… ticks. What is left of 1 goes to a geometric tail.</summary>
    private sealed record Lengths(double[] Chances, double TailMean)
    {
        public int Draw(ref Dice dice)
        {
            var (roll, ticks) = (dice.NextDouble(), 0);
            for (; ticks < Chances.Length; ticks++)
            {
                if ((roll -= Chances[ticks]) < 0)
                {
                    return ticks;
                }
            }

            while (dice.NextDouble() * (TailMean + 1) >= 1)
            {
                ticks++;
            }

            return ticks;
        }
    }
}
