namespace Gvglg.Cli.Reports;

internal static class TextTable
{
    /// <summary>The rows as lines with aligned columns. What users wrote loses its control characters.</summary>
    public static string[] Lines(IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. Enumerable.Range(0, rows.Count == 0 ? 0 : rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        return [.. rows.Select(row => Vgdl.Diagnostic.Printable(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()))];
    }
}
