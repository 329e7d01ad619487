using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Studio;

/// <summary>An action log that is said to win a level. The game or the level may have changed since it did.</summary>
internal sealed record Claim(GameText Game, LevelData Level, string? Win = null)
{
    /// <summary>The moves in which the log wins today, or null if it does not.</summary>
    public int? MovesToWin(Workshop shop, CancellationToken cancellation)
    {
        if (string.IsNullOrEmpty(Win))
        {
            return null;
        }

        try
        {
            var kit = shop.Kit(Game);
            var level = Level.Read(kit).RequireAvatars();
            DryRun.Require(kit.Description, level, cancellation);
            return WinningLogs.Confirm(kit.Description, level, ActionLog.Parse(Win))?.Moves.Count;
        }
        catch (InputException)
        {
            // What cannot be played is not won.
            return null;
        }
    }
}
