using Gvglg.Competition.Judging;
using static Gvglg.Competition.Judging.Judgement;

namespace Gvglg.Cli.Reports;

internal static class JudgementPrinter
{
    /// <summary>Prints nothing before the first vote.</summary>
    public static void Print(Call call, Judgement judgement)
    {
        if (judgement.Votes + judgement.Uncounted == 0)
        {
            return;
        }

        var heading = $"Judging ({(judgement.IsClosed ? "closed" : "open")}; votes: {judgement.Votes}, judges: {judgement.Judges})";
        call.Out.WriteLine($"\n{heading.Styled(Ansi.Bold, call.Terminal.OutHasColour)}\n\n{Vgdl.Diagnostic.Printable(judgement.Statement)}");
        if (judgement.UncountedNote is { } note)
        {
            call.Out.WriteLine(note);
        }

        Table(call, ["#", "entry", "preferred", "not preferred", "both", "neither", "Bradley-Terry", "95% interval"], judgement.Ranking, row =>
        [
            $"{row.Rank}", row.Generator, $"{row.Preferred}", $"{row.NotPreferred}", $"{row.Both}", $"{row.Neither}", FormatStrength(row.Strength),
            $"{FormatStrength(row.Low)} to {FormatStrength(row.High)}",
        ]);
        Table(call, ["game", "entry", "against", "preferred", "not preferred", "total", "one-sided p", "two-sided p"], judgement.Matchups, row =>
        [
            row.Game ?? "(all)", row.First, row.Second, $"{row.Preferred}", $"{row.NotPreferred}", $"{row.Total}", FormatChance(row.OneSided),
            FormatChance(row.TwoSided),
        ]);
        Table(call, ["metric", "higher preferred", "lower preferred", "agreement", "two-sided p"], judgement.Metrics, row =>
            [row.Metric, $"{row.Higher}", $"{row.Lower}", $"{row.Share:0%}", FormatChance(row.TwoSided)]);
    }

    private static void Table<T>(Call call, string[] headings, IReadOnlyList<T> rows, Func<T, string[]> cells)
    {
        if (rows.Count > 0)
        {
            var lines = TextTable.Lines([headings, .. rows.Select(cells)]);
            call.Out.WriteLine($"\n{lines[0].Styled(Ansi.Faint, call.Terminal.OutHasColour)}\n{string.Join('\n', lines[1..])}");
        }
    }
}
