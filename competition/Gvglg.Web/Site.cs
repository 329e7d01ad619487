using System.Net.Sockets;
using Gvglg.Competition;
using Gvglg.Vgdl;
using Gvglg.Web.Access;
using Gvglg.Web.Pages;
using Gvglg.Web.Studio;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gvglg.Web;

/// <summary>The running web site, and what its pages share.</summary>
internal sealed class Site : IAsyncDisposable
{
    // A thread that waits for the database must not hold up the games' ticks.
    private const int SpareThreads = 16;

    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(30);

    private readonly WebApplication app;
    private readonly Gatekeeper gatekeeper;

    private Site(SiteSettings settings, Venue? venue)
    {
        (Settings, Venue, Workshop, gatekeeper) = (settings, venue, new Workshop(settings, venue), new Gatekeeper(settings));
        Layout = new Layout(venue, Workshop.Access);

        // The empty builder reads no configuration, so nothing in the environment can change where the site listens.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(settings.Address, settings.Port);
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Limits.PostBytes);
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();
        app = builder.Build();
        app.UseWebSockets(new WebSocketOptions { KeepAliveInterval = Heartbeat, KeepAliveTimeout = Heartbeat });
        app.Use(Answer);
        app.UseRouting();
        MapPages();
    }

    public SiteSettings Settings { get; }

    /// <summary>Null when the site serves no competition.</summary>
    public Venue? Venue { get; }

    public Layout Layout { get; }

    public Seats Seats { get; } = new();

    /// <summary>Runs generators, controllers and reports for visitors, one at a time, which leaves a core for the games.</summary>
    public Lane HeavyWork { get; } = new(atOnce: 1, Limits.HeavyWorkQueue - 1);

    public Workshop Workshop { get; }

    /// <summary>Where it listens.</summary>
    public Uri Url => new(app.Urls.First());

    public CancellationToken Stopping => app.Lifetime.ApplicationStopping;

    /// <exception cref="InputException">The address is taken, or not this machine's.</exception>
    public static async Task<Site> Start(SiteSettings settings, Venue? venue = null)
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), ports);
        var site = new Site(settings, venue);
        try
        {
            await site.app.StartAsync();
            return site;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await site.DisposeAsync();
            var reason = fault.GetBaseException().Message;
            throw new InputException($"The site cannot listen on {settings.Address}, port {settings.Port}: {reason}. Try another --port or --listen.", fault);
        }
    }

    /// <summary>Ends the games in progress, which stores their logs, and stops.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        gatekeeper.Dispose();
    }

    /// <summary>What a visitor is told of a fault. One that is the server's own is also reported to whoever runs it.</summary>
    public RefusalException Explain(Exception fault)
    {
        var refusal = RefusalException.Of(fault);
        if (refusal.Status == StatusCodes.Status500InternalServerError)
        {
            Settings.Warn($"A request failed: {PlainText.Line(fault.Message, 1000)}");
        }

        return refusal;
    }

    private void MapPages()
    {
        Assets.Map(app);
        new FrontPage(this).Map(app);
        new GamePages(this).Map(app);
        new StudioPages(this, Workshop).Map(app);
        if (Venue is not null)
        {
            new JudgePages(this, Venue).Map(app);
            new ResultPages(this, Venue).Map(app);
            new GalleryPages(this, Venue).Map(app);
            new OrganiserPages(this, Venue, gatekeeper).Map(app);
        }

        app.MapFallback("{*path}", _ => throw RefusalException.NotFound());
    }

    private async Task Answer(HttpContext http, RequestDelegate next)
    {
        try
        {
            gatekeeper.Admit(http);
            await next(http);
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            var refusal = Explain(fault);
            if (!http.Response.HasStarted)
            {
                http.Response.StatusCode = refusal.Status;
                await (StudioApi.Owns(http) ? StudioApi.Failure(refusal) : Layout.Notice(refusal.Title, refusal.Message)).ExecuteAsync(http);
            }
        }
    }

    /// <summary>Leaves Ctrl-C to whoever started the site.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
