using System.Data.Common;
using Gvglg.Competition.Setup;
using Gvglg.Vgdl;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Storage;

/// <summary>A competition's database, migrated to this version. Thread-safe: each piece of work gets a context of its own.</summary>
public abstract class Store : IDisposable
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    private int waiters;

    /// <summary>Told when work has to wait for the database, and when it goes on.</summary>
    public Action<string> Warn { get; set; } = _ => { };

    /// <summary>Where it is, without any password.</summary>
    public abstract string Location { get; }

    protected abstract DbContextOptions<CompetitionContext> Options { get; }

    /// <summary>Opens the PostgreSQL database that <paramref name="database"/> or else the folder's settings name, or else SQLite in the folder.</summary>
    /// <param name="create">Whether a missing SQLite file is made.</param>
    /// <exception cref="InputException">The database is missing, out of reach, damaged, or from a later version.</exception>
    public static Store Open(
        string folder,
        string? database = null,
        bool create = false,
        Action<string>? warn = null,
        CancellationToken cancellation = default)
    {
        Store store = (database ?? CompetitionSettings.DatabaseOf(folder)) is { } connection ? new PostgresStore(connection) : new SqliteStore(folder, create);
        store.Warn = warn ?? store.Warn;
        try
        {
            store.Repeat(store.Migrate, store.WaitsToOpen, cancellation);
            return store;
        }
        catch (Exception fault)
        {
            store.Dispose();
            throw fault is InputException or OperationCanceledException ? fault : store.Unusable(fault);
        }
    }

    public CompetitionContext NewContext() => new(Options);

    /// <summary>
    /// Does some work, again and again while the database is locked, full or out of reach, so the work must be safe to
    /// repeat. It is tried once even if already cancelled, as it may be storing a finished result.
    /// </summary>
    /// <exception cref="InputException">The database refused for good, as when it is damaged.</exception>
    public T Use<T>(Func<CompetitionContext, T> work, CancellationToken cancellation = default) =>
        Repeat(work, _ => true, cancellation);

    /// <summary>Keeps other processes from migrating or planning until the result is disposed. The lock ends with its process.</summary>
    public abstract IDisposable Exclusively();

    public abstract void Dispose();

    /// <summary>Called under <see cref="Exclusively"/>.</summary>
    protected virtual void ApplyMigrations(CompetitionContext context) => context.Database.Migrate();

    /// <summary>What is wrong with the database, if it is something that passes; else null.</summary>
    protected abstract string? Hindrance(DbException fault);

    /// <summary>Whether to wait at the start too, where no work is at stake and the cause may be a mistake.</summary>
    protected virtual bool WaitsToOpen(DbException fault) => false;

    protected virtual string? Remedy(DbException fault) => null;

    private static DbException? DatabaseFault(Exception? fault) => fault is null ? null : fault as DbException ?? DatabaseFault(fault.InnerException);

    private T Repeat<T>(Func<CompetitionContext, T> work, Predicate<DbException> waits, CancellationToken cancellation)
    {
        var (isWaiting, isDone) = (false, false);
        try
        {
            while (true)
            {
                try
                {
                    using var context = NewContext();
                    var result = work(context);
                    isDone = true;
                    return result;
                }
                catch (Exception fault) when (DatabaseFault(fault) is { } cause)
                {
                    var hindrance = (waits(cause) ? Hindrance(cause) : null) ?? throw Unusable(cause);
                    if (!isWaiting && Interlocked.Increment(ref waiters) == 1)
                    {
                        Warn($"The database {hindrance} ({cause.Message}). Work goes on, and results wait for it.");
                    }

                    isWaiting = true;
                    cancellation.WaitHandle.WaitOne(RetryPause);
                    cancellation.ThrowIfCancellationRequested();
                }
            }
        }
        finally
        {
            // Reading may work all along, so only the last of those who waited can say that the trouble is over.
            if (isWaiting && Interlocked.Decrement(ref waiters) == 0 && isDone)
            {
                Warn("The database is back.");
            }
        }
    }

    private InputException Unusable(Exception fault)
    {
        var cause = DatabaseFault(fault);
        var remedy = cause is not null && Remedy(cause) is { } advice ? $"\n{advice}" : "";
        return new($"The database {Location} cannot be used: {(cause ?? fault).Message}{remedy}", fault);
    }

    private bool Migrate(CompetitionContext context)
    {
        using var alone = Exclusively();
        var (known, applied) = (context.Database.GetMigrations().ToList(), context.Database.GetAppliedMigrations().ToList());
        if (applied.Except(known).Any())
        {
            throw new InputException($"The database {Location} was written by a later version of gvglg. Upgrade this one.");
        }

        if (known.Except(applied).Any())
        {
            ApplyMigrations(context);
        }

        return true;
    }
}
