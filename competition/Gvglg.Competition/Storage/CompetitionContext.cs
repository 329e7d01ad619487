using Gvglg.Competition.Entries;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Gvglg.Competition.Storage;

/// <summary>The tables, alike on SQLite and PostgreSQL. A change here needs a new class in <c>Migrations</c>; a test compares the two.</summary>
internal sealed class CompetitionContext(DbContextOptions<CompetitionContext> options) : DbContext(options)
{
    public DbSet<CompetitionRow> Competition => Set<CompetitionRow>();

    public DbSet<EntryPackage> Entries => Set<EntryPackage>();

    public DbSet<GameRow> Games => Set<GameRow>();

    public DbSet<LevelRow> Levels => Set<LevelRow>();

    /// <summary>The levels that the competition asks for as it now stands.</summary>
    public IQueryable<LevelRow> CurrentLevels => Levels.AsNoTracking().Where(level => level.IsCurrent);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Verdict>().HaveConversion<VerdictNames>();
        configurationBuilder.Properties<Stage>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTimes>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<CompetitionRow>().Property(row => row.Id).ValueGeneratedNever();
        modelBuilder.Entity<EntryPackage>().HasKey(entry => entry.Hash);
        modelBuilder.Entity<GameRow>().HasKey(game => game.Hash);

        var levels = modelBuilder.Entity<LevelRow>();
        levels.HasOne<EntryPackage>().WithMany().HasForeignKey(level => level.EntryHash).OnDelete(DeleteBehavior.NoAction);
        levels.HasOne<GameRow>().WithMany().HasForeignKey(level => level.GameHash).OnDelete(DeleteBehavior.NoAction);
        levels.HasIndex(level => level.Key).IsUnique();

        // Progress is counted from this alone, without reading any level's text.
        levels.HasIndex(level => new { level.IsCurrent, level.Generator, level.Stage, level.Verdict, level.PassedScreening })
            .HasDatabaseName("IX_Levels_Progress");
    }

    private sealed class VerdictNames() : ValueConverter<Verdict, string>(verdict => verdict.Name(), name => Verdicts.Parse(name));

    // SQLite forgets a time's kind.
    private sealed class UniversalTimes() : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
