using System.CommandLine;
using Gvglg.Evaluation;
using Gvglg.Sdk;

namespace Gvglg.Cli;

/// <summary>The time limit of a level's report.</summary>
internal sealed class ReportTimeOption
{
    // For one run at the usual budget.
    private static readonly TimeSpan UsualTime = TimeSpan.FromSeconds(45);

    // At this much a move, the longest game for two fits in the usual time.
    private static readonly TimeSpan UsualMove = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private readonly Option<string> time;

    public ReportTimeOption(Command command, string name, string defaultNote = "")
    {
        time = new Option<string>(name)
        {
            HelpName = "T",
            Description = "Ends the play for a report after this long, and says what was left out. "
                + $"The default is {Durations.Format(UsualTime)}{defaultNote}.",
        };
        command.Add(time);
    }

    public string Name => time.Name;

    public EvaluationSettings Apply(Call call, EvaluationSettings settings) =>
        settings with { TimeLimit = call.Get(time, Durations.Parse, DefaultFor(settings)) };

    /// <summary>For commands that check many levels, and print no report of each.</summary>
    public void WarnOfShortfall(Call call, int levels)
    {
        if (levels > 0)
        {
            var count = Words.Count(levels, "level");
            call.Error.WriteLine($"warning: time ran out in the check of {count}; {Name} allows more");
        }
    }

    private static TimeSpan DefaultFor(EvaluationSettings settings)
    {
        var budget = settings.Budget;
        var effort = budget.MaxTime / UsualMove ?? (double)budget.MaxSteps! / Budget.Default.MaxSteps!.Value;
        var seconds = UsualTime.TotalSeconds * settings.Runs * Math.Max(1, effort);
        return TimeSpan.FromSeconds(Math.Ceiling(Math.Min(seconds, Longest.TotalSeconds)));
    }
}
