using System.Text.Json;
using Gvglg.Hosting;
using Gvglg.Site;
using Gvglg.Site.Pages;

namespace Gvglg.Web;

/// <summary>
/// The browsers that have shown the organiser's secret. Each holds a random cookie, which works until it signs out,
/// its time is up or the secret changes. A file of their hashes carries them over a restart.
/// </summary>
internal sealed class SignIns
{
    public const string Cookie = "gvglg-organiser";

    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private readonly SiteSettings settings;
    private readonly TimeProvider clock;
    private readonly Dictionary<string, DateTimeOffset> ends;
    private readonly Lock changing = new();

    public SignIns(SiteSettings settings, TimeProvider clock)
    {
        (this.settings, this.clock, Secret) = (settings, clock, new OrganiserSecret(settings.Folder));
        ends = Load();
    }

    public OrganiserSecret Secret { get; }

    private string Location => Path.Combine(settings.StateFolder, "sign-ins.json");

    public bool Admits(HttpContext http)
    {
        lock (changing)
        {
            return ends.GetValueOrDefault(IdOf(http)) > clock.GetUtcNow();
        }
    }

    /// <summary>Tells one signed-in browser from another.</summary>
    public string IdOf(HttpContext http) => IdOf(http.Request.Cookies[Cookie] ?? "");

    public void Begin(HttpContext http)
    {
        var key = RandomKey.New();
        lock (changing)
        {
            ends.Remove(IdOf(http));
            ends[IdOf(key)] = clock.GetUtcNow() + Lifetime;
            Save();
        }

        http.Remember(settings, Cookie, key, time: null);
    }

    public void End(HttpContext http)
    {
        lock (changing)
        {
            if (ends.Remove(IdOf(http)))
            {
                Save();
            }
        }

        http.Response.Cookies.Delete(Cookie);
    }

    private string IdOf(string key) => Hashes.OfValues(Secret.Digest, key);

    private Dictionary<string, DateTimeOffset> Load()
    {
        try
        {
            return JsonSerializer.Deserialize<Dictionary<string, DateTimeOffset>>(File.ReadAllBytes(Location)) ?? [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    private void Save()
    {
        try
        {
            // Deleted first, so that a full disk cannot bring back a sign-in that has ended.
            Directory.CreateDirectory(settings.StateFolder);
            File.Delete(Location);
            var live = ends.Where(signIn => signIn.Value > clock.GetUtcNow()).ToDictionary();
            AtomicFile.Write(Location, JsonSerializer.SerializeToUtf8Bytes(live));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            settings.Warn($"The organiser's sign-ins cannot be stored for after a restart: {fault.Message}");
        }
    }
}
