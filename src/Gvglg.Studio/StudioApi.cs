using System.Text.Json;
using System.Text.Json.Serialization;
using System.Threading.Channels;
using Gvglg.Site;
using Gvglg.Site.Access;
using Gvglg.Vgdl;
using Microsoft.AspNetCore.Http.Features;

namespace Gvglg.Studio;

/// <summary>
/// The calls of Assets/studio/api.js. Each is a post of JSON, so only the site's own pages can make one, and each stops when its connection closes.
/// An <see cref="InputException"/> from the work is shown to the user.
/// </summary>
internal sealed class StudioApi(IEndpointRouteBuilder routes, Workshop shop, WebSite site)
{
    private const string Prefix = "/api";
    private const int PartsAhead = 64;

    public static JsonSerializerOptions Json { get; } = new(SiteJson.Options)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static bool Owns(HttpContext http) => http.Request.Path.StartsWithSegments(StudioPages.Home + Prefix);

    public static IResult Failure(RefusalException refusal) =>
        Results.Text(JsonSerializer.Serialize(new { Error = refusal.Message }, Json), "application/json");

    /// <summary>Work that takes milliseconds. Its answer is the JSON of its result.</summary>
    public void Quick<TRequest>(string name, Func<TRequest, CancellationToken, object> work) => Map<TRequest>(name, async (http, request, ending) =>
    {
        var result = await shop.Calls.Run(limit => work(request, limit), StudioLimits.CallTime, ending);
        await http.Response.WriteAsJsonAsync(result, Json, ending);
    });

    /// <summary>Work that takes seconds. Its answer is a line of JSON for each <c>part</c>, then one with the <c>result</c> or an <c>error</c>.</summary>
    public void Job<TRequest>(string name, Func<TRequest, Job, object> work, TimeSpan? time = null) => Map<TRequest>(name, async (http, request, ending) =>
    {
        var parts = Channel.CreateBounded<object>(PartsAhead);
        var running = shop.Jobs.Run(limit => work(request, new Job(parts.Writer, shop.JobThreads, limit)), time ?? StudioLimits.JobTime, ending);
        _ = running.ContinueWith(_ => parts.Writer.Complete(), TaskScheduler.Default);
        (http.Response.ContentType, http.Response.Headers["X-Accel-Buffering"]) = ("application/x-ndjson", "no");
        await foreach (var part in parts.Reader.ReadAllAsync(ending))
        {
            await WriteLine(http, new { Part = part }, ending);
        }

        await WriteLine(http, await Outcome(running, ending), ending);
    });

    private static async Task<TRequest> Read<TRequest>(HttpContext http)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = StudioLimits.RequestBytes;
        try
        {
            return await JsonSerializer.DeserializeAsync<TRequest>(http.Request.Body, Json, http.RequestAborted) ?? throw new JsonException();
        }
        catch (JsonException fault)
        {
            throw RefusalException.BadInput($"The request could not be read at {fault.Path ?? "$"}.");
        }
    }

    private static async Task WriteLine(HttpContext http, object line, CancellationToken ending)
    {
        await http.Response.WriteAsync(JsonSerializer.Serialize(line, Json) + "\n", ending);
        await http.Response.Body.FlushAsync(ending);
    }

    private static Exception Worded(Exception fault) => fault switch
    {
        VgdlException { Diagnostics: var all } when all.FirstOrDefault(found => found.Severity == Severity.Error) is { } first =>
            RefusalException.BadInput(first.ToString()),
        InputException => RefusalException.BadInput(fault.Message),
        _ => fault,
    };

    private async Task<object> Outcome(Task<object> running, CancellationToken ending)
    {
        try
        {
            return new { Result = await running };
        }
        catch (Exception fault) when (!ending.IsCancellationRequested)
        {
            return new { Error = site.Explain(Worded(fault)).Message };
        }
    }

    private void Map<TRequest>(string name, Func<HttpContext, TRequest, CancellationToken, Task> answer) => routes.MapPost($"{Prefix}/{name}", async http =>
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted, site.Stopping);
        try
        {
            await answer(http, await Read<TRequest>(http), ending.Token);
        }
        catch (InputException fault)
        {
            throw Worded(fault);
        }
        catch (OperationCanceledException) when (ending.IsCancellationRequested)
        {
            http.Abort();
        }
        finally
        {
            // Whatever ended the answer, nobody is left to read more.
            await ending.CancelAsync();
        }
    });
}
