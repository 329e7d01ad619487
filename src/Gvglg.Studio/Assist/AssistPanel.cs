using Gvglg.Generators.Assist;
using Gvglg.Site.Playing;

namespace Gvglg.Studio.Assist;

/// <summary>The Level screen's suggestions and its three edits. Assets/studio/assist.js is the other half.</summary>
internal sealed class AssistPanel(Workshop shop)
{
    // A person waits for these, so in a slow game the clock ends them before the steps do.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(25);

    public static Html Markup => Html.Of($"""
        <section class="pane assist" aria-label="Assistant">
          <div class="actions" data-part="edits"></div>
          <div class="working" data-part="working" hidden><span class="note busy"></span><progress max="1" aria-label="Budget spent"></progress></div>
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

    private static object Shown(GameKit kit, Proposal proposal) => new
    {
        Level = LevelData.Of(proposal.Level),
        Win = proposal.Win.ToString(),
        Picture = kit.PictureAddress(proposal.Level),
        proposal.Changes,
        proposal.Title,
        proposal.Edit,
        proposal.Gain,
    };

    private static AssistRequest Read(GameKit kit, Request request, Job job) =>
        new Subject(request.Level, request.Locks, request.Win).Read(kit, job) with { Seed = request.Seed, Time = Patience };

    private object Advise(Request request, Job job, Func<AssistRequest, CancellationToken, Advice> advise)
    {
        var kit = shop.Kit(request.Game);
        var advice = advise(Read(kit, request, job) with { Progress = spent => job.Progress(new { Spent = spent }) }, job.Cancellation);
        var proposal = advice.Proposal is { } found ? Shown(kit, found) : null;
        return new { advice.Message, advice.IsRefused, Proposal = proposal };
    }

    private object Suggest(Request request, Job job)
    {
        var kit = shop.Kit(request.Game);
        foreach (var proposal in Assistant.Suggest(Read(kit, request, job), job.Cancellation))
        {
            job.Report(Shown(kit, proposal));
        }

        return new { };
    }

    private sealed record Request(GameText Game, LevelData Level, int[]? Locks = null, string? Win = null, int Seed = 0);
}
