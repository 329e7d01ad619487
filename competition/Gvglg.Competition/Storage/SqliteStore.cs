using System.Data.Common;
using Gvglg.Vgdl;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using SQLitePCL;

namespace Gvglg.Competition.Storage;

/// <summary>The store as a file in the competition's folder.</summary>
public sealed class SqliteStore : Store
{
    public const string FileName = "results.db";

    // SQLite's own wait for a lock says nothing and cannot be interrupted, so most of the waiting is left to Use.
    private const int LockTimeoutSeconds = 2;

    private readonly string connectionString;

    public SqliteStore(string folder, bool create)
    {
        Location = Path.Combine(folder, FileName);
        if (!create && !File.Exists(Location))
        {
            throw new InputException(Directory.Exists(folder)
                ? $"{folder} has no results yet. Run `gvglg compete` on it, or give the --database that it ran with."
                : $"{folder} is not a folder.");
        }

        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(Location),
            DefaultTimeout = LockTimeoutSeconds,
        }.ToString();
        Options = new DbContextOptionsBuilder<CompetitionContext>().UseSqlite(connectionString).Options;
    }

    public override string Location { get; }

    protected override DbContextOptions<CompetitionContext> Options { get; }

    /// <summary>Makes this process the only one that runs the folder's levels, until the result is disposed.</summary>
    public IDisposable ClaimJobs() => TryLock("-jobs")
        ?? throw new InputException($"Another `gvglg compete` is running on {Location}. To share the work, use --database and `gvglg worker`.");

    public override IDisposable Exclusively()
    {
        while (true)
        {
            if (TryLock("-lock") is { } held)
            {
                return held;
            }

            Thread.Sleep(50);
        }
    }

    public override void Dispose()
    {
        // Closing the last connection folds the write-ahead log into the file, which can then be copied alone.
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override string? Hindrance(DbException fault) => (fault as SqliteException)?.SqliteErrorCode switch
    {
        raw.SQLITE_BUSY or raw.SQLITE_LOCKED => "is locked by another program",
        raw.SQLITE_FULL => "has a full disk",
        raw.SQLITE_IOERR => "cannot be written, as when a disk or a quota is full",
        _ => null,
    };

    protected override bool WaitsToOpen(DbException fault) =>
        fault is SqliteException { SqliteErrorCode: raw.SQLITE_BUSY };

    protected override void ApplyMigrations(CompetitionContext context)
    {
        // EF Core's own lock is a row, which a killed process leaves behind for the next to wait on for ever.
        context.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS \"__EFMigrationsLock\"");
        base.ApplyMigrations(context);
    }

    private FileStream? TryLock(string suffix)
    {
        var path = Location + suffix;
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
