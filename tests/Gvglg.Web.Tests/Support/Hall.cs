using Gvglg.Competition.Jobs;
using Gvglg.Competition.Setup;
using Gvglg.Competition.Storage;
using Gvglg.Sdk;
using Gvglg.Site;
using Gvglg.Site.Playing;
using Gvglg.Studio;

namespace Gvglg.Web.Tests;

/// <summary>A running site for a competition on a tiny game, whose levels are won by walking right.</summary>
internal sealed class Hall : IAsyncDisposable
{
    public const string Game = """
        BasicGame
            SpriteSet
                floor > Immovable
                trap > Immovable invisible=True
                goal > Immovable
                avatar > MovingAvatar
                wall > Immovable
            LevelMapping
                . > floor
                g > floor goal
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                avatar trap > killSprite
                goal avatar > killSprite scoreChange=1
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=goal limit=0 win=True
        """;

    public const string Level = "wwwww\nwA.gw\nw...w\nwwwww\n";
    public const string Marked = "<img src=x onerror=alert(1)>";

    private readonly ScratchFolder scratch = new();
    private readonly List<Visitor> visitors = [];
    private readonly string? database;

    private Hall(string[] entries, int levels, string? database, SiteSettings settings)
    {
        this.database = database;
        scratch.Write("walk.txt", Game);
        scratch.Write("walk_lvl0.txt", Level);
        Settings = settings with { Folder = Folder, Warn = Warnings.Add };
        var store = SampleCompetition.Create(Folder, ["walk.txt"], entries, levels, _ => Level, database);
        Venue = new Venue(Settings, store, Clock);
    }

    public string Folder => scratch.Root;

    public string Secret => File.ReadAllText(Venue.SignIns.Secret.Location).Trim();

    public SiteSettings Settings { get; }

    public ShiftedClock Clock { get; } = new();

    public Venue Venue { get; private set; }

    public WebSite Site { get; private set; } = null!;

    public List<string> Warnings { get; } = [];

    public static async Task<Hall> Open(
        string[]? entries = null, int levels = 2, string? database = null, SiteSettings? settings = null)
    {
        var hall = new Hall(entries ?? ["aardvark", "zebra"], levels, database, settings ?? new());
        await hall.Start(port: 0);
        return hall;
    }

    /// <summary>Wins both levels of the judge's open pair, and returns the pair's path.</summary>
    public static async Task<string> PlayPair(Visitor judge)
    {
        var pair = await judge.Pair();
        await Win(judge, $"{pair}/first/socket");
        await Win(judge, $"{pair}/second/socket");
        return pair;
    }

    public static async Task Win(Visitor judge, string socket)
    {
        using var game = await judge.Connect(socket);
        await game.Send(new Command(Verb.Press, GameAction.Right));
        await game.Until<Counted>();
    }

    /// <summary>A new judge, who has voted for the first level of so many pairs.</summary>
    public async Task<Visitor> Voter(int votes = 1)
    {
        var (judge, invitation) = (Stranger(), Invite());
        await judge.Read(invitation);
        for (var vote = 0; vote < votes; vote++)
        {
            await judge.Post($"{SkipPlaying(invitation)}/vote", "choice", "first");
        }

        return judge;
    }

    /// <summary>Stores both plays of the judge's open pair without playing them, and returns the pair's path.</summary>
    public string SkipPlaying(string invitation)
    {
        var pair = Venue.Jury.PairFor(Venue.Jury.FindJudge(invitation["/join/".Length..])!)!.Pair;
        foreach (var side in Enum.GetValues<Side>())
        {
            Venue.Jury.Record(pair, side, $"{pair.Key}{side}", new ActionLog(0, [], [false], [0]), isFinished: false);
        }

        return $"/judge/{pair.Key}";
    }

    /// <summary>Plans as <c>compete</c> does, with these entries, and returns its warnings.</summary>
    public List<string> Plan(params Entrant[] entrants)
    {
        using var store = Store.Open(Folder, database);
        var warnings = new List<string>();
        store.Warn = warnings.Add;
        Planner.Plan(store, CompetitionSettings.Load(Folder), entrants);
        return warnings;
    }

    public string Write(string file, string text) => scratch.Write(file, text);

    public T Ask<T>(Func<CompetitionContext, T> question) => Venue.Store.Use(question);

    public string Invite(string name = "Judge") => $"/join/{Venue.Jury.Invite([name])[0].Token}";

    public Visitor Stranger()
    {
        visitors.Add(new Visitor(Site.Url));
        return visitors[^1];
    }

    public async Task<Visitor> Judge()
    {
        var judge = Stranger();
        await judge.Read(Invite());
        return judge;
    }

    public async Task<Visitor> Organiser()
    {
        var organiser = Stranger();
        await organiser.Post("/organiser/sign-in", "secret", Secret);
        return organiser;
    }

    /// <summary>Stops the site, and starts another on the same folder and port.</summary>
    public async Task Restart(Func<Task>? meanwhile = null)
    {
        var port = Site.Url.Port;
        await Site.DisposeAsync();
        Venue.Store.Dispose();
        await (meanwhile?.Invoke() ?? Task.CompletedTask);
        Venue = new Venue(Settings, Store.Open(Folder, database), Clock);
        await Start(port);
    }

    public async ValueTask DisposeAsync()
    {
        visitors.ForEach(visitor => visitor.Dispose());
        await Site.DisposeAsync();
        Venue.Store.Dispose();
        scratch.Dispose();
        Assert.That(Warnings, Is.Empty);
    }

    private async Task Start(int port)
    {
        var settings = Settings with { Port = port };
        Site = await WebSite.Start(settings, new JudgingSite(Venue), new StudioSite(settings, Venue.SignIns.Admits));
    }
}

internal sealed class ShiftedClock : TimeProvider
{
    public TimeSpan Shift { get; set; }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Shift;
}
