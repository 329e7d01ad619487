using Gvglg.Sdk;

namespace Gvglg.Controllers;

internal static class StateValue
{
    private const double Decisive = 1e7;

    /// <summary>The score, which a win or a loss outweighs.</summary>
    public static double Of(StateObservation state) => state.GameScore + state.GameWinner switch
    {
        GameResult.Playing => 0,
        GameResult.Win => Decisive,
        _ => -Decisive,
    };
}
