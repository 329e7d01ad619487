using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Gvglg.Competition.Storage;

/// <summary>The store in a PostgreSQL database, which several machines can share.</summary>
public sealed class PostgresStore : Store
{
    // Any number will do, as long as every process uses the same.
    private const long LockId = 0x6776676C67;

    public PostgresStore(string connection)
    {
        var settings = PostgresAddress.Parse(connection);
        Location = $"'{settings.Database ?? settings.Username}' on {settings.Host}:{settings.Port}";
        ConnectionString = settings.ConnectionString;
        Options = new DbContextOptionsBuilder<CompetitionContext>().UseNpgsql(ConnectionString).Options;
    }

    public override string Location { get; }

    public string ConnectionString { get; }

    protected override DbContextOptions<CompetitionContext> Options { get; }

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

    // After a failover the old address may lead to a standby for a while.
    protected override string? Hindrance(DbException fault) =>
        fault.SqlState == PostgresErrorCodes.DiskFull ? "has a full disk"
        : fault.IsTransient || fault.SqlState == PostgresErrorCodes.ReadOnlySqlTransaction ? "is out of reach"
        : null;

    protected override string? Remedy(DbException fault) => fault.SqlState switch
    {
        PostgresErrorCodes.InsufficientPrivilege => "Its user must own it: ALTER DATABASE name OWNER TO user",
        PostgresErrorCodes.InvalidCatalogName => "Make it first: CREATE DATABASE name OWNER user",
        _ => null,
    };
}
