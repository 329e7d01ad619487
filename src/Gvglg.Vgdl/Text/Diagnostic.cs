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
public readonly record struct SourcePosition
{
    internal SourcePosition(int line, int column, int length = 1) => (Line, Column, Length) = (line, column, length);

    /// <summary>The line.</summary>
    public int Line { get; }

    /// <summary>The column.</summary>
    public int Column { get; }

    /// <summary>How many characters are meant.</summary>
    public int Length { get; }
}

/// <summary>An error or warning about a place in a file.</summary>
public sealed record Diagnostic
{
    private const int ExcerptWidth = 160;

    internal Diagnostic(Severity severity, string path, SourcePosition position, string message, string sourceLine) =>
        (Severity, Path, Position, Message, SourceLine) = (severity, path, position, message, sourceLine);

    /// <summary>Whether the file is refused for it.</summary>
    public Severity Severity { get; }

    /// <summary>The file.</summary>
    public string Path { get; }

    /// <summary>The place; line 0 for the file as a whole.</summary>
    public SourcePosition Position { get; }

    /// <summary>What is wrong, with any suggestion.</summary>
    public string Message { get; }

    /// <summary>The text of the line.</summary>
    public string SourceLine { get; }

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
