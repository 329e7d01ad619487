namespace Gvglg.Vgdl;

/// <summary>A game, level or action log was refused. The message shows each error with its source line.</summary>
public sealed class VgdlException : InputException
{
    private const int ErrorsShown = 10;

    internal VgdlException(IReadOnlyList<Diagnostic> diagnostics)
        : base(Describe(diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every error and warning, in the order of the file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>What could be read of a refused game: enough to check its levels, not to play.</summary>
    internal GameDefinition? PartialGame { get; init; }

    private static string Describe(IReadOnlyList<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Where(d => d.Severity == Severity.Error).ToList();
        var shown = string.Join('\n', errors.Take(ErrorsShown).Select(d => $"{d}\n{d.Excerpt()}".TrimEnd('\n')));
        return errors.Count > ErrorsShown ? $"{shown}\nand {errors.Count - ErrorsShown} more errors" : shown;
    }
}
