namespace Gvglg.Sdk;

/// <summary>How a match went. The members without a player are the first player's.</summary>
public sealed class MatchResult
{
    private const double DisqualifiedScore = -1000;

    private readonly Standing[] standings;
    private readonly Move[] moves;

    internal MatchResult(int seed, Move[] moves, Standing[] standings) => (Seed, this.moves, this.standings) = (seed, moves, standings);

    /// <summary>The seed of the game's dice.</summary>
    public int Seed { get; }

    /// <summary><see cref="GameResult.Playing"/> if the match was stopped before the game ended.</summary>
    public GameResult Result => GetResult(0);

    /// <summary>Whether the result is a win.</summary>
    public bool Won => Result == GameResult.Win;

    /// <summary>The score as Java GVGAI reports it: at least 1 for a win, and -1000 when disqualified.</summary>
    public double Score => GetScore(0);

    /// <summary>The score that the rules gave.</summary>
    public double RawScore => standings[0].Score;

    /// <summary>How many moves were made.</summary>
    public int MoveCount => moves.Length;

    /// <summary>The number of the last tick, as in a log's header: one less than <see cref="MoveCount"/>.</summary>
    public int LastTick => MoveCount - 1;

    /// <summary>Why a limit of the engine stopped the game; otherwise null.</summary>
    public string? Fault { get; internal init; }

    /// <summary>The match in the form that replays it.</summary>
    public ActionLog Log => field ??= new ActionLog(
        Seed, moves, [.. standings.Select(standing => standing.Result == GameResult.Win)], [.. Enumerable.Range(0, standings.Length).Select(GetScore)]);

    /// <summary>A player's <see cref="Result"/>.</summary>
    public GameResult GetResult(int player) => standings[player].Result;

    /// <summary>A player's <see cref="Score"/>.</summary>
    public double GetScore(int player) =>
        GetResult(player) == GameResult.Disqualified ? DisqualifiedScore : ActionLog.LoggedScore(GetResult(player) == GameResult.Win, standings[player].Score);

    /// <summary>How many of a player's moves became Nil under <see cref="Match.EnforceBudget"/>.</summary>
    public int GetLateMoves(int player) => standings[player].LateMoves;

    internal readonly record struct Standing(GameResult Result, double Score, int LateMoves);
}
