using Gvglg.Evaluation;
using Gvglg.Evaluation.Depth;
using Gvglg.Rendering.Levels;
using Gvglg.Rendering.Scenarios;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Reports;

/// <summary>A level's report as one page, with no script and nothing to fetch.</summary>
public sealed class ReportPage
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

    private static Html Checks(IEnumerable<Check> checks, string pass, string fail) => Table(
        Html.Of($"<th>Check</th><th>Result</th><th>Found</th><th>Asked</th>"),
        checks.Select(check => Row(check, check.Passed ? pass : fail)));

    private static Html Row(Check check, string result)
    {
        var style = !check.IsJudged ? "note" : check.Passed ? "pass" : "fail";
        var advice = check.Passed ? Html.Empty : Html.Of($"<p class='advice'>{check.Advice}</p>");
        return Html.Of($"""
            <tr><th>{check.Name}</th>
            <td class="{style}">{(check.IsJudged ? result : "not judged")}
            {(check.Runs > 1 ? $"({check.RunsPassed} of {check.Runs} passed)" : "")}</td>
            <td>{check.Finding}{advice}</td><td>{check.Limit}</td></tr>
            """);
    }

    private static Html Remark(string title, string? text) =>
        string.IsNullOrEmpty(text) ? Html.Empty : Html.Of($"<p><b>{title}:</b> {text}</p>");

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
        <ol class="verdicts">{Rung.Ladder.Select(Badge)}</ol>
        {Remark("Verdict", $"{report.Playability.Rung.Title}. {report.Playability.Summary}")}
        {Remark("Left out for want of time", string.Join("; ", report.Playability.LeftOut))}
        {Remark("Fault", report.Fault is { } fault ? $"{fault} That counts as a loss." : null)}
        {Picture()}
        <h2>What the verdict rests on</h2>
        {Remark(report.Proof.IsProven ? "Proven" : "Not proven", report.Proof.Reason)}
        {Checks(report.NonTrivialChecks, "pass", "fail")}
        {Depth()}
        <h2>Second opinion</h2>
        <p>The level {report.SecondOpinion}. Good levels often miss some.</p>
        {Checks(report.Constraints, "met", "unmet")}
        {Fitness()}
        <h2>Players</h2>
        {Players()}
        <h2>Where they walk and die</h2>
        <div class="maps">{report.Players.Where(player => player.Trace is not null).Select(player => HeatMap.Of(level, player.Name, player.Trace!))}</div>
        {LevelDifficultySection.Of(level, report.Difficulty)}
        {Rules()}
        </body>
        </html>

        """);

    private Html Depth() => report.Depth is not { } depth ? Html.Empty : Html.Of($"""
        <h2>What the win needs</h2>
        {depth.Lines.Select(line => Remark(line.Topic, line.Text))}
        <details><summary>Each rule</summary>
        {Table(Html.Of($"<th>Rule</th><th>To the win</th>"), depth.Rules.Select(RuleRow))}
        </details>
        """);

    private static Html RuleRow(Finding rule)
    {
        var bearing = rule.Bearing.ToString().ToLowerInvariant() + (rule.IsProven ? "" : ", not proven");
        return Html.Of($"<tr><td><code>{rule.Name}</code></td><td>{bearing}</td></tr>");
    }

    private Html Badge(Rung rung) => report.Playability.Rung.Reaches(rung)
        ? Html.Of($"<li class='pass'>✓ {rung.Name}</li>")
        : Html.Of($"<li class='unreached' aria-label='{rung.Name}: not reached'>{rung.Name}</li>");

    private Html Fitness() => report.Runs == 0 ? Html.Empty : Html.Of($"""
        <p class="note">The paper's fitness is {report.Fitness:0.00}, the mean of two terms: how far skill pays
        ({report.FitnessTerms.ScoreDifference:0.00})
        and how many rules play uses ({report.FitnessTerms.UniqueRules:0.00}).</p>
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
            <li><img alt="" style="background: {tiles.Backdrop}"
              src="{tiles.Tile(type, IconSize).ToDataAddress()}">{game.Sprites[type].Name}</li>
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
