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
        var slipped = new bool[lines.Count];
        for (var i = 1; i < lines.Count; i++)
        {
            var (seen, width) = narrow[i] != read[i] ? (narrow[i], 4) : (wide[i], 8);
            slipped[i] = seen != read[i];

            // A line that slips outwards takes the later ones under it, and is the one to mend.
            if (slipped[i] && (read[i] < 0 || !slipped[read[i]]))
            {
                report.Warn(lines[i].Position, $"a tab counts as one column, so this line is under {Name(read[i])}, "
                    + $"though with tabs of {width} it looks to be under {Name(seen)}; indent with spaces");
            }
        }

        string Name(int line) => line < 0 ? "nothing" : $"'{lines[line].Head.Text}'";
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
