using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>
/// <c>expert</c>: the strongest bundled player. Where the future is certain it searches for a whole win, standing still to think if the level lets it.
/// Elsewhere it plans some dozens of ticks ahead with imagined dice, and tries each move against many other dice before making it.
/// </summary>
public sealed class ExpertPlayer : AbstractPlayer
{
    private readonly Simulator simulator = new();
    private readonly Appraiser appraiser = new();
    private readonly Strategist strategist;
    private readonly Tactician tactician;

    /// <summary>Makes a player for any game.</summary>
    public ExpertPlayer() => (strategist, tactician) = (new Strategist(simulator, appraiser), new Tactician(simulator, appraiser));

    /// <inheritdoc/>
    public override void Init(StateObservation state, ElapsedCpuTimer timer)
    {
        appraiser.Prepare(state);
        simulator.Prepare(state, appraiser.Game);
        simulator.Allow(timer);
        if (timer.RemainingSteps is null)
        {
            // A rehearsal, so that the runtime compiles the search now and not during the first move.
            tactician.Start(Seed);
            tactician.Choose(state, steps: null);
        }

        tactician.Start(Seed);
        strategist.Start(state);
    }

    /// <inheritdoc/>
    public override GameAction Act(StateObservation state, ElapsedCpuTimer timer)
    {
        simulator.Allow(timer);
        return strategist.Choose(state) ?? tactician.Choose(state, timer.RemainingSteps);
    }
}
