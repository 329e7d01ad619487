using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary><c>donothing</c>: never presses a key.</summary>
public sealed class DoNothingPlayer : AbstractPlayer
{
    /// <inheritdoc/>
    public override GameAction Act(StateObservation state, ElapsedCpuTimer timer) => GameAction.Nil;
}
