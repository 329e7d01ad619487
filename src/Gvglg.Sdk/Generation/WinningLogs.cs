namespace Gvglg.Sdk;

/// <summary>Checks claims that a level can be won.</summary>
public static class WinningLogs
{
    /// <summary>
    /// Replays a log's moves under its seed. If the first player wins, returns the log of that game as it really went, with a true header and
    /// no move after the end. Otherwise returns null.
    /// </summary>
    public static ActionLog? Confirm(GameDescription game, Level level, ActionLog claimed) =>
        claimed.PlayerCount == game.PlayerCount && new Match(game.TestLevel(level, claimed.Seed)).Replay(claimed) is { Won: true } result ? result.Log : null;
}
