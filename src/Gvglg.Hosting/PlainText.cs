using System.Text;

namespace Gvglg.Hosting;

/// <summary>Makes a stranger's text fit to store and show: no codes for a terminal, no NUL (which PostgreSQL refuses), and of bounded length.</summary>
public static class PlainText
{
    public static string Start(string text, int length) => Clean(text.Length > length ? text[..length] + "…" : text);

    public static string End(string text, int length) => Clean(text.Length > length ? "…" + text[^length..] : text);

    public static string Line(string text, int length) => Start(text, length).Replace('\n', ' ').Replace('\t', ' ');

    public static string Clean(string text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            clean.Append(Rune.IsControl(rune) && rune.Value is not ('\n' or '\t') ? Rune.ReplacementChar : rune);
        }

        return clean.ToString();
    }
}
