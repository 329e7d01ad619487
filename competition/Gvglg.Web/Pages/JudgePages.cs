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
    private const string NotReady = "The levels are not ready to be judged. Come back later by the same link.";

    // The script for a page without a ballot, which still sends any vote that an earlier page could not.
    private const string UnsentVotes = "unsent";

    private static readonly TimeSpan Memory = TimeSpan.FromDays(180);
    private static readonly Link NextPair = new("/judge", "Go on judging");
    private static readonly Link SeeWhoWon = new("/results", "See who won");

    private static readonly Html Instructions = Steps(
        ("Play two levels", "They are of one game, by two different programs. You are not told whose. "
            + "Play each as often as you like; you need not win."),
        ("Say which you prefer", "The first, the second, both equally, or neither. "
            + "There is no right answer: go by what you enjoyed."),
        ("Stop when you like", "Each vote is saved at once, along with the moves that you made. "
            + "Your link brings you back to where you were."));

    private static readonly (Choice Choice, string Label)[] Ballot =
        [(Choice.First, "The first"), (Choice.Second, "The second"), (Choice.Both, "Both equally"), (Choice.Neither, "Neither")];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/join/{token}", Join);
        routes.MapGet("/judge/welcome", (HttpRequest request) => venue.InTurn(() => Welcome(JudgeOf(request))));
        routes.MapGet("/judge", (HttpRequest request) => venue.InTurn(() => Pair(request)));
        routes.Map("/judge/{pair}/{side}/socket", Play);
        routes.MapPost("/judge/{pair}/vote", Vote);
    }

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

    private static RefusalException Closed() =>
        RefusalException.Conflict("Judging has closed", "Judging has closed, and takes no more votes.", SeeWhoWon);

    private static RefusalException Lapsed() =>
        RefusalException.Conflict("This pair is withdrawn", "One of these levels has left the competition.", NextPair);

    private static RefusalException AlreadyCast() =>
        RefusalException.Conflict("You have voted", "Your earlier vote on this pair stands.", NextPair);

    private static RefusalException NotThisJudges(JudgeRow judge) => new(
        StatusCodes.Status404NotFound,
        "Another judge's pair",
        $"This browser last opened the link of {judge.Name}, who was not given this pair. Open your own link again.");

    private JudgeRow JudgeOf(HttpRequest request) => venue.JudgeOf(request.HttpContext) ?? throw Uninvited();

    private async Task Join(HttpContext http, string token)
    {
        var judge = await venue.InTurn(() => venue.Jury.FindJudge(token)) ?? throw Uninvited();
        http.Remember(site.Settings, Venue.JudgeCookie, judge.Token, Memory);
        http.SeeOther("/judge/welcome");
    }

    private IResult Welcome(JudgeRow judge)
    {
        var onward = venue.Jury.IsClosed
            ? Html.Of($"<a class='button primary' href='/results'>See who won</a> Judging has closed.")
            : venue.Jury.HasPairs() ? Html.Of($"<a class='button primary' href='/judge'>Start judging</a>")
            : Html.Of($"{NotReady}");
        var games = venue.Games.All();
        var practice = Html.Of($"""
            <h2>{(venue.Jury.IsClosed ? "The games" : "Practise first, if you like")}</h2>
            <p class="note">These levels come with the games, and are not in the competition.</p>
            {PracticePages.Cards(games)}
            """);
        var body = Html.Of($"""
            <h1>Welcome, {judge.Name}</h1>
            <p class="lead">Programs made the levels in this competition, each for games that it had never seen.
            You help to decide which did best.</p>
            {If(!venue.Jury.IsClosed, Instructions)}
            <div class="actions">{onward}</div>
            {If(games.Count > 0, practice)}
            """);
        return site.Layout.Page("Welcome", body, UnsentVotes);
    }

    private IResult Pair(HttpRequest request)
    {
        if (venue.Jury.IsClosed)
        {
            return site.Layout.Notice("Judging has closed", "Thank you for taking part.", SeeWhoWon, UnsentVotes);
        }

        var judge = JudgeOf(request);
        return venue.Jury.PairFor(judge) is { } open ? Pair(judge, open) : NoPair();
    }

    private IResult NoPair()
    {
        var isUnderWay = venue.Store.Use(context => context.CurrentLevels.Any(level => level.Stage != Stage.Done));
        var (title, text) = !venue.Jury.HasPairs() ? ("Nothing to judge yet", NotReady) : (
            "That is all for now",
            "There is no pair that you have not judged. Thank you! "
                + (isUnderWay ? "More levels are being made." : "More may come if entries are added."));
        return site.Layout.Notice(title, text, new Link("/judge", "Look again"), UnsentVotes);
    }

    private IResult Pair(JudgeRow judge, OpenPair open)
    {
        var game = venue.Games.Of(venue.FindLevel(open.Pair.FirstLevelId)!);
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
        var lapsed = open.Votes > open.Counted ? $", {open.Votes - open.Counted} on levels since withdrawn" : "";
        var votes = Html.Of($"<span class='badge pass'>{Count(open.Counted, "vote")} counted{lapsed}</span>");
        var practice = PracticePages.PathOf(game);
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>Pair {open.Votes + 1}: {Capital(game.Name)}</h1><p class="note">{game.Summary}</p></div>
            <p class="judge">Judging as <b>{judge.Name}</b> {If(open.Votes > 0, votes)}</p>
            {If(practice is not null, Html.Of($"<a class='button' href='{practice}'>Practise</a>"))}
            </div>
            {PlayerView.Of(game, "", tabs, ballot)}
            """);
        return site.Layout.Page($"Pair {open.Votes + 1}", body, "pair");
    }

    private async Task Play(HttpContext http, string pair, string side)
    {
        var played = Named<Side>(side);
        var (row, level) = await venue.InTurn(() =>
        {
            var open = Unvoted(JudgeOf(http.Request), pair);
            var isScreened = venue.Store.Use(context => context.ScreenedPairs.Any(other => other.Id == open.Id));
            return (open, (isScreened ? venue.FindLevel(open.LevelOn(played)) : null) ?? throw Lapsed());
        });
        await PlaySocket.Serve(site, http, venue.Open(level), Quota.OfJudge(row.JudgeId), attempt => venue.InTurn(() =>
        {
            venue.Jury.Record(row, played, attempt.Key, attempt.Log, attempt.IsFinished);
            return true;
        }));
    }

    private PairRow Unvoted(JudgeRow judge, string key) => venue.Jury.FindPair(judge, key) switch
    {
        null => throw NotThisJudges(judge),
        { Choice: not null } => throw AlreadyCast(),
        _ when venue.Jury.IsClosed => throw Closed(),
        var pair => pair,
    };

    private async Task Vote(HttpContext http, string pair)
    {
        var choice = Named<Choice>((await http.Form())["choice"]);
        var judge = await venue.InTurn(() => JudgeOf(http.Request));
        http.SeeOther(await venue.InTurn(() => venue.Jury.Vote(judge, pair, choice)) switch
        {
            VoteOutcome.Counted => NextPair.Path,
            VoteOutcome.AlreadyCast => throw AlreadyCast(),
            VoteOutcome.Lapsed => throw Lapsed(),
            VoteOutcome.Closed => throw Closed(),
            VoteOutcome.NotPlayed => throw RefusalException.Conflict(
                "Play both levels first", "A vote counts only after both levels have been played.", NextPair),
            _ => throw NotThisJudges(judge),
        });
    }
}
