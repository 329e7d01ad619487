using System.Text;

namespace Gvglg.Vgdl;

/// <summary>How bad a <see cref="Diagnostic"/> is.</summary>
public enum Severity
{
    /// <summary>The file loads, though perhaps not as its author meant.</summary>
    Warning,

    /// <summary>The file has no meaning and is refused.</summary>
    Error,
}

/// <summary>A place in a text. Lines and columns count from 1, and a tab is one column.</summary>
/// <param name="Line">The line.</param>
/// <param name="Column">The column.</param>
/// <param name="Length">How many characters are meant.</param>
public readonly record struct SourcePosition(int Line, int Column, int Length = 1);

/// <summary>An error or warning about a place in a file.</summary>
/// <param name="Severity">Whether the file is refused for it.</param>
/// <param name="Path">The file.</param>
/// <param name="Position">The place; line 0 for the file as a whole.</param>
/// <param name="Message">What is wrong, with any suggestion.</param>
/// <param name="SourceLine">The text of the line.</param>
public sealed record Diagnostic(Severity Severity, string Path, SourcePosition Position, string Message, string SourceLine)
{
    private const int ExcerptWidth = 160;

    /// <summary>A warning that must be shown even where most are left out.</summary>
    internal bool IsGrave { get; init; }

    /// <summary>One line: <c>file:line:column: error: message</c>.</summary>
    public override string ToString() =>
        $"{Path}{(Position.Line > 0 ? $":{Position.Line}:{Position.Column}" : "")}: {(Severity == Severity.Error ? "error" : "warning")}: {Message}";

    /// <summary>Two indented lines: the source, and a mark under the place. Empty when the line is.</summary>
    public string Excerpt()
    {
        if (SourceLine.Length == 0)
        {
            return "";
        }

        var column = Math.Clamp(Position.Column - 1, 0, SourceLine.Length);
        var start = column < ExcerptWidth ? 0 : column - (ExcerptWidth / 2);
        var shown = Printable(SourceLine.Substring(start, Math.Min(ExcerptWidth, SourceLine.Length - start)));
        var length = Math.Max(1, Math.Min(Position.Length, shown.Length - (column - start)));
        return $"    {shown.TrimEnd()}\n    {new string(' ', column - start)}^{new string('~', length - 1)}";
    }

    /// <summary>The text without control characters, which a terminal would obey. A tab shows as the one column that it counts for.</summary>
    internal static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            printable.Append(c == '\t' ? ' ' : char.IsControl(c) ? '\uFFFD' : c);
        }

        return printable.ToString();
    }
}
