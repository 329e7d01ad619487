using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>One game on a level, from the first player's side. A game that was cut short is neither won nor lost.</summary>
internal sealed record Play(string Player, ActionLog Log, double Score, bool Lost = false, bool Died = false, double Progress = 0, string? Fault = null)
{
    public bool Won => Log.Wins[0];

    public int Moves => Log.Moves.Count;

    public static Play WinOf(string source, ActionLog log) => new(source, log, log.Scores[0]);
}
