using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Gvglg.Games;
using Gvglg.Site;
using Gvglg.Studio;

namespace Gvglg.Web.Tests;

/// <summary>A running site without a competition, whose studio works in a scratch folder.</summary>
internal sealed class Atelier : IAsyncDisposable
{
    private readonly List<string> warnings = [];

    public ScratchFolder Scratch { get; } = new();

    /// <summary>The studio's folder. It lies inside <see cref="Scratch"/>, so that there is an outside to try for.</summary>
    public string Folder => Path.Combine(Scratch.Root, "work");

    public WebSite Site { get; private set; } = null!;

    public StudioSite Studio { get; private set; } = null!;

    public Visitor User { get; private set; } = null!;

    public static async Task<Atelier> Open(SiteSettings? settings = null)
    {
        var atelier = new Atelier();
        Directory.CreateDirectory(atelier.Folder);
        settings = (settings ?? new()) with { Folder = atelier.Folder, Warn = atelier.warnings.Add };
        atelier.Studio = new StudioSite(settings);
        atelier.Site = await WebSite.Start(settings, new PlayingSite(), atelier.Studio);
        atelier.User = new Visitor(atelier.Site.Url);
        return atelier;
    }

    public static GameText Bundled(string game) => new(game, BundledGames.GameText(game));

    public string PathOf(string file) => Path.Combine(Folder, file);

    /// <summary>The answer to a quick call that must succeed.</summary>
    public async Task<JsonNode> Call(string name, object request)
    {
        var (status, answer) = await Ask(name, request);
        Assert.That(status, Is.EqualTo(HttpStatusCode.OK), answer);
        return JsonNode.Parse(answer)!;
    }

    /// <summary>The lines of a job's answer: each has a <c>part</c>, but the last has a <c>result</c> or an <c>error</c>.</summary>
    public async Task<List<JsonNode>> Run(string name, object request) =>
        [.. (await Ask(name, request)).Answer.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    /// <summary>What the user is told of a call or job that must fail.</summary>
    public async Task<string> Refusal(string name, object request) => (string?)(await Run(name, request))[^1]["error"] ?? "(it was not refused)";

    /// <summary>Returns as soon as the answer begins. Disposing of it is like closing the tab.</summary>
    public async Task<HttpResponseMessage> Begin(string name, object request)
    {
        using var post = new HttpRequestMessage(HttpMethod.Post, $"/studio/api/{name}") { Content = JsonContent.Create(request, options: StudioApi.Json) };
        post.Headers.Add("Origin", User.Origin);
        return await User.Http.SendAsync(post, HttpCompletionOption.ResponseHeadersRead);
    }

    public async ValueTask DisposeAsync()
    {
        User.Dispose();
        await Site.DisposeAsync();
        Scratch.Dispose();
        Assert.That(warnings, Is.Empty);
    }

    private async Task<(HttpStatusCode Status, string Answer)> Ask(string name, object request)
    {
        using var response = await Begin(name, request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
