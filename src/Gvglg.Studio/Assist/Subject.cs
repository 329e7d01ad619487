using Gvglg.Generators.Assist;
using Gvglg.Sdk;
using Gvglg.Site.Playing;

namespace Gvglg.Studio.Assist;

/// <summary>A level to vary, as the browser sends it.</summary>
/// <param name="Win">An action log that may win it.</param>
internal sealed record Subject(LevelData Level, int[]? Locks = null, string? Win = null)
{
    public AssistRequest Read(GameKit kit, Job job) => new(kit.Description, Level.Read(kit))
    {
        Locked = (Locks ?? []).ToHashSet(),
        Win = string.IsNullOrEmpty(Win) ? null : ActionLog.Parse(Win),
        Vet = level => DryRun.Require(kit.Description, level, job.Cancellation),
    };
}
