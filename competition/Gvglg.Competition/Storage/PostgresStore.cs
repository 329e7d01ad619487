using System.Web;
using Gvglg.Vgdl;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Gvglg.Competition.Storage;

/// <summary>The store in a PostgreSQL database, which several machines can share.</summary>
internal sealed class PostgresStore : Store
{
    // Any number will do, as long as every process uses the same.
    private const long LockId = 0x6776676C67;

    public PostgresStore(string connection)
    {
        var settings = Parse(connection);
        Location = $"'{settings.Database ?? settings.Username}' on {settings.Host}:{settings.Port}";
        ConnectionString = settings.ConnectionString;
        Options = new DbContextOptionsBuilder<CompetitionContext>().UseNpgsql(ConnectionString).Options;
    }

    public override string Location { get; }

    public string ConnectionString { get; }

    protected override DbContextOptions<CompetitionContext> Options { get; }

    /// <summary>Reads Npgsql's form or a <c>postgresql://</c> address.</summary>
    public static NpgsqlConnectionStringBuilder Parse(string connection)
    {
        try
        {
            var settings = connection.StartsWith("postgres", StringComparison.Ordinal) ? FromAddress(new Uri(connection)) : new(connection);
            if (!settings.ShouldSerialize("GSS Encryption Mode"))
            {
                // By default Npgsql looks for Kerberos, and complains on standard error where it is not installed.
                settings.GssEncryptionMode = GssEncryptionMode.Disable;
            }

            return string.IsNullOrEmpty(settings.Host) ? throw new FormatException() : settings;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            // The text is not repeated, as it may hold a password.
            throw new InputException(
                "The database must be a PostgreSQL connection string, such as \"Host=HOST;Database=NAME;Username=USER\" or postgresql://USER@HOST/NAME.");
        }
    }

    public override IDisposable Exclusively()
    {
        // Unpooled, so that disposing it ends the session, and the lock with it.
        var session = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, CommandTimeout = 0 }.ConnectionString);
        try
        {
            session.Open();
            using var command = new NpgsqlCommand($"SELECT pg_advisory_lock({LockId})", session);
            command.ExecuteNonQuery();
            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    public override void Dispose()
    {
        using var connection = new NpgsqlConnection(ConnectionString);
        NpgsqlConnection.ClearPool(connection);
    }

    private static NpgsqlConnectionStringBuilder FromAddress(Uri address)
    {
        string?[] user = [.. address.UserInfo.Split(':', 2).Select(part => part is [] ? null : Uri.UnescapeDataString(part))];
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = address.IdnHost,
            Port = address.Port > 0 ? address.Port : NpgsqlConnection.DefaultPort,
            Database = address.AbsolutePath.Trim('/') is [_, ..] name ? Uri.UnescapeDataString(name) : null,
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
        };
        var query = HttpUtility.ParseQueryString(address.Query);
        foreach (var key in query.AllKeys)
        {
            settings[key ?? ""] = key == "sslmode" ? query[key]?.Replace("-", "") : query[key];
        }

        return settings;
    }
}
