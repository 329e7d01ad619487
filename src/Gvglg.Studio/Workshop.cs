using Gvglg.Site;
using Gvglg.Site.Playing;
using Gvglg.Studio.Files;
using Gvglg.Vgdl;

namespace Gvglg.Studio;

/// <summary>What the studio's screens share. The work itself is in the browser, and each request carries all of it that is needed.</summary>
internal sealed class Workshop
{
    private const int GamesKept = 8;

    private readonly Recent<GameText, GameKit> kits = new(GamesKept);

    public Workshop(SiteSettings settings, Predicate<HttpContext>? isOrganiser)
    {
        (Access, Folder) = (new StudioAccess(settings, isOrganiser), new StudioFolder(settings.Folder));

        // Where people are judging, a core is left for their games.
        var cores = Math.Max(isOrganiser is null ? 2 : 1, Environment.ProcessorCount - 1);
        var atOnce = Math.Min(cores, StudioLimits.JobsAtOnce);
        (Jobs, JobThreads) = (new Lane(atOnce, StudioLimits.JobsInAll - atOnce), cores / atOnce);
    }

    public StudioAccess Access { get; }

    public StudioFolder Folder { get; }

    /// <summary>For what takes milliseconds, so that it never waits for a simulation.</summary>
    public Lane Calls { get; } = new(StudioLimits.CallsAtOnce, StudioLimits.CallsWaiting);

    public Lane Jobs { get; }

    public int JobThreads { get; }

    /// <exception cref="VgdlException">The game has errors.</exception>
    public GameKit Kit(GameText game) => kits.Find(game) ?? kits.Add(game, new GameKit(GameDefinition.Parse(game.Text, game.Name), []));
}
