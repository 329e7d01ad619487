using System.Globalization;
using Gvglg.Generators.Assist;
using Gvglg.Site.Playing;
using Gvglg.Studio.Levels;

namespace Gvglg.Studio.Assist;

/// <summary>The Level screen's suggestions and its three edits. Assets/studio/assist.js is the other half.</summary>
internal sealed class AssistPanel(Workshop shop)
{
    // A person waits for these, so in a slow game the clock ends them before the steps do.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(25);

    public static Html Markup => Html.Of($"""
        <section class="pane assist" aria-label="Assistant">
          <div class="actions" data-part="edits"></div>
          <div class="working" data-part="working" hidden>
            <span class="note busy"></span><progress max="1" aria-label="Budget spent"></progress>
          </div>
          <div class="advice" data-part="advice" role="status"></div>
          <h2>Suggestions <span class="toggles" data-part="suggesting"></span></h2>
          <div class="thumbs" data-part="suggestions"></div>
          <p class="note" data-part="suggested"></p>
        </section>
        """);

    public void Map(StudioApi api)
    {
        api.Job<Request>("assist/winnable", (request, job) => Advise(request, job, Assistant.MakeWinnable));
        api.Job<Request>("assist/easier", (request, job) => Advise(request, job, Assistant.MakeEasier));
        api.Job<Request>("assist/harder", (request, job) => Advise(request, job, Assistant.MakeHarder));
        api.Job<Request>("assist/suggest", Suggest);
    }

    /// <summary>
    /// The verdict's solver looks further than the assistant's, so a count of moves is taken from it. Null if a level
    /// that was to be longer then is not.
    /// </summary>
    private static object? Shown(GameKit kit, Request request, Proposal proposal, Job job)
    {
        var (measure, before, after) = (proposal.Gain.Measure, proposal.Gain.Before, proposal.Gain.After);
        var countsMoves = proposal.Gain.CountsMoves;
        var win = countsMoves
            ? Trial.Shortest(kit.Description, proposal.Level, proposal.Win, job.Cancellation)
            : proposal.Win;
        var isBelied = countsMoves && int.TryParse(before, CultureInfo.InvariantCulture, out var moves)
            && moves < proposal.Win.Moves.Count && win.Moves.Count <= moves;
        return isBelied ? null : new
        {
            Level = request.Level.Becoming(proposal.Level),
            Win = win.ToString(),
            Picture = kit.PictureAddress(proposal.Level),
            proposal.Changes,
            proposal.Title,
            proposal.Edit,
            Gain = new { measure, before, After = countsMoves ? $"{win.Moves.Count}" : after },
            CountsMoves = countsMoves,
        };
    }

    private static AssistRequest Read(GameKit kit, Request request, Job job) =>
        new Subject(request.Level, request.Locks, request.Win).Read(kit, job) with
        {
            Seed = request.Seed,
            Time = Patience,
        };

    private object Advise(Request request, Job job, Func<AssistRequest, CancellationToken, Advice> advise)
    {
        var kit = shop.Kit(request.Game);
        var watched = Read(kit, request, job) with { Progress = spent => job.Progress(new { Spent = spent }) };
        var advice = advise(watched, job.Cancellation);
        var proposal = advice.Proposal is { } found ? Shown(kit, request, found, job) : null;
        var isBelied = advice.Proposal is not null && proposal is null;
        return new
        {
            Message = isBelied ? "The edit that was found did not hold up. Ask again for another." : advice.Message,
            IsRefused = isBelied || advice.IsRefused,
            Proposal = proposal,
        };
    }

    private object Suggest(Request request, Job job)
    {
        var kit = shop.Kit(request.Game);
        var found = Assistant.Suggest(Read(kit, request, job), job.Cancellation);
        foreach (var proposal in found.Select(each => Shown(kit, request, each, job)).OfType<object>())
        {
            job.Report(proposal);
        }

        return new { };
    }

    private sealed record Request(
        GameText Game, LevelData Level, int[]? Locks = null, string? Win = null, int Seed = 0);
}
