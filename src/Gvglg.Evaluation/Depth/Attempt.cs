using Gvglg.Controllers;
using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>What one search for a win found.</summary>
/// <param name="Verdict">Whether there is a win within the moves that were allowed.</param>
/// <param name="Moves">The win, if there is one.</param>
/// <param name="RuledOut">No win has this many moves or fewer.</param>
internal sealed record Attempt(SolverVerdict Verdict, IReadOnlyList<GameAction> Moves, int RuledOut)
{
    public bool IsWin => Verdict == SolverVerdict.Win;

    public bool IsShortest => IsWin && RuledOut >= Moves.Count - 1;

    public static Attempt Win(IReadOnlyList<GameAction> moves, bool isShortest) =>
        new(SolverVerdict.Win, moves, isShortest ? moves.Count - 1 : 0);

    public static Attempt None(int withinMoves) => new(SolverVerdict.NoneExists, [], withinMoves);

    public static Attempt GaveUp(int ruledOut) => new(SolverVerdict.Unknown, [], ruledOut);
}
