using System.Data.Common;
using Gvglg.Competition.Setup;
using Gvglg.Vgdl;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Storage;

/// <summary>A competition's database, migrated to this version. Thread-safe: each piece of work gets a context of its own.</summary>
internal abstract class Store : IDisposable
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    private int outages;

    /// <summary>Told when the database goes away and when it is back.</summary>
    public Action<string> Warn { get; set; } = _ => { };

    /// <summary>Where it is, without any password.</summary>
    public abstract string Location { get; }

    protected abstract DbContextOptions<CompetitionContext> Options { get; }

    /// <summary>Opens the PostgreSQL database that <paramref name="database"/> or else the folder's settings name, or else SQLite in the folder.</summary>
    /// <param name="create">Whether a missing SQLite file is made.</param>
    /// <exception cref="InputException">The database is missing, out of reach, damaged, or from a later version.</exception>
    public static Store Open(string folder, string? database = null, bool create = false)
    {
        Store store = (database ?? CompetitionSettings.DatabaseOf(folder)) is { } connection ? new PostgresStore(connection) : new SqliteStore(folder, create);
        try
        {
            store.Migrate();
            return store;
        }
        catch (Exception fault)
        {
            store.Dispose();
            throw fault as InputException ?? store.Unusable(fault);
        }
    }

    public CompetitionContext NewContext() => new(Options);

    /// <summary>
    /// Does some work, again and again while the database is out of reach, so the work must be safe to repeat.
    /// It is tried once even if already cancelled, as it may be storing a finished result.
    /// </summary>
    /// <exception cref="InputException">The database refused for good, as on a full disk.</exception>
    public T Use<T>(Func<CompetitionContext, T> work, CancellationToken cancellation = default)
    {
        while (true)
        {
            try
            {
                using var context = NewContext();
                var result = work(context);
                if (Interlocked.Exchange(ref outages, 0) > 0)
                {
                    Warn("The database is back.");
                }

                return result;
            }
            catch (Exception fault) when (DatabaseFault(fault) is { } cause)
            {
                if (!cause.IsTransient)
                {
                    throw Unusable(cause);
                }

                if (Interlocked.Increment(ref outages) == 1)
                {
                    Warn($"The database is out of reach ({cause.Message}). Work goes on, and results wait for it.");
                }

                cancellation.WaitHandle.WaitOne(RetryPause);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Keeps other processes from migrating or planning until the result is disposed. The lock ends with its process.</summary>
    public abstract IDisposable Exclusively();

    public abstract void Dispose();

    /// <summary>Called under <see cref="Exclusively"/>.</summary>
    protected virtual void ApplyMigrations(CompetitionContext context) => context.Database.Migrate();

    private static DbException? DatabaseFault(Exception? fault) => fault is null ? null : fault as DbException ?? DatabaseFault(fault.InnerException);

    private InputException Unusable(Exception fault) => new($"The database {Location} cannot be used: {(DatabaseFault(fault) ?? fault).Message}", fault);

    private void Migrate()
    {
        using var context = NewContext();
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
    }
}
