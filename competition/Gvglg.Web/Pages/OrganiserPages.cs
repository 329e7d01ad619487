using Gvglg.Competition;
using Gvglg.Competition.Entries;
using Gvglg.Competition.Results;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using Gvglg.Vgdl;
using Microsoft.AspNetCore.Http.Features;
using static Gvglg.Site.Pages.Markup;

namespace Gvglg.Web.Pages;

/// <summary>Progress, invitations, entries and the close, behind the organiser's secret.</summary>
internal sealed class OrganiserPages(WebSite site, Venue venue)
{
    private const string Home = "/organiser";

    private readonly Submissions submissions = new(venue.Folder);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet(Home, (HttpContext http) => venue.Secret.Admits(http) ? Desk(http) : SignInPage());
        routes.MapPost(Home + "/sign-in", SignIn);
        var guarded = routes.MapGroup(Home).AddEndpointFilter((call, next) => venue.Secret.Admits(call.HttpContext)
            ? next(call)
            : throw new RefusalException(StatusCodes.Status403Forbidden, "For the organiser", "Sign in with the organiser's secret first."));
        guarded.MapPost("/sign-out", (HttpContext http) => Do(http, "", () => http.Response.Cookies.Delete(OrganiserSecret.Cookie)));
        guarded.MapPost("/close", (HttpContext http) => Do(http, "", () => venue.Jury.SetClosed(true)));
        guarded.MapPost("/reopen", (HttpContext http) => Do(http, "", () => venue.Jury.SetClosed(false)));
        guarded.MapPost("/judges/{id:long}/revoke", (HttpContext http, long id) => Do(http, "#judges", () => venue.Jury.SetRevoked(id, true)));
        guarded.MapPost("/judges/{id:long}/restore", (HttpContext http, long id) => Do(http, "#judges", () => venue.Jury.SetRevoked(id, false)));
        guarded.MapPost("/judges", Invite);
        guarded.MapPost("/entries", Upload);
    }

    private static void Do(HttpContext http, string section, Action change)
    {
        change();
        http.SeeOther(Home + section);
    }

    private static Html Post(string path, string label, string style = "", string? question = null) =>
        Html.Of($"<form method='post' action='{Home}/{path}' data-confirm='{question}'><button class='{style}'>{label}</button></form>");

    private IResult SignInPage() => site.Layout.Page("Organiser", Html.Of($"""
        <form class="notice" method="post" action="{Home}/sign-in">
        <h1>Organiser</h1>
        <p class="lead">The secret is in the file <code>{OrganiserSecret.FileName}</code> in the competition's folder.</p>
        <div class="field-row"><input type="password" name="secret" aria-label="Secret" placeholder="Secret" required autofocus>
        <button class="primary">Sign in</button></div>
        </form>
        """));

    private async Task SignIn(HttpContext http)
    {
        site.AdmitSignIn(http);
        if (!venue.Secret.Matches((await http.Form())["secret"].ToString()))
        {
            http.Response.StatusCode = StatusCodes.Status403Forbidden;
            await site.Layout.Notice("That is not the secret", $"Copy it from {OrganiserSecret.FileName}.", (Home, "Try again")).ExecuteAsync(http);
            return;
        }

        Do(http, "", () => http.Remember(site.Settings, OrganiserSecret.Cookie, venue.Secret.Pass, time: null));
    }

    private async Task Invite(HttpContext http)
    {
        string[] names = [.. TextFile.Lines((await http.Form())["names"].ToString()).Select(name => name.Trim()).Where(name => name is not [])];
        Do(http, "#judges", () => venue.Jury.Invite(names.Length is > 0 and <= Limits.InvitationsAtOnce
            ? names
            : throw RefusalException.BadInput($"Give from 1 to {Limits.InvitationsAtOnce} names, one on each line.")));
    }

    private async Task Upload(HttpContext http)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = EntryPackage.MostBytes;
        http.Features.Set<IFormFeature>(new FormFeature(http.Request, new FormOptions { MultipartBodyLengthLimit = EntryPackage.MostBytes }));
        var form = await http.Form();
        var file = form.Files["file"] ?? throw RefusalException.BadInput("Choose a file to upload.");
        await submissions.Add(file, form["name"].ToString().Trim(), form.ContainsKey("replace"), http.RequestAborted);
        http.SeeOther(Home + "#entries");
    }

    private IResult Desk(HttpContext http)
    {
        var isClosed = venue.Jury.IsClosed;
        var (levels, seen, votes, plays) = venue.Store.Use(context => (
            context.ScreenedLevels.Count(),
            context.ScreenedLevels.Count(level => context.CastPairs.Any(pair => pair.FirstLevelId == level.Id || pair.SecondLevelId == level.Id)),
            context.CastPairs.Count(),
            context.Plays.Count()));
        var body = Html.Of($"""
            <div class="heading">
            <div><h1>Organiser</h1>
            <p class="note">{(isClosed ? "Judging is closed. Results and gallery are public."
                : "Judging is open. Only you see the results and the gallery.")}</p></div>
            <div class="actions">
            <a class="button" href="/results">Standings</a>
            {(isClosed ? Post("reopen", "Reopen judging", question: "Judges may have seen whose levels are whose. Reopen all the same?")
                : Post("close", "Close judging", "primary", "Stop the votes, and make the results and every level public?"))}
            {Post("sign-out", "Sign out")}
            </div>
            </div>
            {Tallies((votes, "votes"), (plays, "plays"), (seen, "levels voted on"), (levels - seen, "still to be voted on"))}
            {Judges(site.Settings.PublicUrl ?? new Uri($"{http.Request.Scheme}://{http.Request.Host}"))}
            {Entries()}
            """);
        return site.Layout.Page("Organiser", body, "forms");
    }

    private Html Judges(Uri root)
    {
        var judges = venue.Store.Use(context => context.Judges.OrderBy(judge => judge.Id)
            .Select(judge => new { Row = judge, Votes = context.Pairs.Count(pair => pair.JudgeId == judge.Id && pair.Choice != null) }).ToList());
        var table = Table(["Judge", "Votes", "Invitation", ""], judges.Select(judge => new object?[]
        {
            Html.Of($"<span class='name'>{judge.Row.Name}</span>"),
            judge.Votes,
            judge.Row.IsRevoked ? Html.Of($"<span class='badge fail'>revoked: votes do not count</span>") : Html.Of($"""
                <span class="field-row"><input readonly aria-label="Link" value="{new Uri(root, $"join/{judge.Row.Token}")}">
                <button data-copy>Copy</button></span>
                """),
            judge.Row.IsRevoked ? Post($"judges/{judge.Row.Id}/restore", "Restore") : Post($"judges/{judge.Row.Id}/revoke", "Revoke"),
        }));
        return Html.Of($"""
            <h2 id="judges">Judges</h2>
            <div class="desk">
            {(judges.Count > 0 ? table : Html.Of($"<p class='panel note'>Nobody is invited yet.</p>"))}
            <form class="panel" method="post" action="{Home}/judges" data-busy="Inviting…">
            <label>Names, one on each line <textarea name="names" rows="3" required></textarea></label>
            <button class="primary">Make invitations</button>
            <p class="note">Send each judge their own link.</p>
            </form>
            </div>
            """);
    }

    private Html Entries()
    {
        var tallies = Tally.Read(venue.Store);
        var progress = Table(["Entry", "Progress", "Made", "Failed", "Passed screening"], tallies.Select(entry => new object?[]
        {
            Html.Of($"<a class='name' href='{GalleryPages.PathOf(entry.Generator)}'>{entry.Generator}</a>"),
            Html.Of($"<progress max='{entry.Levels}' value='{entry.Done}'></progress>"),
            new Figure($"{entry.Done} of {entry.Levels}"), Verdicts.Failures.Sum(entry.Count), entry.PassedScreening,
        }));
        var files = submissions.List().ConvertAll(item => PlainText.Line(item.Name, 80));
        return Html.Of($"""
            <h2 id="entries">Entries</h2>
            <div class="desk">
            <div>
            {(tallies.Count > 0 ? progress : Html.Of($"<p class='panel note'>No entry has been run yet.</p>"))}
            {If(files.Count > 0, Html.Of($"<p class='note'>In submissions/: {string.Join(", ", files)}</p>"))}
            </div>
            <form class="panel" method="post" action="{Home}/entries" enctype="multipart/form-data" data-busy="Uploading…">
            <label>A zip or DLL, up to {ByteSizes.Format(EntryPackage.MostBytes)} <input type="file" name="file" accept=".zip,.dll" required></label>
            <label>Name, if not the file's <input name="name" maxlength="60"></label>
            <label class="tick"><input type="checkbox" name="replace"> Replace an entry of that name</label>
            <button class="primary">Upload</button>
            <p class="note">Then run <code>gvglg compete</code> to make its levels. The site can stay up.</p>
            </form>
            </div>
            """);
    }
}
