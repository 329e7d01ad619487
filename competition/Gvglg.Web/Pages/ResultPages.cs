using Gvglg.Competition.Judging;
using Gvglg.Competition.Results;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using static Gvglg.Competition.Judging.Judgement;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>The standings: the same <see cref="Judgement"/> that <c>gvglg results</c> prints.</summary>
internal sealed class ResultPages(WebSite site, Venue venue)
{
    private const double Significant = 0.05;

    public void Map(IEndpointRouteBuilder routes)
    {
        var results = venue.ResultRoutes(routes, "/results");
        results.MapGet("", () => venue.InTurn(() => Page(venue.ReadResults().Judgement)));
        results.MapGet("/{file}", (string file) => VoteExports.Tables.TryGetValue(file, out var rows)
            ? venue.InTurn(() => Download(file, rows(venue.ReadResults())))
            : throw RefusalException.NotFound());
    }

    private static IResult Download(string name, IEnumerable<object?[]> rows)
    {
        using var file = new MemoryStream();
        Csv.WriteFile(rows, file);
        return Results.File(file.ToArray(), "text/csv; charset=utf-8", name);
    }

    private static Figure Chance(double chance) => new(FormatChance(chance));

    private static Html Entry(string name) => Html.Of($"<a class='name' href='{GalleryPages.PathOf(name)}'>{name}</a>");

    private static Html Split(int one, int other, double chance) => one + other == 0 ? Html.Empty : Html.Of($"""
        <span class="split {(chance < Significant ? "sure" : "")}" aria-hidden="true"><i style="width:{100.0 * one / (one + other):0.#}%"></i></span>
        """);

    private static Html Interval(Placing placing, double reach)
    {
        double At(double strength) => 50 + (48 * strength / reach);
        return Html.Of($"""
            <span class="interval" aria-hidden="true"><i style="left:{At(placing.Low):0.#}%;right:{100 - At(placing.High):0.#}%"></i><b
            style="left:{At(placing.Strength):0.#}%"></b></span>
            """);
    }

    private static Html Ranking(IReadOnlyList<Placing> ranking)
    {
        var reach = ranking.Max(placing => Math.Max(-placing.Low, placing.High));
        return Table(["#", "Entry", "Preferred", "Not preferred", "Both", "Neither", "Strength", "95% interval", ""], ranking.Select(row => new object?[]
        {
            row.Rank, Entry(row.Generator), row.Preferred, row.NotPreferred, row.Both, row.Neither, new Figure(FormatStrength(row.Strength)),
            new Figure($"{FormatStrength(row.Low)} to {FormatStrength(row.High)}"), Interval(row, reach),
        }));
    }

    private static Html Matchups(IEnumerable<Matchup> matchups) => Table(
        ["Entry", "Against", "Preferred", "Not preferred", "Total", "One-sided p", "Two-sided p", ""],
        matchups.Select(row => new object?[]
        {
            Entry(row.First), Entry(row.Second), row.Preferred, row.NotPreferred, row.Total, Chance(row.OneSided), Chance(row.TwoSided),
            Split(row.Preferred, row.NotPreferred, row.TwoSided),
        }));

    private static Html Metrics(IEnumerable<Agreement> metrics) => Table(
        ["Metric", "Higher preferred", "Lower preferred", "Agreement", "Two-sided p", ""],
        metrics.Select(row => new object?[]
        {
            row.Metric, row.Higher, row.Lower, new Figure($"{row.Share:0%}"), Chance(row.TwoSided), Split(row.Higher, row.Lower, row.TwoSided),
        }));

    private static Html Figures(Judgement judgement) => Html.Of($"""
        <h2>Ranking</h2>
        <p class="note">The entry preferred most often across all games wins. Strength is the Bradley–Terry estimate in log odds, which allows for whom
        each entry met.</p>
        {Ranking(judgement.Ranking)}
        <h2>Head to head</h2>
        <p class="note">Exact binomial tests, without the votes for both and neither. One-sided is the chance of so many votes for the entry if judges had
        no preference; two-sided, of so uneven a split either way. A bar is green where the two-sided p is below {Significant}.</p>
        {Matchups(judgement.Matchups.Where(row => row.Game is null))}
        {judgement.Matchups.Where(row => row.Game is not null).GroupBy(row => row.Game!)
            .Select(game => Html.Of($"<details><summary>{Capital(game.Key)}</summary>{Matchups(game)}</details>"))}
        <h2>Did the metrics agree with the judges?</h2>
        <p class="note">How often judges preferred the level with the higher figure. Half is chance, and less means that they liked it low.</p>
        {(judgement.Metrics is [] ? Html.Of($"<p>No vote has yet been between two levels that differ in a metric.</p>") : Metrics(judgement.Metrics))}
        <h2>Download</h2>
        <div class="actions">{VoteExports.Tables.Keys.Select(file => Html.Of($"<a class='button' href='/results/{file}'>{file}</a>"))}</div>
        """);

    private IResult Page(Judgement judgement) => site.Layout.Page("Results", Html.Of($"""
        <section class="banner">
        <p class="eyebrow">{(judgement.IsClosed ? "Final results" : "Standings so far, for the organiser only")}</p>
        <h1>{judgement.Winner ?? (judgement.IsClosed ? "No winner" : "No leader yet")}</h1>
        <p class="lead">{judgement.Statement}</p>
        <p class="note">{Count(judgement.Votes, "vote")} from {Count(judgement.Judges, "judge")}</p>
        {If(judgement.Uncounted > 0, Html.Of($"<p class='note'>{judgement.UncountedNote}</p>"))}
        </section>
        {(judgement.Votes > 0 ? Figures(judgement) : Html.Empty)}
        """));
}
