using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Gvglg.Competition.Storage.Migrations;

[DbContext(typeof(CompetitionContext))]
[Migration("00000000000002_Judging")]
internal sealed class M0002Judging : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.CreateTable(
            "Closing",
            table => new { Id = table.Column<int>(), ClosedAt = table.Column<DateTime>() },
            constraints: table => table.PrimaryKey("PK_Closing", row => row.Id));

        migrationBuilder.CreateTable(
            "Judges",
            table => new
            {
                Id = table.Identity(),
                Token = table.Column<string>(),
                Name = table.Column<string>(),
                InvitedAt = table.Column<DateTime>(),
                IsRevoked = table.Column<bool>(),
            },
            constraints: table => table.PrimaryKey("PK_Judges", row => row.Id));

        migrationBuilder.CreateTable(
            "Pairs",
            table => new
            {
                Id = table.Identity(),
                Key = table.Column<string>(),
                JudgeId = table.Column<long>(),
                Number = table.Column<int>(),
                FirstLevelId = table.Column<long>(),
                SecondLevelId = table.Column<long>(),
                DealtAt = table.Column<DateTime>(),
                Choice = table.Column<string>(nullable: true),
                VotedAt = table.Column<DateTime>(nullable: true),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Pairs", row => row.Id);
                table.ForeignKey("FK_Pairs_Judges_JudgeId", row => row.JudgeId, "Judges", "Id");
                table.ForeignKey("FK_Pairs_Levels_FirstLevelId", row => row.FirstLevelId, "Levels", "Id");
                table.ForeignKey("FK_Pairs_Levels_SecondLevelId", row => row.SecondLevelId, "Levels", "Id");
            });

        migrationBuilder.CreateTable(
            "Plays",
            table => new
            {
                Key = table.Column<string>(),
                PairId = table.Column<long>(),
                Side = table.Column<string>(),
                Log = table.Column<string>(),
                IsFinished = table.Column<bool>(),
                PlayedAt = table.Column<DateTime>(),
            },
            constraints: table =>
            {
                table.PrimaryKey("PK_Plays", row => row.Key);
                table.ForeignKey("FK_Plays_Pairs_PairId", row => row.PairId, "Pairs", "Id");
            });

        migrationBuilder.CreateIndex("IX_Judges_Token", "Judges", "Token", unique: true);
        migrationBuilder.CreateIndex("IX_Pairs_Key", "Pairs", "Key", unique: true);
        migrationBuilder.CreateIndex("IX_Pairs_JudgeId_Number", "Pairs", ["JudgeId", "Number"], unique: true);
        migrationBuilder.CreateIndex("IX_Pairs_FirstLevelId", "Pairs", "FirstLevelId");
        migrationBuilder.CreateIndex("IX_Pairs_SecondLevelId", "Pairs", "SecondLevelId");
        migrationBuilder.CreateIndex("IX_Plays_PairId", "Plays", "PairId");
    }
}
