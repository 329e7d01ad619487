using System.Net;
using System.Net.Sockets;
using Gvglg.Hosting;
using Gvglg.Site.Access;
using Gvglg.Site.Pages;
using Gvglg.Vgdl;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gvglg.Site;

/// <summary>The running web site, and what its pages share.</summary>
public sealed class WebSite : IAsyncDisposable
{
    // A thread that waits for the database must not hold up the games' ticks.
    private const int SpareThreads = 16;

    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(30);

    private readonly WebApplication app;
    private readonly Gatekeeper gatekeeper;
    private readonly ISitePart[] parts;
    private readonly Assets assets;

    private WebSite(SiteSettings settings, ISitePart[] parts)
    {
        (Settings, this.parts, gatekeeper, assets) = (settings, parts, new Gatekeeper(settings), new Assets(parts));
        Layout = new Layout(parts, assets);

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

    public Layout Layout { get; }

    internal Seats Seats { get; } = new();

    /// <summary>Runs generators, controllers and reports for visitors, one at a time, which leaves a core for the games.</summary>
    public Lane HeavyWork { get; } = new(atOnce: 1, Limits.HeavyWorkQueue - 1);

    /// <summary>Where this machine reaches it.</summary>
    public Uri Url => At(Addresses.ForThisMachine(Settings.Address));

    /// <summary>Where others reach it, whatever name a request came under.</summary>
    public Uri PublicUrl => Settings.PublicUrl ?? At(Addresses.ForOtherMachines(Settings.Address));

    public CancellationToken Stopping => app.Lifetime.ApplicationStopping;

    /// <exception cref="InputException">The address is taken, or not this machine's.</exception>
    public static async Task<WebSite> Start(SiteSettings settings, params ISitePart[] parts)
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), ports);
        var site = new WebSite(settings, parts);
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

    /// <exception cref="RefusalException">This address has tried too many secrets.</exception>
    public void AdmitSignIn(HttpContext http) => gatekeeper.AdmitSignIn(http);

    private Uri At(IPAddress address) =>
        new UriBuilder(Uri.UriSchemeHttp, address.ToString(), new Uri(app.Urls.First()).Port).Uri;

    private IResult Refuse(HttpContext http, RefusalException refusal) => http.IsFromScript()
        ? Results.Json(new { Error = refusal.Message, refusal.Onward }, SiteJson.Options)
        : Layout.Notice(refusal.Title, refusal.Message, refusal.Onward ?? http.WayBack());

    private void MapPages()
    {
        assets.Map(app);
        foreach (var part in parts)
        {
            part.Map(this, app);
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
                var own = parts.Select(part => part.Refuse(http, refusal)).FirstOrDefault(answer => answer is not null);
                await (own ?? Refuse(http, refusal)).ExecuteAsync(http);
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
