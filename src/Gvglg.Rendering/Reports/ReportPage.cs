using Gvglg.Evaluation;
using Gvglg.Rendering.Levels;
using Gvglg.Rendering.Scenarios;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Reports;

/// <summary>A level's report as one page, with no script and nothing to fetch.</summary>
internal sealed class ReportPage
{
    private const int PictureSide = 2400;
    private const int IconSize = 48;

    private readonly GameDescription game;
    private readonly Level level;
    private readonly LevelReport report;
    private readonly TileSet tiles;
    private readonly Route? route;

    private ReportPage(GameDescription game, Level level, LevelReport report)
    {
        (this.game, this.level, this.report, tiles) = (game, level, report, new TileSet(game));
        route = report.Proof.Log is { } log ? new Route(game, level, log) : null;
    }

    /// <summary>The page. Heat maps and the use of rules need a report made with <see cref="EvaluationSettings.KeepTraces"/>.</summary>
    public static string Write(GameDescription game, Level level, string levelName, EvaluationSettings settings, LevelReport report) =>
        new ReportPage(game, level, report).Page($"{game.Name}: {levelName}", settings).ToString();

    private static Html Verdict(bool passed, string yes, string no) => Html.Of($"""<li class="{(passed ? "pass" : "fail")}">{(passed ? yes : no)}</li>""");

    private static Html Checks(IEnumerable<Check> checks) => Table(
        Html.Of($"<th>Check</th><th>Result</th><th>Found</th><th>Asked</th>"),
        checks.Select(check => Html.Of($"""
            <tr><th>{check.Name}</th>
            <td class="{(check.Passed ? "pass" : "fail")}">{(check.Passed ? "pass" : "fail")}
            {(check.Runs > 1 ? $"({check.RunsPassed} of {check.Runs} passed)" : "")}</td>
            <td>{check.Finding}{(check.Passed ? Html.Empty : Html.Of($"<p class='advice'>{check.Advice}</p>"))}</td><td>{check.Limit}</td></tr>
            """)));

    private static Html Table(Html headings, IEnumerable<Html> rows) =>
        Html.Of($"""<div class="scroll"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>""");

    private static Html Numbers(params IEnumerable<object?> values) => Html.Of($"{values.Select(value => Html.Of($"<td class='number'>{value:#,0.##}</td>"))}");

    private static Html NumberHeadings(params IEnumerable<string> names) => Html.Of($"{names.Select(name => Html.Of($"<th class='number'>{name}</th>"))}");

    private Html Page(string title, EvaluationSettings settings) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>{Html.Trusted(EmbeddedText.Read("Report.css"))}</style>
        </head>
        <body style="--aspect: {(double)level.Width / level.Height:0.###}">
        <h1>{title}</h1>
        <p class="note">{level.Width} × {level.Height} tiles · seed {settings.Seed} ·
        {settings.Runs} {(settings.Runs == 1 ? "run" : "runs")} · {settings.Budget} a move</p>
        <ul class="verdicts">
        {Verdict(report.Proof.IsProven, "Proven winnable", "Not proven winnable")}
        {Verdict(report.IsNonTrivial, "Not trivial", "Not shown to take skill")}
        {Verdict(report.IsFeasible, "Meets the paper's constraints", $"Fails {report.Constraints.Count(check => !check.Passed)} of the paper's constraints")}
        <li>Fitness {report.Fitness:0.00}</li>
        </ul>
        {Picture()}
        <h2>Is it worth playing?</h2>
        <p><b>{(report.Proof.IsProven ? "Proven" : "Not proven")}:</b> {report.Proof.Reason}</p>
        {Checks(report.NonTrivialChecks)}
        <h2>The constraints of Khalifa et al. (2016)</h2>
        {Checks(report.Constraints)}
        <p class="note">Fitness is the mean of two terms: how far skill pays ({report.FitnessTerms.ScoreDifference:0.00})
        and how many rules play uses ({report.FitnessTerms.UniqueRules:0.00}).</p>
        <h2>Players</h2>
        {Players()}
        <h2>Where they walk and die</h2>
        <div class="maps">{report.Players.Where(player => player.Trace is not null).Select(player => HeatMap.Of(level, player.Name, player.Trace!))}</div>
        {LevelDifficultySection.Of(level, report.Difficulty)}
        {Rules()}
        </body>
        </html>

        """);

    private Html Picture()
    {
        // Twice the usual tile keeps a small level sharp when the page enlarges it.
        var tileSize = 2 * LevelPicture.TileToFit(level, PictureSide / 2, PictureSide / 2);
        var picture = LevelPicture.Draw(tiles, level, tileSize);
        var routeLayer = route?.DrawOn(new(picture.Width, picture.Height), tileSize) is not { } drawn
            ? Html.Empty
            : Html.Of($"""
                <image class="route" width="{level.Width}" height="{level.Height}" href="{drawn.ToDataAddress()}"/>
                """);
        var routeSwitch = route is null
            ? Html.Empty
            : Html.Of($"<label><input type='checkbox' checked> Show the shortest win found ({route.Result.MoveCount} moves)</label>");
        var legend = Scene.Of(tiles, level).Types.Reverse().Select(type => Html.Of($"""
            <li><img alt="" style="background: {tiles.Backdrop}" src="{tiles.Tile(type, IconSize).ToDataAddress()}">{game.GetAllSpriteData()[type].Name}</li>
            """));
        return Html.Of($"""
            <figure class="level">
            <svg viewBox="0 0 {level.Width} {level.Height}" role="img" aria-label="The level">
            <image id="{HeatMap.LevelId}" width="{level.Width}" height="{level.Height}" href="{picture.ToDataAddress()}"/>{routeLayer}
            </svg>
            <ul class="legend">{legend}</ul>
            {routeSwitch}
            </figure>
            """);
    }

    private Html Players() => Table(
        Html.Of($"<th>Player</th>{NumberHeadings("Games", "Wins", "Best score", "Mean score", "Shortest win")}"),
        report.Players.Select(player => Html.Of($"""
            <tr><th>{player.Name}</th>{Numbers(player.Plays, player.Wins, player.BestScore, player.MeanScore, player.ShortestWin ?? (object)"–")}</tr>
            """)));

    private Html Rules()
    {
        var columns = report.Players.Where(player => player.Trace is not null).Select(player => (player.Name, player.Trace!.RuleUses)).ToList();
        if (route is not null)
        {
            columns.Add(("shortest win", route.RuleUses));
        }

        var rules = game.Interactions.ToLookup(rule => columns.Any(column => column.RuleUses[rule.Index] > 0));
        var used = Table(
            Html.Of($"<th>Times that it fired</th>{NumberHeadings(columns.Select(column => column.Name))}"),
            rules[true].Select(rule =>
                Html.Of($"<tr><td><code>{rule}</code></td>{Numbers(columns.Select(column => (object)column.RuleUses[rule.Index]))}</tr>")));
        var unused = rules[false].Select(rule => Html.Of($"<li><code>{rule}</code></li>"));
        return Html.Of($"""
            <h2>Rules used: {rules[true].Count()} of {game.Interactions.Count}</h2>
            {used}
            <h2>Rules unused</h2>
            {(rules.Contains(false) ? Html.Of($"<ul class='unused'>{unused}</ul>") : Html.Of($"<p>None: every rule fired in some game.</p>"))}
            """);
    }
}
