using System.Security.Cryptography;
using System.Text;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Web;

/// <summary>The secret in the competition's folder, made at first start.</summary>
internal sealed class OrganiserSecret
{
    public const string FileName = "organiser.secret";

    private const int Shortest = 16;

    /// <exception cref="InputException">The file cannot be made or read, or is too short to be a secret.</exception>
    public OrganiserSecret(string folder)
    {
        Location = Path.Combine(folder, FileName);
        if (!File.Exists(Location))
        {
            Create();
        }

        var secret = TextFile.Read(Location, maxBytes: 4096).Trim();
        Digest = secret.Length >= Shortest
            ? Hashes.OfValues(secret)
            : throw new InputException($"{Location} must hold a secret of {Shortest} characters or more. Delete the file, and a new one is made.");
    }

    public string Location { get; }

    /// <summary>A hash that changes when the secret does.</summary>
    public string Digest { get; }

    public bool Matches(string secret) => CryptographicOperations.FixedTimeEquals(
        Encoding.UTF8.GetBytes(Hashes.OfValues(secret.Trim())), Encoding.UTF8.GetBytes(Digest));

    private void Create()
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using var file = new StreamWriter(Location, options);
            file.WriteLine(RandomKey.New());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The organiser's secret cannot be written: {fault.Message}", fault);
        }
    }
}
