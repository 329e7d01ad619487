using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>One game on a level, from the first player's side. A game cut short is neither won nor lost.</summary>
/// <param name="FindEnd">Says what decided the game. That takes a replay, which few games need.</param>
internal sealed record Play(string Player, ActionLog Log, double Score, Func<GameEnd> FindEnd)
{
    public bool Won => Log.Wins[0];

    public bool Lost { get; init; }

    /// <summary>Lost, with the avatar dead.</summary>
    public bool Died { get; init; }

    /// <summary>The largest share that was made of the way to any winning count.</summary>
    public double Progress { get; init; }

    public string? Fault { get; init; }

    public int Moves => Log.Moves.Count;
}
