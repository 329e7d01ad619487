using System.CommandLine;
using System.Net;
using Gvglg.Site;
using Gvglg.Studio;
using Gvglg.Web;

namespace Gvglg.Cli.Commands;

internal sealed class ServeCommand : CliCommand
{
    private const int UsualPort = 8080;

    private readonly StoreArguments where;
    private readonly CountOption port;
    private readonly Option<string> listen = new("--listen")
    {
        HelpName = "ADDRESS",
        Description = "The IP address to listen on. The default, 127.0.0.1, admits this machine only; 0.0.0.0 admits any.",
    };

    private readonly Option<string> url = new("--url")
    {
        HelpName = "URL",
        Description = "The address that visitors use when a proxy stands in front. Invitations start with it.",
    };

    public ServeCommand()
        : base("serve", "Runs the web site: play games, design in the studio, judge a competition.",
            "gvglg serve", "gvglg serve my-games", "gvglg serve competition/pilot --port 8000")
    {
        where = new StoreArguments(this, needsFolder: false, "A competition's folder, or any folder for the studio to work in.");
        port = new CountOption(this, "--port", $"The default is {UsualPort}; 0 takes any that is free.", IPEndPoint.MaxPort, least: 0);
        Add(listen);
        Add(url);
    }

    public override int Run(Call call)
    {
        var settings = new SiteSettings
        {
            Address = call.Get(listen, text => text == "localhost" ? IPAddress.Loopback : IPAddress.Parse(text), IPAddress.Loopback),
            Port = port.Get(call) ?? UsualPort,
            PublicUrl = call.Get<Uri?>(url, SiteSettings.ParseUrl, null),
            Folder = where.Folder(call),
            Warn = call.Error.WriteLine,
        };
        using var judging = where.NamesCompetition(call)
            ? JudgingSite.Open(settings, where.Database(call), create: where.HasSettings(call))
            : null;
        Serve(call, settings, judging).GetAwaiter().GetResult();
        return ExitCode.Success;
    }

    private static async Task Serve(Call call, SiteSettings settings, JudgingSite? judging)
    {
        var interrupt = call.Cancellation;
        var studio = new StudioSite(settings, judging is null ? null : judging.IsOrganiser);
        var pages = (ISitePart?)judging ?? new PlayingSite();
        await using var site = await WebSite.Start(settings, pages, studio);
        call.Out.WriteLine($"Serving on {(settings.PublicUrl is null ? site.PublicUrl : site.Url)}");
        call.Out.Flush();
        if (judging is not null)
        {
            var signIn = new Uri(site.PublicUrl, "organiser");
            call.Error.WriteLine($"Organisers sign in at {signIn} with the secret in {judging.SecretFile}");
        }

        var entrance = new Uri(site.PublicUrl, studio.Entrance);
        call.Error.WriteLine($"The studio is at {entrance} and works in {studio.Folder}");
        call.Error.WriteLine("Ctrl-C stops it.");
        await Task.Delay(Timeout.Infinite, interrupt).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
