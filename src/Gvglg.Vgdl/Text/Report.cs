namespace Gvglg.Vgdl;

/// <summary>Collects the diagnostics of one file.</summary>
internal sealed class Report(string path, string[] lines)
{
    private const int LongestMessage = 400;

    private readonly List<Diagnostic> found = [];
    private int errors;

    public bool HasErrors => errors > 0;

    /// <summary>True once nothing more is recorded, so that callers can skip the search for suggestions.</summary>
    public bool IsFull => found.Count >= InputLimits.Diagnostics;

    /// <summary>The words of the lines that have errors so far.</summary>
    public HashSet<string> WordsInErrors() =>
        [.. found.Where(d => d.Severity == Severity.Error).SelectMany(d => d.SourceLine.Split('#')[0].Split(' ', '\t', '>', '=', ','))];

    public void Warn(SourcePosition at, string message) => Add(Severity.Warning, at, message);

    public void WarnGravely(SourcePosition at, string message) => Add(Severity.Warning, at, message, isGrave: true);

    public void Error(SourcePosition at, string message) => Add(Severity.Error, at, message);

    public void Add(Severity severity, SourcePosition at, string message, bool isGrave = false)
    {
        var isFirstError = severity == Severity.Error && errors++ == 0;
        if (IsFull && !isFirstError && !isGrave)
        {
            return;
        }

        message = Diagnostic.Printable(message.Length > LongestMessage ? message[..LongestMessage] + "..." : message);

        // A parent's mistake is met again in each of its children.
        if (!found.Exists(d => d.Position.Line == at.Line && d.Position.Column == at.Column && d.Severity == severity && d.Message == message))
        {
            found.Add(new Diagnostic(severity, path, at, message, at.Line >= 1 && at.Line <= lines.Length ? lines[at.Line - 1] : "") { IsGrave = isGrave });
        }
    }

    public string Hint(string name, IEnumerable<string> known) => IsFull ? "" : Suggestion.Hint(name, known);

    /// <summary>Gives up on the file.</summary>
    public VgdlException Refuse(SourcePosition at, string message)
    {
        Error(at, message);
        return new VgdlException(Sorted());
    }

    /// <summary>The warnings, in the order of the file.</summary>
    /// <exception cref="VgdlException">There was an error.</exception>
    public IReadOnlyList<Diagnostic> Finish() => HasErrors ? throw new VgdlException(Sorted()) : Sorted();

    public List<Diagnostic> Sorted()
    {
        var sorted = found.Count < 2 ? [.. found] : found.OrderBy(d => d.Position.Line).ThenBy(d => d.Position.Column).ToList();
        if (IsFull)
        {
            sorted.Add(new Diagnostic(Severity.Warning, path, sorted[^1].Position, $"only {InputLimits.Diagnostics} problems are listed for a file", ""));
        }

        return sorted;
    }
}
