using System.CommandLine;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary>One run of a command: its arguments, and where it writes.</summary>
internal sealed class Call(ParseResult parsed, Terminal terminal)
{
    private const int WarningsShown = 3;

    public Terminal Terminal => terminal;

    /// <summary>For results.</summary>
    public TextWriter Out => terminal.Out;

    /// <summary>For progress and diagnostics.</summary>
    public TextWriter Error => terminal.Error;

    /// <summary>Set by an <see cref="Interruption"/>. Until a command asks for it, signals end the process.</summary>
    public CancellationToken Cancellation => terminal.Cancellation;

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>An option's text as read by a parser such as <c>Budget.Parse</c>, whose refusal makes this a wrong call.</summary>
    public T Get<T>(Option<string> option, Func<string, T> parse, T otherwise)
    {
        try
        {
            return Get(option) is { } text ? parse(text) : otherwise;
        }
        catch (Exception e) when (e is InputException or FormatException or OverflowException)
        {
            throw new UsageException($"{option.Name}: {e.Message}");
        }
    }

    /// <summary>The first few warnings of a file and any grave one, a line each.</summary>
    public void Warn(IReadOnlyList<Diagnostic> warnings)
    {
        var shown = 0;
        foreach (var warning in warnings)
        {
            if (shown < WarningsShown || warning.IsGrave)
            {
                Error.WriteLine(warning.ToString());
                shown++;
            }
        }

        if (warnings.Count > shown)
        {
            Error.WriteLine($"{warnings[0].Path}: and {warnings.Count - shown} more; 'gvglg check' shows all warnings");
        }
    }
}
