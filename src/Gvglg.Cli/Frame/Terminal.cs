using System.Text;
using Spectre.Console;

namespace Gvglg.Cli;

/// <summary>The process's streams and Ctrl-C, or a test's stand-ins for them.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<CancellationToken> listen)
{
    private CancellationToken? cancellation;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>A person reads standard output, not a pipe or a file.</summary>
    public bool IsOutInteractive { get; init; }

    /// <summary>Progress may redraw its line.</summary>
    public bool IsErrorInteractive { get; init; }

    public bool AllowsColour { get; init; }

    /// <summary>False once the reader of a pipe has gone, as <c>head</c> does.</summary>
    public Func<bool> IsOutRead { get; init; } = () => true;

    public bool OutHasColour => IsOutInteractive && AllowsColour;

    public bool ErrorHasColour => IsErrorInteractive && AllowsColour;

    public CancellationToken Cancellation => cancellation ??= listen();

    public static Terminal OfProcess()
    {
        var isSeen = !Console.IsOutputRedirected || !Console.IsErrorRedirected;
        var takesEscapes = OperatingSystem.IsWindows() ? isSeen && PrepareWindowsConsole() : Environment.GetEnvironmentVariable("TERM") != "dumb";
        var (output, error) = (Open(Console.OpenStandardOutput()), Open(Console.OpenStandardError()));
        var terminal = new Terminal(output, error, Interruption.Listen)
        {
            IsOutInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected && takesEscapes,
            IsOutRead = Interruption.HasReader,
            AllowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && takesEscapes,
        };

        // What a competitor's code prints must not get between the results.
        Console.SetOut(terminal.Error);
        return terminal;
    }

    // Asking Spectre.Console turns escape sequences on, where the console has them.
    private static bool PrepareWindowsConsole()
    {
        Console.OutputEncoding = Encoding.UTF8;
        var console = new AnsiConsoleOutput(Console.IsOutputRedirected ? Console.Error : Console.Out);
        return AnsiConsole.Create(new AnsiConsoleSettings { Out = console }).Profile.Capabilities.Ansi;
    }

    // The console's streams drop what is written to a closed pipe, so 'gvglg ... | head' ends quietly.
    private static TextWriter Open(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 16 * 1024) { AutoFlush = true, NewLine = "\n" });
}
