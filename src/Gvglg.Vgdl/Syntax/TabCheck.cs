namespace Gvglg.Vgdl;

/// <summary>Warns where tabs, which count as one column, nest a line otherwise than an editor shows it.</summary>
internal static class TabCheck
{
    public static void Run(List<Statement> lines, Report report)
    {
        if (!lines.Exists(line => line.Indent.Contains('\t')))
        {
            return;
        }

        var read = Parents(lines, tabWidth: 1);
        var narrow = Parents(lines, tabWidth: 4);
        var wide = Parents(lines, tabWidth: 8);
        for (var i = 1; i < lines.Count; i++)
        {
            // A nesting that either usual tab width shows truly is taken as meant.
            if (read[i] != narrow[i] && read[i] != wide[i] && read[i] >= 0 && narrow[i] >= 0)
            {
                report.Warn(lines[i].Position, $"a tab counts as one column, so this line is under '{lines[read[i]].Head.Text}', "
                    + $"though it looks to be under '{lines[narrow[i]].Head.Text}'; indent with spaces");
            }
        }
    }

    private static int[] Parents(List<Statement> lines, int tabWidth)
    {
        var parents = new int[lines.Count];
        var widths = new int[lines.Count];
        for (var i = 0; i < lines.Count; i++)
        {
            foreach (var c in lines[i].Indent)
            {
                widths[i] += c == '\t' ? tabWidth - (widths[i] % tabWidth) : 1;
            }

            parents[i] = i - 1;
            while (parents[i] >= 0 && widths[parents[i]] >= widths[i])
            {
                parents[i] = parents[parents[i]];
            }
        }

        return parents;
    }
}
