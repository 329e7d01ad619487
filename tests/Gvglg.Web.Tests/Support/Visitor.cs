using System.Net;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Gvglg.Site;
using Gvglg.Site.Playing;

namespace Gvglg.Web.Tests;

/// <summary>Speaks to a site as its pages would, without a browser. The load test uses it too.</summary>
internal sealed partial class Visitor : IDisposable
{
    private readonly CookieContainer cookies = new();
    private readonly Uri site;

    public Visitor(Uri site)
    {
        (this.site, Origin) = (site, site.GetLeftPart(UriPartial.Authority));
        Http = new HttpClient(new SocketsHttpHandler { CookieContainer = cookies, UseProxy = false }) { BaseAddress = site };
    }

    public HttpClient Http { get; }

    /// <summary>The site whose page it claims to be on.</summary>
    public string? Origin { get; set; }

    public string Cookies => cookies.GetCookieHeader(site);

    public Task<string> Read(string path) => Http.GetStringAsync(path);

    public async Task<HttpStatusCode> StatusOf(string path)
    {
        using var response = await Http.GetAsync(path);
        return response.StatusCode;
    }

    /// <summary>The path under which the judge's open pair has its sockets and its vote.</summary>
    public async Task<string> Pair() => PairPath().Match(await Read("/judge")).Value;

    public Task<HttpStatusCode> Post(string path, string field = "", string value = "") => Post(path, new FormUrlEncodedContent([new(field, value)]));

    public async Task<HttpStatusCode> Post(string path, HttpContent content)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = content };
        if (Origin is not null)
        {
            request.Headers.Add("Origin", Origin);
        }

        using var response = await Http.SendAsync(request);
        return response.StatusCode;
    }

    public Task<HttpStatusCode> Upload(string file, string content, bool replace = false) => Post(
        "/organiser/entries",
        new MultipartFormDataContent
        {
            { new StringContent(content), "file", file },
            { new StringContent("on"), replace ? "replace" : "other" },
        });

    public async Task<GameSocket> Connect(string path)
    {
        var game = new GameSocket();
        (game.Socket.Options.Cookies, game.Socket.Options.Proxy) = (cookies, null);
        game.Socket.Options.SetRequestHeader("Origin", Origin);
        await game.Socket.ConnectAsync(new UriBuilder(new Uri(site, path)) { Scheme = "ws" }.Uri, CancellationToken.None);
        return game;
    }

    public void Dispose() => Http.Dispose();

    [GeneratedRegex("/judge/[0-9a-f]{32}")]
    private static partial Regex PairPath();
}

internal sealed class GameSocket : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly byte[] buffer = new byte[4096];

    public ClientWebSocket Socket { get; } = new();

    public Task Send(Command command) =>
        Send(JsonSerializer.Serialize(command, SiteJson.Options), WebSocketMessageType.Text);

    public Task Send(string text, WebSocketMessageType type) =>
        Socket.SendAsync(Encoding.UTF8.GetBytes(text), type, endOfMessage: true, CancellationToken.None);

    /// <summary>The next message as it was sent, or null once the server has closed the socket.</summary>
    public async Task<string?> ReceiveText()
    {
        using var patience = new CancellationTokenSource(Patience);
        using var message = new MemoryStream();
        WebSocketReceiveResult part;
        do
        {
            part = await Socket.ReceiveAsync(new ArraySegment<byte>(buffer), patience.Token);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return part.MessageType == WebSocketMessageType.Close ? null : Encoding.UTF8.GetString(message.ToArray());
    }

    /// <summary>Skips messages up to the first that fits.</summary>
    public async Task<T> Until<T>(Func<T, bool>? fits = null)
        where T : Message
    {
        while (await ReceiveText() is { } text)
        {
            if (JsonSerializer.Deserialize<Message>(text, SiteJson.Options) is T message
                && fits?.Invoke(message) != false)
            {
                return message;
            }
        }

        throw new InvalidOperationException($"The server closed the socket: {Socket.CloseStatusDescription}");
    }

    /// <summary>Skips all messages, and returns why the server closed the socket.</summary>
    public async Task<string?> UntilClosed()
    {
        while (await ReceiveText() is not null)
        {
        }

        return Socket.CloseStatusDescription;
    }

    public void Dispose() => Socket.Dispose();
}
