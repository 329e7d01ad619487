using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.RegularExpressions;

namespace Gvglg.Web.Tests;

/// <summary>A reverse proxy on loopback that adds HTTPS, with its own certificate, and passes sockets on.</summary>
internal sealed partial class HttpsProxy : IDisposable
{
    // Browsers take any name under localhost for loopback, and the site knows this one only from --url.
    private const string Name = "cup.localhost";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly X509Certificate2 certificate;

    public HttpsProxy()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest($"CN={Name}", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
        listener.Start();
        Url = new Uri($"https://{Name}:{((IPEndPoint)listener.LocalEndpoint).Port}");
    }

    public Uri Url { get; }

    /// <summary>Serves until it is disposed.</summary>
    /// <param name="keepsHost">Whether the site sees the visitor's Host header, or its own address there.</param>
    public async Task Forward(Uri site, bool keepsHost)
    {
        while (true)
        {
            _ = Relay(await listener.AcceptSocketAsync(), site, keepsHost ? Url.Authority : site.Authority);
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        certificate.Dispose();
    }

    private static async Task<string> ReadHead(Stream visitor)
    {
        var (head, next) = ("", new byte[1]);
        while (!head.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            await visitor.ReadExactlyAsync(next);
            head += (char)next[0];
        }

        return head;
    }

    [GeneratedRegex("^Host: .*\r\n", RegexOptions.Multiline)]
    private static partial Regex HostLine();

    // Only a connection's first request is rewritten, so each is closed after it.
    private async Task Relay(Socket accepted, Uri site, string host)
    {
        await using var visitor = new SslStream(new NetworkStream(accepted, ownsSocket: true));
        using var server = new TcpClient();
        try
        {
            await visitor.AuthenticateAsServerAsync(certificate);
            var forwarded = $"Host: {host}\r\nX-Forwarded-For: 127.0.0.1\r\nX-Forwarded-Proto: https\r\n";
            var head = HostLine().Replace(await ReadHead(visitor), forwarded).Replace("keep-alive", "close");
            await server.ConnectAsync(site.Host, site.Port);
            var upstream = server.GetStream();
            await upstream.WriteAsync(Encoding.Latin1.GetBytes(head));
            await Task.WhenAny(visitor.CopyToAsync(upstream), upstream.CopyToAsync(visitor));
        }
        catch (Exception fault) when (fault is IOException or AuthenticationException)
        {
            // Browsers open connections that they never use.
        }
    }
}
