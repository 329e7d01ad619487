using Gvglg.Competition.Storage;
using Gvglg.Vgdl;

namespace Gvglg.Competition.Judging;

/// <summary>Follows the votes that count through the steps of a plan, to tell the organiser what it costs.</summary>
internal sealed class VoteWatch(CompetitionContext context)
{
    private HashSet<long> counted = Read(context);
    private int lapsed;

    public List<string> Warnings { get; } = [];

    public void AfterChangingLevels()
    {
        var before = counted.Count;
        lapsed = CountLost();
        if (lapsed > 0)
        {
            Warnings.Add($"warning: {Vote.InWords(lapsed)} of {before:N0} will stop counting, for being on levels that "
                + "are replaced or withdrawn. Undo the change and run this command again, and they count again.");
        }
    }

    public void AfterChangingRules()
    {
        if (CountLost() is > 0 and var waiting)
        {
            Warnings.Add($"warning: the levels behind {Vote.InWords(waiting)} are scored again. "
                + "A vote on a level that is then screened out will stop counting.");
        }
    }

    public InputException RefusalAfterClose() => new(
        "Judging is closed, and this run would change its results"
        + (lapsed > 0 ? $": {Vote.InWords(lapsed)} would stop counting" : "")
        + ". Nothing was changed. To go on, reopen judging on the organiser's page of `gvglg serve`.");

    private static HashSet<long> Read(CompetitionContext context) => [.. context.CountedPairs.Select(pair => pair.Id)];

    private int CountLost()
    {
        var before = counted;
        counted = Read(context);
        return before.Count(pair => !counted.Contains(pair));
    }
}
