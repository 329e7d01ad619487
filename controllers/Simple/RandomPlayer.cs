using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary><c>random</c>: presses one of the avatar's keys, each as likely as the next.</summary>
public sealed class RandomPlayer : AbstractPlayer
{
    private Dice dice;

    /// <inheritdoc/>
    public override void Init(StateObservation state, ElapsedCpuTimer timer) => dice = new Dice(Seed);

    /// <inheritdoc/>
    public override GameAction Act(StateObservation state, ElapsedCpuTimer timer) => dice.Pick(state.AvailableActions);
}
