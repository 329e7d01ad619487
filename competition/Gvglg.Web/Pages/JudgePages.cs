using Gvglg.Competition.Judging;
using Gvglg.Competition.Storage;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using Gvglg.Site.Playing;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>
/// From invitation to vote. A level is known here only as a side of a pair with a random key, and a pair's page is made from the game alone,
/// so nothing in it can tell whose the levels are.
/// </summary>
internal sealed class JudgePages(WebSite site, Venue venue)
{
    public const string Cookie = "gvglg-judge";

    private static readonly TimeSpan Memory = TimeSpan.FromDays(180);

    private static readonly (Choice Choice, string Label)[] Ballot =
        [(Choice.First, "The first"), (Choice.Second, "The second"), (Choice.Both, "Both equally"), (Choice.Neither, "Neither")];

    public static Html PracticeCards(IEnumerable<GameKit> games) => Html.Of($"""
        <ul class="cards">{games.Select(game => game.OwnLevels.Count > 0
            ? Card(PracticePath(game), PracticePath(game) + "/picture.png", Capital(game.Name), Html.Of($"{game.Summary}"))
            : Card(null, null, Capital(game.Name), Html.Of($"{game.Summary}")))}</ul>
        """);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/join/{token}", Join);
        routes.MapGet("/judge/welcome", (HttpRequest request) => venue.InTurn(() => Welcome(JudgeOf(request))));
        routes.MapGet("/judge", (HttpRequest request) => venue.InTurn(() => Pair(request)));
        routes.Map("/judge/{pair}/{side}/socket", Play);
        routes.MapPost("/judge/{pair}/vote", Vote);
        routes.MapGet("/practice/{game}", async (HttpRequest request, string game) => Practice(request, await PractisedGame(game)));
        routes.MapGet("/practice/{game}/picture.png", async (string game) => Results.Bytes((await PractisedGame(game)).OwnPicture(0), "image/png"));
        routes.Map("/practice/{game}/socket", Practise);
    }

    private static string PracticePath(GameKit game) => $"/practice/{Uri.EscapeDataString(game.Name)}";

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();

    private static T Named<T>(string? word)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => Word(value) == word).Cast<T?>().SingleOrDefault()
            ?? throw RefusalException.BadInput("That is not one of the choices.");

    private static RefusalException Uninvited() => new(
        StatusCodes.Status403Forbidden, "Judging is by invitation", "Open the link that the organiser sent you. If it no longer works, ask for a new one.");

    private static Html Tab(OpenPair open, Side side) => Html.Of($"""
        <button type="button" data-side="{Word(side)}" data-socket="/judge/{open.Pair.Key}/{Word(side)}/socket"
        data-played="{Flag(open.Played.Contains(side))}">
        <b>{side} level</b><span class="waiting">not played yet</span><span class="done">✓ played</span></button>
        """);

    private static string Flag(bool value) => value ? "true" : "false";

    private JudgeRow JudgeOf(HttpRequest request) => venue.Jury.FindJudge(request.Cookies[Cookie]) ?? throw Uninvited();

    private async Task<GameKit> PractisedGame(string name) =>
        (await venue.InTurn(venue.Games)).Find(game => game.Name == name && game.OwnLevels.Count > 0) ?? throw RefusalException.NotFound();

    private async Task Join(HttpContext http, string token)
    {
        var judge = await venue.InTurn(() => venue.Jury.FindJudge(token)) ?? throw Uninvited();
        http.Remember(site.Settings, Cookie, judge.Token, Memory);
        http.SeeOther("/judge/welcome");
    }

    private IResult Welcome(JudgeRow judge) => site.Layout.Page("Welcome", Html.Of($"""
        <h1>Welcome, {judge.Name}</h1>
        <p class="lead">Programs made the levels in this competition, each for games that it had never seen. You help to decide which did best.</p>
        {Steps(
            ("Play two levels", "They are of one game, by two different programs. You are not told whose. Play each as often as you like; you need not win."),
            ("Say which you prefer", "The first, the second, both equally, or neither. There is no right answer: go by what you enjoyed."),
            ("Stop when you like", "Each vote is saved at once, along with the moves that you made. Your link brings you back to where you were."))}
        <div class="actions"><a class="button primary" href="/judge">Start judging</a></div>
        <h2>Practise first, if you like</h2>
        <p class="note">These levels come with the games, and are not in the competition.</p>
        {PracticeCards(venue.Games())}
        """));

    private IResult Practice(HttpRequest request, GameKit game)
    {
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>Practise {Capital(game.Name)}</h1><p class="note">{game.Summary} This level is not in the competition.</p></div>
            {If(request.Cookies.ContainsKey(Cookie), Html.Of($"<a class='button primary' href='/judge'>Go to judging</a>"))}
            </div>
            {PlayerView.Free(game.OwnLevels[0], PracticePath(game) + "/socket")}
            """);
        return site.Layout.Page($"Practise {game.Name}", body, "level");
    }

    private async Task Practise(HttpContext http, string game)
    {
        var judge = await venue.InTurn(() => venue.Jury.FindJudge(http.Request.Cookies[Cookie]));
        await PlaySocket.Serve(site, http, (await PractisedGame(game)).OwnLevels[0], judge is null ? null : Quota.OfJudge(judge.Id));
    }

    private IResult Pair(HttpRequest request)
    {
        if (venue.Jury.IsClosed)
        {
            return site.Layout.Notice("Judging has closed", "Thank you for taking part.", ("/results", "See who won"));
        }

        if (venue.Jury.PairFor(JudgeOf(request)) is not { } open)
        {
            return site.Layout.Notice("That is all for now", "There is no pair that you have not judged. Thank you! More may come if entries are added.");
        }

        var game = venue.GameOf(venue.FindLevel(open.Pair.FirstLevelId)!);
        var tabs = Html.Of($"<div class='sides'>{Tab(open, Side.First)}{Tab(open, Side.Second)}</div>");
        var ballot = Html.Of($"""
            <form class="ballot" tabindex="-1" method="post" action="/judge/{open.Pair.Key}/vote">
            <fieldset disabled>
            <legend>Which level do you prefer?</legend>
            {Ballot.Select(line => Html.Of($"<button name='choice' value='{Word(line.Choice)}'>{line.Label}</button>"))}
            </fieldset>
            <p class="note" role="status">Play both levels to vote.</p>
            </form>
            """);
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>Pair {open.Votes + 1}: {Capital(game.Name)}</h1><p class="note">{game.Summary}</p></div>
            {If(open.Votes > 0, Html.Of($"<span class='badge pass'>{Count(open.Votes, "vote")} saved</span>"))}
            {If(game.OwnLevels.Count > 0, Html.Of($"<a class='button' href='{PracticePath(game)}'>Practise</a>"))}
            </div>
            {PlayerView.Of(game, "", tabs, ballot)}
            """);
        return site.Layout.Page($"Pair {open.Votes + 1}", body, "pair");
    }

    private async Task Play(HttpContext http, string pair, string side)
    {
        var played = Named<Side>(side);
        var (row, level) = await venue.InTurn(() =>
            venue.Jury.FindPair(JudgeOf(http.Request), pair) is { Choice: null } open && venue.FindLevel(open.LevelOn(played)) is { } found
                ? (open, found)
                : throw RefusalException.NotFound());
        await PlaySocket.Serve(site, http, venue.Open(level), Quota.OfJudge(row.JudgeId), attempt => venue.InTurn(() =>
        {
            venue.Jury.Record(row, played, attempt.Key, attempt.Log, attempt.IsFinished);
            return true;
        }));
    }

    private async Task Vote(HttpContext http, string pair)
    {
        var choice = Named<Choice>((await http.Form())["choice"]);
        switch (await venue.InTurn(() => venue.Jury.Vote(JudgeOf(http.Request), pair, choice)))
        {
            case VoteOutcome.NotPlayed:
                throw new RefusalException(StatusCodes.Status409Conflict, "Play both levels first", "A vote counts only after both levels have been played.");
            case VoteOutcome.Closed:
                throw new RefusalException(StatusCodes.Status409Conflict, "Judging has closed", "That vote came too late to count.");
            case VoteOutcome.NoSuchPair:
                throw RefusalException.NotFound();
            default:
                http.SeeOther("/judge");
                break;
        }
    }
}
