using Gvglg.Evaluation;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Reports;

/// <summary>A level's report, as text and as JSON.</summary>
internal static class ReportPrinter
{
    private const int VerdictWidth = 4;

    public static void Print(Call call, LevelReport report)
    {
        var hasColour = call.Terminal.OutHasColour;
        void Heading(string title, bool holds, string detail = "") =>
            call.Out.WriteLine($"{title.Styled(Ansi.Bold, hasColour)} {(holds ? "yes" : "no").Styled(holds ? Ansi.Green : Ansi.Red, hasColour)}{detail}");

        // One table for both lists keeps their columns in line.
        Check[] checks = [.. report.NonTrivialChecks, .. report.Constraints];
        var lines = TextTable.Lines([.. checks.Select(check => new[] { check.Name, check.Finding, $"needs {check.Limit}{RunsOf(check)}" })]);
        void PrintChecks(Range range)
        {
            foreach (var (check, line) in checks[range].Zip(lines[range]))
            {
                var verdict = (check.Passed ? "ok" : "FAIL").PadRight(VerdictWidth).Styled(check.Passed ? Ansi.Green : Ansi.Red, hasColour);
                call.Out.WriteLine($"  {verdict}  {line}{(check.Passed ? "" : $"\n        {Diagnostic.Printable(check.Advice)}")}");
            }
        }

        Heading("Proven:", report.Proof.IsProven, $", {report.Proof.Reason}");
        Heading("Non-trivial:", report.IsNonTrivial);
        PrintChecks(..report.NonTrivialChecks.Count);
        call.Out.WriteLine();
        Heading("Feasible by the paper's seven constraints:", report.IsFeasible);
        PrintChecks(report.NonTrivialChecks.Count..);
        call.Out.WriteLine($"{"Fitness:".Styled(Ansi.Bold, hasColour)} {report.Fitness:0.000} "
            + $"(score difference {report.FitnessTerms.ScoreDifference:0.000}, unique rules {report.FitnessTerms.UniqueRules:0.000})");
        call.Out.WriteLine($"{"Difficulty:".Styled(Ansi.Bold, hasColour)} "
            + (report.Difficulty is { } danger ? $"{danger.Difficulty:0.0} (nearness of harmful sprites along the shortest win)" : "unknown without a win"));
        call.Out.WriteLine($"{"Map:".Styled(Ansi.Bold, hasColour)} {MeasurePrinter.Summary(report.Map)}\n");
        var players = TextTable.Lines([["player", "won", "best score", "mean score", "shortest win"], .. report.Players.Select(RowOf)]);
        call.Out.WriteLine(string.Join('\n', [players[0].Styled(Ansi.Faint, hasColour), .. players[1..]]));
        if (report.Fault is not null)
        {
            call.Error.WriteLine($"warning: {report.Fault}");
        }
    }

    public static object ToJson(Level level, EvaluationSettings settings, LevelReport report) => new
    {
        Game = level.Game.Name,
        settings.Seed,
        settings.Runs,
        Budget = settings.Budget.ToString(),
        level.Width,
        level.Height,
        Proven = report.Proof.IsProven,
        Proof = report.Proof.Reason,
        ShortestWin = report.Proof.Log?.Moves.Count,
        NonTrivial = report.IsNonTrivial,
        NonTrivialChecks = report.NonTrivialChecks.Select(ToJson),
        report.Fault,
        Feasible = report.IsFeasible,
        report.Fitness,
        FitnessTerms = new { report.FitnessTerms.ScoreDifference, report.FitnessTerms.UniqueRules },
        report.Difficulty?.Difficulty,
        Map = MeasurePrinter.ToJson(report.Map),
        Constraints = report.Constraints.Select(ToJson),
        Players = report.Players.Select(player => new { player.Name, player.Plays, player.Wins, player.BestScore, player.MeanScore, player.ShortestWin }),
    };

    private static object ToJson(Check check) =>
        new { check.Name, check.Passed, check.Measured, check.Finding, check.Limit, check.Advice, check.Runs, check.RunsPassed };

    private static string RunsOf(Check check) => check.Runs == 1 ? "" : $" (passed {check.RunsPassed} of {check.Runs} runs)";

    private static string[] RowOf(PlayerReport player) =>
        [player.Name, $"{player.Wins} of {player.Plays}", $"{player.BestScore:0.#}", $"{player.MeanScore:0.#}", $"{player.ShortestWin ?? (object)"-"}"];
}
