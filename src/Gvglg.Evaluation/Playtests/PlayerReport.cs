namespace Gvglg.Evaluation;

/// <summary>How one player did on a level.</summary>
/// <param name="Name">The controller's name.</param>
/// <param name="Plays">The games that it played. A game that can go only one way is played once.</param>
/// <param name="Wins">The games that it won.</param>
/// <param name="BestScore">Its best score.</param>
/// <param name="MeanScore">Its mean score.</param>
/// <param name="ShortestWin">The moves of its shortest win.</param>
/// <param name="Trace">Where it went and what it set off, if the settings ask for traces.</param>
public sealed record PlayerReport(string Name, int Plays, int Wins, double BestScore, double MeanScore, int? ShortestWin, PlayTrace? Trace);

/// <summary>What happened in all of a player's games. Tiles are numbered <c>y * Width + x</c>.</summary>
/// <param name="Visits">For each tile, the ticks that the avatar spent on it.</param>
/// <param name="Deaths">For each tile, the lost games in which the avatar died on it.</param>
/// <param name="RuleUses">For each of the game's interactions, how often it fired.</param>
public sealed record PlayTrace(IReadOnlyList<int> Visits, IReadOnlyList<int> Deaths, IReadOnlyList<int> RuleUses);
