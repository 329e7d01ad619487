using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Gvglg.Competition.Storage.Migrations;

[DbContext(typeof(CompetitionContext))]
[Migration("00000000000001_Levels")]
internal sealed class M0001Levels : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            "Competition",
            table => new
            {
                Id = table.Column<int>(),
                Name = table.Column<string>(),
                Engine = table.Column<string>(),
                Scoring = table.Column<string>(),
                ScoringKey = table.Column<string>(),
            },
            constraints: table => table.PrimaryKey("PK_Competition", row => row.Id));

        migrationBuilder.CreateTable(
            "Entries",
            table => new
            {
                Hash = table.Column<string>(),
                Bundled = table.Column<string>(nullable: true),
                Zip = table.Column<byte[]>(nullable: true),
                Refusal = table.Column<string>(nullable: true),
            },
            constraints: table => table.PrimaryKey("PK_Entries", row => row.Hash));

        migrationBuilder.CreateTable(
            "Games",
            table => new { Hash = table.Column<string>(), Vgdl = table.Column<string>() },
            constraints: table => table.PrimaryKey("PK_Games", row => row.Hash));

        migrationBuilder.CreateTable(
            "Levels",
            table => new
            {
                Id = table.Identity(),
                Key = table.Column<string>(),
                IsCurrent = table.Column<bool>(),
                Generator = table.Column<string>(),
                EntryHash = table.Column<string>(),
                IsBundled = table.Column<bool>(),
                Game = table.Column<string>(),
                GameHash = table.Column<string>(),
                Number = table.Column<int>(),
                Seed = table.Column<int>(),
                TimeLimitMs = table.Column<long>(),
                MemoryLimit = table.Column<long>(),
                Stage = table.Column<string>(),
                JobId = table.Column<string>(nullable: true),
                Attempts = table.Column<int>(),
                Faults = table.Column<int>(),
                Verdict = table.Column<string>(nullable: true),
                Detail = table.Column<string>(nullable: true),
                Text = table.Column<string>(nullable: true),
                ClaimedWin = table.Column<string>(nullable: true),
                Notes = table.Column<string>(nullable: true),
                Output = table.Column<string>(nullable: true),
                CpuMs = table.Column<long>(),
                WallMs = table.Column<long>(),
                PeakMemory = table.Column<long>(),
                Sandboxed = table.Column<bool>(),
                Engine = table.Column<string>(nullable: true),
                Machine = table.Column<string>(nullable: true),
                FinishedAt = table.Column<DateTime>(nullable: true),
                Score = table.Column<string>(nullable: true),
                PassedScreening = table.Column<bool>(),
                Proven = table.Column<bool>(),
                Fitness = table.Column<double>(nullable: true),
                Win = table.Column<string>(nullable: true),
                ScoredUnder = table.Column<string>(nullable: true),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Levels", row => row.Id);
                table.ForeignKey("FK_Levels_Entries_EntryHash", row => row.EntryHash, "Entries", "Hash");
                table.ForeignKey("FK_Levels_Games_GameHash", row => row.GameHash, "Games", "Hash");
            });

        migrationBuilder.CreateIndex("IX_Levels_Key", "Levels", "Key", unique: true);
        migrationBuilder.CreateIndex("IX_Levels_EntryHash", "Levels", "EntryHash");
        migrationBuilder.CreateIndex("IX_Levels_GameHash", "Levels", "GameHash");
        migrationBuilder.CreateIndex("IX_Levels_Progress", "Levels", ["IsCurrent", "Generator", "Stage", "Verdict", "PassedScreening"]);
    }
}
